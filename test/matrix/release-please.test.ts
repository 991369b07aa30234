// Our model of release-please must give the same versions as release-please itself. GitHub is replaced by data in memory.
import { createRequire } from 'node:module';
import path from 'node:path';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { RELEASE_TYPES } from '../../packages/release/src/tools/release-please/release-types.ts';
import {
  CONFIG,
  MANIFEST,
  createReleaseHistory,
  getSha,
  loadBehaviour,
  toText,
} from '../../packages/release/test/release-please-project.ts';
import { createInstallFolder, npmInstall, removeFolders } from './installs.ts';

let real;
beforeAll(() => {
  const folder = createInstallFolder('release-please').save({ 'package.json': {} });
  npmInstall(folder, '--ignore-scripts', 'release-please@17.9.0');
  const load = createRequire(path.join(folder.dir, 'package.json'));
  real = {
    ...load('release-please'),
    ...load('release-please/build/src/commit.js'),
    ...load('release-please/build/src/errors/index.js'),
  };
  const ignore = () => {};
  real.setLogger({ error: ignore, warn: ignore, info: ignore, debug: ignore, trace: ignore });
});
afterAll(removeFolders);

const oneOf = fc.constantFrom;
const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 20, numRuns });
/** Each setting is left out half of the time. */
const someOf = (settings) =>
  fc
    .record(
      Object.fromEntries(
        Object.entries(settings).map(([key, values]) => [
          key,
          fc.option(oneOf(...values), { freq: 2, nil: undefined }),
        ]),
      ),
    )
    .map((record) => JSON.parse(JSON.stringify(record)));

function createGitHub(files, { all }) {
  const tags = all.flatMap(({ sha, tags }) => tags.map((name) => ({ name, tagName: name, sha })));
  const read = async (file) => {
    if (!(file in files)) throw new real.FileNotFoundError(file);
    const parsedContent = toText(files[file]);
    return { parsedContent, content: Buffer.from(parsedContent).toString('base64') };
  };
  const findNothing = async () => [];
  return {
    repository: { owner: 'acme', repo: 'app', defaultBranch: 'main' },
    getFileContents: read,
    getFileContentsOnBranch: read,
    getFileJson: async (file) => JSON.parse((await read(file)).parsedContent),
    releaseIterator: () => tags,
    tagIterator: () => tags,
    mergeCommitIterator: (_, { maxResults }) =>
      all.slice(0, maxResults).map(({ sha, text, paths }) => ({ sha, message: text, files: paths })),
    generateReleaseNotes: async () => 'Notes',
    findFilesByGlobAndRef: async (glob) => [glob],
    findFilesByFilename: findNothing,
    findFilesByFilenameAndRef: findNothing,
    findFilesByExtension: findNothing,
    findFilesByExtensionAndRef: findNothing,
  };
}

/** Returns the new version of each folder, as the release pull requests write it into the manifest. */
async function releaseForReal(files, history, actionConfig) {
  const github = createGitHub(files, history);
  const manifest = await (actionConfig
    ? real.Manifest.fromConfig(github, 'main', actionConfig)
    : real.Manifest.fromManifest(github, 'main'));
  const updates = (await manifest.buildPullRequests()).flatMap((request) => request.updates);
  const text = updates
    .filter((update) => update.path === MANIFEST)
    .reduce((content, { updater }) => updater.updateContent(content), '{}');
  return JSON.parse(text);
}

async function expectSameReleases(files, commits, { ciText, actionConfig } = {}) {
  const history = createReleaseHistory(files, commits);
  const releases = await (await loadBehaviour(files, ciText)).forecast(history);
  const versions = Object.fromEntries(releases.map(({ folder, to }) => [folder || '.', to]));
  expect(versions, JSON.stringify({ files, commits, ciText })).toEqual(
    await releaseForReal(files, history, actionConfig),
  );
  return releases;
}

const HEADER = fc
  .tuple(
    oneOf('', '', '', '', '', '', '', '[ACME-7] ', '✨ ', '✨'),
    oneOf(
      'feat',
      'feature',
      'Feat',
      'fix',
      'FIX',
      'perf',
      'revert',
      'deps',
      'docs',
      'chore',
      'chore',
      'ci',
      'wip',
    ),
    oneOf('', '', '', '', '(api)', '(a, b)', '()', '(a(b))'),
    oneOf(': ', ': ', ': ', ': ', ': ', '!: ', ':', ' : ', ' '),
    oneOf('add it', 'add it', 'call load(parse(text))', ''),
  )
  .map((parts) => parts.join(''));
const LINE = oneOf(
  ...[
    '',
    '',
    '',
    '',
    'Some prose.',
    '  indented',
    '* feat: a list item',
    'load(text) is fine',
    'load(parse(text))',
  ],
  ...[
    'BREAKING CHANGE: gone',
    'BREAKING-CHANGE: gone',
    'BREAKING CHANGE:',
    'BREAKING CHANGES: gone',
    'breaking change: gone',
  ],
  ...[
    '  BREAKING-CHANGE: gone',
    '  BREAKING CHANGE: gone',
    'not a BREAKING-CHANGE: really',
    'BREAKING CHANGE #1',
    '!: gone',
  ],
  ...[
    'feat: more',
    'fix(api): more',
    'fix!: more',
    'deps: more',
    'docs: more',
    'Fix: more',
    'fix #12',
    'fix #: more',
  ],
  ...['Refs: #12', 'Signed-off-by: A <a@example.com>', 'BEGIN_NESTED_COMMIT', 'END_NESTED_COMMIT'],
);
const MESSAGE = fc
  .tuple(HEADER, oneOf('\n\n', '\n\n', '\n'), fc.array(LINE, { maxLength: 5 }), oneOf('\n', '\n', '\r\n'))
  .map(([header, gap, lines, end]) => `${header}${gap}${lines.join('\n')}`.replaceAll('\n', end));
const USUAL_MESSAGE = oneOf(
  ...[
    'fix: a',
    'fix: a',
    'feat: a',
    'feat(api): a',
    'feat!: a',
    'docs: a',
    'chore: a',
    'chore: a',
    'deps: a',
    'refactor(api): a',
    'Update it',
  ],
  ...[
    'chore: a\n\nRelease-As: 4.0.0',
    'chore: a\n\nrelease-as: v4.1.0-rc.1',
    'fix: a\n\nRelease-As: 5.0.0\n\nSome prose.',
  ],
);
const RELEASE = 'chore: release main';
const VERSION = oneOf(
  '1.2.3',
  '2.0.0',
  '0.3.1',
  '0.0.0',
  '1.3.0-rc.1',
  '2.0.0-beta',
  '1.2.4-beta09',
  '1.2.3+7',
);
const SECTIONS = [
  [
    { type: 'fix', section: 'Fixes' },
    { type: 'feat', section: 'Features', hidden: true },
    { type: 'docs', section: 'Docs' },
  ],
  [
    { type: 'refactor', scope: 'api', section: 'API' },
    { type: 'chore', section: 'Chores' },
    { type: 'feat', section: 'Features' },
  ],
];
const SETTINGS = someOf({
  versioning: [
    'default',
    'prerelease',
    'prerelease',
    'always-bump-patch',
    'always-bump-minor',
    'always-bump-major',
  ],
  'bump-minor-pre-major': [true, false],
  'bump-patch-for-minor-pre-major': [true, false],
  prerelease: [true, true, false],
  'prerelease-type': ['rc', 'pre.0'],
  'changelog-sections': SECTIONS,
  'changelog-type': ['default', 'default', 'default', 'github'],
  'initial-version': ['0.0.1'],
  'release-as': ['', '', '', '', '', '7.0.0'],
  'include-v-in-tag': [true, false],
  'tag-separator': ['@', '/'],
});
const getTag = (settings, component, version) =>
  `${component && component + (settings['tag-separator'] ?? '-')}${settings['include-v-in-tag'] === false ? '' : 'v'}${version}`;

test('readCommit gives the level that release-please releases', async () => {
  const files = {
    [CONFIG]: { packages: { '.': { 'release-type': 'simple' } } },
    [MANIFEST]: { '.': '1.2.3' },
  };
  const { readCommit } = await loadBehaviour(files);
  const levels = { '1.2.4': 'patch', '1.3.0': 'minor', '2.0.0': 'major' };
  const seen = new Set();
  for (const text of sample(MESSAGE, 1500)) {
    const isRead = real.parseConventionalCommits([{ sha: 'a', message: text }]).length > 0;
    const history = createReleaseHistory(files, [{ text: RELEASE, tags: ['v1.2.3'] }, text]);
    const level = (isRead && levels[(await releaseForReal(files, history))['.']]) || 'none';
    const reading = readCommit(text);
    expect(reading.level, JSON.stringify(text)).toBe(level);
    if (!isRead) expect(reading.isUnreadable, JSON.stringify(text)).toBe(true);
    seen.add(level);
  }
  expect(seen.size).toBe(4);
});

test.each([...RELEASE_TYPES.keys()])('the release type %s has the same defaults', async (releaseType) => {
  const files = {
    [CONFIG]: {
      packages: { '.': { 'release-type': releaseType, 'skip-snapshot': true, 'initial-version': '0.0.1' } },
    },
    'package.json': { name: '@acme/npm', version: '1.2.3', dependencies: { expo: '50.0.0' } },
    'Cargo.toml': '[package]\nname = "crate"\nversion = "1.2.3"\n',
    'Chart.yaml': 'name: chart\n',
    'pubspec.yaml': 'name: pub\n',
    'sfdx-project.json': { name: 'force' },
  };
  await expectSameReleases({ ...files, [MANIFEST]: {} }, ['feat: a']);
  // Only the tag with the right component hides the breaking changes.
  const names = ['npm-', 'crate-', 'chart-', 'pub-', 'force-', ''];
  for (const name of names)
    await expectSameReleases({ ...files, [MANIFEST]: { '.': '1.2.3' } }, [
      'feat!: a',
      { text: 'ci: a', tags: [`${name}v1.2.3`] },
      'fix: a',
    ]);
  const released = { text: RELEASE, tags: names.map((name) => `${name}v1.2.3`) };
  for (const type of ['feat', 'feature', 'fix', 'perf', 'revert', 'deps', 'docs', 'chore', 'refactor'])
    await expectSameReleases(
      { ...files, [MANIFEST]: { '.': '1.2.3' } },
      [released, `${type}: a`, 'perf: a'].slice(0, type === 'feature' ? 3 : 2),
    );
});

test('one package gets the same version', async () => {
  const start = oneOf('tag', 'tag', 'tag', 'no tag', 'bootstrap-sha', 'last-release-sha', 'first release');
  const commits = fc.array(fc.oneof(USUAL_MESSAGE, USUAL_MESSAGE, MESSAGE), { maxLength: 3 });
  for (const [settings, version, kind, texts] of sample(fc.tuple(SETTINGS, VERSION, start, commits), 600)) {
    const files = {
      [CONFIG]: { ...(kind.endsWith('-sha') && { [kind]: getSha(2) }), packages: { '.': settings } },
      [MANIFEST]: kind === 'first release' ? {} : { '.': version },
      'package.json': { name: '@acme/app', version },
    };
    const tags = kind === 'tag' || kind === 'last-release-sha' ? [getTag(settings, 'app', version)] : [];
    await expectSameReleases(files, ['feat!: old', { text: 'ci: a', tags }, ...texts]);
  }
});

test('the action without a config file gets the same version', async () => {
  const inputs = fc.tuple(oneOf('node', 'python', 'go'), fc.boolean(), oneOf('default', 'always-bump-minor'));
  const tags = fc.subarray(['v1.2.3', 'v1.10.0', '0.4.0', 'app-v3.0.0', 'v1.10.0-rc.1', 'other-v9.0.0']);
  const projects = fc.tuple(inputs, tags, fc.array(USUAL_MESSAGE, { maxLength: 3 }));
  for (const [[releaseType, includeComponentInTag, versioning], names, texts] of sample(projects, 150)) {
    const ciText = `- uses: googleapis/release-please-action@v4\n  with:\n    release-type: ${releaseType}\n    include-component-in-tag: ${includeComponentInTag}\n    versioning-strategy: ${versioning}\n`;
    const commits = [...names.map((name) => ({ text: 'feat: old', tags: [name] })), ...texts];
    await expectSameReleases({ 'package.json': { name: 'app' } }, commits, {
      ciText,
      actionConfig: { releaseType, includeComponentInTag, versioning },
    });
  }
});

test.each(['node', 'rust'])('the packages of a %s workspace get the same versions', async (releaseType) => {
  const folders = { root: '.', a: 'packages/a', b: 'packages/b', c: 'packages/a/c' };
  const workspace = { type: releaseType === 'node' ? 'node-workspace' : 'cargo-workspace', merge: false };
  const linked = { type: 'linked-versions', groupName: 'all', components: ['a', 'c'], merge: false };
  const paths = fc.subarray(
    [
      'README.md',
      'site/x',
      'packages/a/x',
      'packages/a/docs/x',
      'packages/a/c/x',
      'packages/b/x',
      'packages/bb/x',
    ],
    { maxLength: 2 },
  );
  const projects = fc.record({
    shared: SETTINGS,
    members: fc.array(
      fc.record({
        version: VERSION,
        own: someOf({
          'exclude-paths': [['site', 'packages/a/docs/'], ['packages'], ['README.md']],
          versioning: ['default'],
        }),
      }),
      { minLength: 4, maxLength: 4 },
    ),
    hasRoot: fc.boolean(),
    plugins: oneOf(
      [],
      [linked],
      [workspace],
      [workspace, linked],
      [{ ...workspace, updatePeerDependencies: true }],
      [{ ...workspace, updateAllPackages: true }],
    ),
    dependencyKey: oneOf(
      ...(releaseType === 'node'
        ? ['dependencies', 'devDependencies', 'peerDependencies']
        : ['dependencies', 'dev-dependencies']),
    ),
    commits: fc.array(fc.record({ text: USUAL_MESSAGE, paths }), { minLength: 1, maxLength: 4 }),
  });
  const notes = [];
  for (const { shared, members, hasRoot, plugins, dependencyKey, commits } of sample(projects, 200)) {
    const config = {
      ...shared,
      'release-type': releaseType,
      'separate-pull-requests': true,
      plugins,
      packages: {},
    };
    const files = { [CONFIG]: config, [MANIFEST]: {} };
    const history = [];
    for (const [index, [name, folder]] of Object.entries(folders).entries()) {
      const { version, own } = members[index];
      const dependency = { b: 'a', c: 'b' }[name] ?? 'other';
      const cargoWorkspace =
        name === 'root' ? '[workspace]\nmembers = ["packages/a", "packages/b", "packages/a/c"]\n' : '';
      files[path.posix.join(folder, 'package.json')] = {
        name,
        version,
        [dependencyKey]: { [dependency]: '^1.0.0' },
      };
      files[path.posix.join(folder, 'Cargo.toml')] =
        `${cargoWorkspace}[package]\nname = "${name}"\nversion = "${version}"\n[${dependencyKey}]\n${dependency} = { version = "1", path = "../x" }\n`;
      if (name === 'root' && !hasRoot) continue;
      config.packages[folder] = own;
      files[MANIFEST][folder] = version;
      history.push({
        text: RELEASE,
        paths: [path.posix.join(folder, 'CHANGELOG.md')],
        tags: [getTag(shared, name, version)],
      });
      // The packages were released at different times.
      if (name === 'a') history.push(commits[0]);
    }
    notes.push(
      ...(await expectSameReleases(files, [...history, ...commits.slice(1)])).map(({ note }) => note),
    );
  }
  expect(notes.join()).toContain('It depends on');
  expect(notes.join()).toContain('is linked to');
});
