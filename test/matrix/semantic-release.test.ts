// Our model of semantic-release must give the same levels and versions as the real tool. Both read the same settings
// file. The real tool's steps are called directly, so it needs no remote and publishes nothing.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { findReleaseModel } from '../../packages/repo/src/index.ts';
import { createInstallFolder, npmInstall, removeFolders } from './installs.ts';

const SEED = 20;
const OTHER_PRESETS = ['atom', 'codemirror', 'ember', 'eslint', 'express', 'jquery', 'jshint'];
const ANALYZER = '@semantic-release/commit-analyzer';

let project;
let real;
let folderCount = 0;

beforeAll(async () => {
  project = createInstallFolder('semantic-release').save({ 'package.json': { private: true } });
  const presets = ['conventionalcommits@9', ...OTHER_PRESETS].map((name) => `conventional-changelog-${name}`);
  npmInstall(project, 'semantic-release@25', ...presets);
  const load = (file) => import(pathToFileURL(project.path('node_modules/semantic-release/lib', file)).href);
  const require = createRequire(project.path('node_modules/semantic-release/index.js'));
  real = {
    getConfig: (await load('get-config.js')).default,
    getLastRelease: (await load('get-last-release.js')).default,
    getNextVersion: (await load('get-next-version.js')).default,
    branchKinds: await load('definitions/branches.js'),
    normalizeBranches: await load('branches/normalize.js'),
    micromatch: require('micromatch'),
    semver: require('semver'),
  };
});
afterAll(removeFolders);

const logger = { log() {}, success() {}, warn() {}, error() {}, scope: () => logger };

/** Returns our model and the real tool for a project with these files. */
async function loadBoth(files) {
  // Each project needs a folder of its own, because Node loads a module only once.
  const folder = project.at(`project-${++folderCount}`);
  folder.save({
    'package.json': { name: 'app', devDependencies: { 'semantic-release': '^25.0.0' } },
    ...files,
  });
  const context = { cwd: folder.dir, env: {}, logger };
  const { options, plugins } = await real.getConfig(context, { repositoryUrl: folder.dir });
  const analyze = async (commits) => {
    const fromGit = commits.map(({ sha, text }) => ({
      hash: sha,
      message: text.trim(),
      subject: text
        .trim()
        .split('\n\n')[0]
        .replace(/[ \r]*\n/g, ' '),
    }));
    return plugins.analyzeCommits({ ...context, options, commits: fromGit }).then(
      (level) => level ?? 'none',
      (error) => (error.stack.includes('CommitParser') ? 'fails' : error),
    );
  };
  const model = await findReleaseModel(folder.dir);
  expect(model).toMatchObject({ name: 'semantic-release', readCommit: expect.any(Function) });
  return { model, options, analyze };
}

const pick = (...values) => fc.constantFrom(...values);
const join = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const someOf = (model) => fc.record(model, { requiredKeys: [] });

const conventionalHeader = join(
  pick('', '', '', '', '', '', '[ACME-7] ', ':bug: ', ' '),
  pick(
    'feat',
    'feat',
    'fix',
    'fix',
    'perf',
    'docs',
    'refactor',
    'chore',
    'revert',
    'Feat',
    'FIX',
    'New',
    'deps',
  ),
  pick('', '', '', '(site)', '(core-api)', '(a/b)', '(.github)', '()', '(a, b)'),
  pick(': ', ': ', ': ', ': ', ': ', '!: ', '!: ', ':'),
  pick('add it', 'update README.md', 'call load(x): twice', 'see docs/api #4', 'wait [skip release]'),
);
const header = fc.oneof(
  { weight: 6, arbitrary: conventionalHeader },
  pick(
    '[BUGFIX beta] a',
    '[FEATURE x] a',
    '[[FEAT]] a',
    '[js fix] a',
    ':penguin: a',
    'Breaking: a',
    'Update:a',
    'wip',
  ),
  pick('Revert "feat: add it"', 'Merge pull request #4 from a/b'),
);
const bodyLine = pick(
  ...[
    '',
    'More text.',
    'More text.',
    'Closes #4',
    'Refs: ACME-7',
    '[Release  Skip]',
    '-hash-',
    '[FEATURE x] a',
  ],
  ...[
    'BREAKING CHANGE: use b',
    'BREAKING-CHANGE: use b',
    'breaking change for nobody',
    '* BREAKING CHANGE: b',
  ],
  ...[
    'BREAKING CHANGE',
    'BREAKING: b',
    'BREAKING CHANGES: b',
    'This reverts commit abc1234.',
    'This reverts commit abc',
  ],
);
const message = fc
  .tuple(header, pick('\n\n', '\n\n', '\n'), fc.array(bodyLine, { maxLength: 2 }))
  .map(([first, gap, lines]) => `${first}${gap}${lines.join('\n')}`);

const ruleCondition = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.record({ type: pick('feat', 'fix', 'docs', 'refactor', '{docs,chore}', '*', '!(feat)') }),
  },
  { weight: 2, arbitrary: fc.record({ scope: pick('site', 'core-*', '*', '**', '!site', null) }) },
  pick({ breaking: true }, { breaking: false }, { revert: true }, { tag: 'New' }, { emoji: ':bug:' }),
  pick(
    { subject: '*README*' },
    { message: '*wip*' },
    { header: '**' },
    { body: '*text*' },
    { footer: 'Closes*' },
  ),
  pick({ notes: [{ title: 'BREAKING' }] }, { references: [{ issue: '4' }] }),
);
const releaseRule = fc
  .tuple(
    fc.array(ruleCondition, { minLength: 1, maxLength: 2 }),
    pick('major', 'minor', 'patch', false, null),
  )
  .map(([conditions, release]) => Object.assign({ release }, ...conditions));
const analyzerOptions = someOf({
  preset: fc.oneof(pick('angular', 'conventionalcommits', 'ConventionalCommits'), pick(...OTHER_PRESETS)),
  releaseRules: fc.array(releaseRule, { maxLength: 5 }),
  parserOpts: someOf({
    noteKeywords: pick(['BREAKING CHANGE', 'BREAKING CHANGES', 'BREAKING'], ['BREAKING-CHANGE']),
    headerPattern: pick(String.raw`^(?:\[.+\] )?(\w+)(?:\((.*)\))?!?: (.*)$`),
    breakingHeaderPattern: pick(String.raw`^(\w*)(?:\((.*)\))?!: (.*)$`),
  }),
});

/** The ways to give options to commit-analyzer. Each gets two sets of options, which it may combine. */
const LAYOUTS = [
  (a) => ({ '.releaserc': { plugins: [[ANALYZER, a]] } }),
  (a, b) => ({ '.releaserc.json': { ...b, plugins: [{ path: ANALYZER, ...a }] } }),
  (a, b) => ({
    '.releaserc.yml': `${JSON.stringify({
      plugins: [
        [ANALYZER, a],
        [ANALYZER, b],
      ],
    })} # two analyzers`,
  }),
  (a, b) => ({ '.config/releaserc.json': { plugins: [[ANALYZER, a]], analyzeCommits: b } }),
  (a, b) => ({
    'release.config.cjs': `module.exports = ${JSON.stringify({ ...b, plugins: [], analyzeCommits: [[ANALYZER, a]] })};`,
  }),
  (a, b) => ({ 'package.json': { release: { ...a, plugins: [] } }, '.releaserc': b }),
  (a, b) => ({
    '.releaserc': '\n',
    '.releaserc.json': { extends: './base.json', ...a },
    'base.json': { ...b, plugins: [ANALYZER] },
  }),
];
const settingsFiles = fc
  .tuple(pick(...LAYOUTS), analyzerOptions, analyzerOptions)
  .map(([createFiles, a, b]) => createFiles(a, b));

test('each message gets the level that commit-analyzer gives it', async () => {
  const levelsSeen = new Set();
  for (const [index, files] of fc.sample(settingsFiles, { seed: SEED, numRuns: 150 }).entries()) {
    const { model, analyze } = await loadBoth(files);
    for (const text of fc.sample(message, { seed: SEED + index, numRuns: 40 })) {
      const level = await analyze([{ sha: 'f'.repeat(40), text }]);
      const expected = level === 'fails' ? { level: 'none', isUnreadable: true } : { level };
      expect(model.readCommit(text), JSON.stringify({ text, files })).toMatchObject(expected);
      levelsSeen.add(level);
    }
  }
  expect([...levelsSeen].sort()).toEqual(['fails', 'major', 'minor', 'none', 'patch']);
});

const toSha = (index) => String(index + 1).padStart(40, 'a');
const VERSIONS = [
  '0.3.1',
  '1.0.0',
  '1.2.3',
  '1.3.0-beta.1',
  '1.3.0-beta.2',
  '1.2.4-beta.9',
  '2.0.0-alpha.3',
  '1.3.0-rc.1',
  '2.0.0',
  '1.2',
];

/** A straight history, oldest commit first. A step may revert an earlier commit, and may have a tag. */
const history = fc
  .array(
    fc.record({
      text: fc.oneof(
        message,
        pick('feat: add it', 'fix: retry', 'docs: explain', 'feat: a\n\nBREAKING CHANGE: b'),
      ),
      reverts: fc.option(fc.nat(), { freq: 2 }),
      shaLength: pick(40, 40, 40, 7),
      version: fc.option(pick(...VERSIONS), { freq: 2 }),
    }),
    { minLength: 1, maxLength: 8 },
  )
  .map((steps) => {
    const commits = [];
    for (const [index, { text, reverts, shaLength, version }] of steps.entries()) {
      const target = reverts === null ? undefined : commits[reverts % index];
      const revertText =
        target &&
        `Revert "${target.text.split('\n')[0]}"\n\nThis reverts commit ${target.sha.slice(0, shaLength)}.`;
      const isNewVersion = !commits.some((commit) => commit.version === version);
      commits.push({ sha: toSha(index), text: revertText ?? text, version: isNewVersion ? version : null });
    }
    return commits;
  });

const listCommitsAfter = (commits, sha) =>
  commits.slice(commits.findIndex((commit) => commit.sha === sha) + 1).reverse();

/** The steps of a real run, without git. It returns the version, `none`, or `fails`. */
async function releaseForReal({ options, analyze }, commits, branchName) {
  const entry = options.branches
    .map((branch) => (typeof branch === 'string' ? { name: branch } : branch))
    .find(({ name }) => real.micromatch([branchName], name).length > 0);
  if (!entry) return 'none';
  const tags = commits
    .filter(({ version }) => real.semver.valid(version))
    .map(({ sha, version }) => ({
      gitTag: sha,
      version,
      channels: [real.semver.prerelease(version)?.[0] ?? null],
    }));
  const kind = Object.keys(real.branchKinds).find((name) =>
    real.branchKinds[name].filter({ ...entry, name: branchName }),
  );
  // The main branch is far ahead, so only its own range limits a maintenance branch.
  const main = { name: 'main', tags: [{ version: '9.0.0' }] };
  const [branch] = real.normalizeBranches[kind]({
    release: [main],
    [kind]: [{ ...entry, name: branchName, tags }],
  });
  const lastRelease = real.getLastRelease({ branch, options });
  const type = await analyze(listCommitsAfter(commits, lastRelease.gitTag));
  if (type === 'none' || type === 'fails') return type;
  const version = real.getNextVersion({
    branch,
    nextRelease: { type, channel: branch.channel },
    lastRelease,
    logger,
  });
  return kind === 'prerelease' || real.semver.satisfies(version, branch.range) ? version : 'fails';
}

const BRANCH_SETTINGS = [
  { plugins: [ANALYZER] },
  {
    plugins: [[ANALYZER, { preset: 'conventionalcommits' }]],
    tagFormat: 'app@${version}-final',
    branches: [{ name: 'old', range: '1.2.x' }, 'ma*', { name: 'next', prerelease: 'rc', channel: 'rc' }],
  },
];

test.each(BRANCH_SETTINGS)(
  'the forecast is the version that semantic-release computes: %j',
  async (settings) => {
    const both = await loadBoth({ '.releaserc.json': settings });
    const branchName = pick('main', 'main', 'next', 'beta', 'beta', 'alpha', '1.x', '1.2.x', 'old', 'topic');
    const resultsSeen = new Set();
    for (const [commits, branch] of fc.sample(fc.tuple(history, branchName), { seed: SEED, numRuns: 1000 })) {
      const tags = commits.flatMap(({ sha, version }) =>
        version
          ? [
              { sha, name: both.options.tagFormat.replace('${version}', version) },
              { sha, name: 'other-7.0.0' },
            ]
          : [],
      );
      const forecast = await both.model
        .forecast({
          branch,
          listTags: async () => tags,
          listCommits: async ([sha]) => listCommitsAfter(commits, sha),
        })
        .then(
          ([release]) => release?.to ?? 'none',
          (error) => (error.message.startsWith('semantic-release will fail') ? 'fails' : error),
        );
      expect(forecast, JSON.stringify({ branch, commits })).toBe(await releaseForReal(both, commits, branch));
      resultsSeen.add(forecast);
    }
    expect([...resultsSeen]).toEqual(
      expect.arrayContaining(['none', 'fails', '1.0.0', '1.2.4', '1.3.0', '2.0.0']),
    );
  },
);
