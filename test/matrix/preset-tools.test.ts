// Compares `commitpact next` with the real commit-and-tag-version, standard-version, lerna and Nx, on seeded random
// histories. It also runs our changelog preset in the newest release tools. No tool publishes or pushes here.
import fs from 'node:fs';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { accepted } from '../support/command-results.ts';
import { Repo, createScratchFolder } from '../support/repo.ts';
import { addToPath, createInstalledProject, removeFolders, runOrThrow } from './installs.ts';

/** One project cannot have all of these, because each generation needs its own version of the presets. */
const GENERATIONS = {
  newest: [
    'commit-and-tag-version@13',
    'conventional-changelog-angular@9',
    'conventional-changelog-conventionalcommits@10',
    'lerna@10',
    'nx@24',
    '@nx/js@24',
  ],
  older: [
    'commit-and-tag-version@12',
    'standard-version@9',
    'conventional-changelog-angular@6',
    'conventional-changelog-conventionalcommits@6',
    'lerna@9',
    'nx@22',
    '@nx/js@22',
  ],
  semanticRelease: ['semantic-release@25', 'conventional-changelog-conventionalcommits@9'],
};

/** No update checks, no telemetry, and no process beside the tool's own. */
const OFFLINE = {
  npm_config_offline: 'true',
  NO_UPDATE_NOTIFIER: '1',
  NX_DAEMON: 'false',
  NX_ISOLATE_PLUGINS: 'false',
  NX_NO_CLOUD: 'true',
};

const OWN_PRESET = 'commitlint-config-commitpact/preset';
const SEED = 1;

const installs = new Map();

function installTools(generation) {
  const packages = ['--ignore-scripts', ...GENERATIONS[generation]];
  const tools = createInstalledProject({
    name: `${generation} preset tools`,
    manager: 'npm',
    node: 24,
    packages,
  });
  return addToPath(tools, tools.path('node_modules/.bin'));
}

afterAll(removeFolders);

/** `commits` has a message and a changed file for each commit. They come after the tags. */
function createHistory(generation, files, tags, commits) {
  if (!installs.has(generation)) installs.set(generation, installTools(generation));
  const tools = installs.get(generation);
  const repo = Repo.init(createScratchFolder(), { ...tools.env, ...OFFLINE });
  fs.symlinkSync(tools.path('node_modules'), repo.path('node_modules'));
  repo.stage({ '.gitignore': 'node_modules\n.nx\n', ...files }).record('chore: start');
  for (const tag of tags) repo.git('tag', '-a', tag, '-m', tag);
  for (const [message, file] of commits) {
    if (message === 'revert') repo.git('revert', '--no-edit', 'HEAD');
    else repo.touch(file).record(message);
  }
  return repo;
}

function forecastVersions(repo) {
  const { releases } = JSON.parse(runOrThrow(repo, 'commitpact', 'next', '--format', 'json'));
  return Object.fromEntries(releases.map(({ path, to }) => [path, to]));
}

const message = fc
  .tuple(
    fc.constantFrom('', '', '', '', '', 'ACME-7 '),
    fc.constantFrom('feat', 'feat', 'feat', 'feature', 'Feat', 'fix', 'fix', 'perf', 'docs', 'chore', 'wip'),
    fc.constantFrom('', '', '(a)', '(b)', '(a,c)', '(api)'),
    fc.constantFrom('', '', '', '', '!'),
    fc.oneof(
      { weight: 5, arbitrary: fc.constant('') },
      fc.constantFrom('\n\nBREAKING CHANGE: y', '\n\nBREAKING-CHANGE: y', '\n\nbreaking change is a word'),
    ),
  )
  .map(([ticket, type, scope, mark, body]) => `${ticket}${type}${scope}${mark}: x${body}`);

const commits = (files) =>
  fc
    .tuple(
      fc.array(fc.tuple(message, fc.constantFrom(...files)), { minLength: 1, maxLength: 3 }),
      fc.constantFrom([], [], [], [['revert']]),
    )
    .map((parts) => parts.flat());

/** Gives each of the settings its own history. */
function createCases(settingsList, files, versions = ['1.2.3', '1.2.3', '0.2.3']) {
  const history = fc.record({ version: fc.constantFrom(...versions), commits: commits(files) });
  const samples = fc.sample(history, { seed: SEED, numRuns: settingsList.length, unbiased: true });
  return settingsList.map((settings, index) => [settings, samples[index]] as const);
}

const VERSIONRC_SETTINGS = [
  {},
  { preMajor: true },
  { tagPrefix: 'app-', types: [{ type: 'fix', section: 'Fixes' }] },
  { preset: 'angular' },
  { preset: { name: 'angular' } },
  { preset: 'conventionalcommits' },
  { preset: { name: 'conventionalcommits', types: [{ type: 'docs', section: 'Docs' }] } },
  { preset: OWN_PRESET, types: [{ type: 'fix', section: 'Fixes' }] },
  { preset: OWN_PRESET, noBumpWhenEmptyChanges: true },
  { noBumpWhenEmptyChanges: true },
  { prerelease: 'rc' },
  { path: 'src' },
];

const createVersionrc = ({ preset, ...settings }: Record<string, unknown>) =>
  preset === OWN_PRESET
    ? `module.exports = { ...${JSON.stringify(settings)}, preset: require.resolve('${OWN_PRESET}') };`
    : `module.exports = ${JSON.stringify({ preset, ...settings })};`;

const COMMITLINT_CONFIG = { 'commitlint.config.cjs': "module.exports = { extends: ['commitpact'] };" };

function createApp(generation, tool, version, settings, history) {
  const files = {
    ...COMMITLINT_CONFIG,
    'package.json': { name: 'app', version, scripts: { release: tool } },
    '.versionrc.cjs': createVersionrc(settings),
  };
  return createHistory(generation, files, [`${settings.tagPrefix ?? 'v'}${version}`], history);
}

describe.each([
  ['commit-and-tag-version', 'newest'],
  ['commit-and-tag-version', 'older'],
  ['standard-version', 'older'],
])('%s, %s', (tool, generation) => {
  const cases = createCases(
    VERSIONRC_SETTINGS,
    ['src/main.js', 'src/main.js', 'other.js'],
    ['1.2.3', '0.2.3', '1.3.0-rc.0'],
  );

  test.each(cases)('releases the forecast version with %j after %j', (settings, { version, commits }) => {
    // The last commit makes sure that the folder `src` has changed. Without any commit, we forecast no release.
    const repo = createApp(generation, tool, version, settings, [...commits, ['chore: x', 'src/last.js']]);
    const forecast = forecastVersions(repo)['.'];
    const output = runOrThrow(repo, tool, '--dry-run', '--skip.changelog');
    expect(forecast).toBe(/bumping version in package.json from \S+ to (\S+)/.exec(output)?.[1]);
  });

  test.each([
    ['0.2.3', '[ACME-7] feat!: drop it', 'v0.3.0'],
    ['0.2.3', '[ACME-7] feat: add it', 'v0.2.4'],
    ['1.2.3', '[ACME-7] feat!: drop it', 'v2.0.0'],
    ['1.2.3', '[ACME-7] docs: explain it', 'v1.2.4'],
  ])('with our preset, %s and "%s" give %s', (version, text, tag) => {
    const repo = createApp(generation, tool, version, { preset: OWN_PRESET }, [[text]]);
    expect(repo.run(tool, ['--dry-run'])).toEqual(accepted(`tagging release ${tag}`));
  });

  test('our preset takes the version from the tags if no file has one', () => {
    const repo = createApp(generation, tool, '0.2.3', { preset: OWN_PRESET }, [['feat!: drop it']]);
    repo.stage({ 'package.json': null }).record('chore: remove the manifest');
    expect(repo.run(tool, ['--dry-run'])).toEqual(accepted('tagging release v0.3.0'));
  });

  test('our preset links tickets, and follows the URL formats and hidden types of .versionrc', () => {
    const settings = {
      preset: OWN_PRESET,
      ticketUrlFormat: 'https://tracker.example.com/{{ticket}}',
      commitUrlFormat: 'https://code.example.com/c/{{hash}}',
      types: [
        { type: 'feat', section: 'News' },
        { type: 'chore', section: 'Chores', hidden: true },
      ],
    };
    const repo = createApp(generation, tool, '1.2.3', settings, [
      ['[ACME-7] feat: add it'],
      ['chore: tidy up'],
    ]);
    repo.git('remote', 'add', 'origin', 'https://code.example.com/acme/app.git');
    runOrThrow(repo, tool);
    const changelog = repo.read('CHANGELOG.md');
    expect(changelog).toContain('### News\n\n* add it ([ACME-7](https://tracker.example.com/ACME-7))');
    expect(changelog).toContain(`(https://code.example.com/c/${repo.git('rev-parse', 'HEAD~2')})`);
    expect(changelog).not.toContain('tidy up');
  });
});

const NAMES = ['a', 'b', 'c'];
const WORKSPACE_FILES = [
  ...NAMES.map((name) => `packages/${name}/main.js`),
  'packages/a/notes.md',
  'tools.js',
];

/** The package b depends on a. */
const createWorkspace = (version) => ({
  ...COMMITLINT_CONFIG,
  'package.json': { name: 'root', private: true, workspaces: ['packages/*'] },
  'packages/a/package.json': { name: '@acme/a', version },
  'packages/b/package.json': { name: '@acme/b', version, dependencies: { '@acme/a': version } },
  'packages/c/package.json': { name: '@acme/c', version },
});

const listTags = (version, isIndependent, prefix = 'v') =>
  isIndependent ? NAMES.map((name) => `@acme/${name}@${version}`) : [prefix + version];

function readNewVersions(repo, oldVersion) {
  const versions = NAMES.map((name) => [
    `packages/${name}`,
    JSON.parse(repo.read(`packages/${name}/package.json`)).version,
  ]);
  return Object.fromEntries(versions.filter(([, version]) => version !== oldVersion));
}

const LERNA_SETTINGS = [
  {},
  { version: 'independent' },
  { version: 'independent', changelogPreset: 'conventionalcommits', ignoreChanges: ['*.md'] },
  {
    changelogPreset: { name: 'conventionalcommits', types: [{ type: 'fix', section: 'Fixes' }] },
    tagVersionPrefix: 'r',
  },
  { version: 'independent', changelogPreset: OWN_PRESET },
  { version: 'independent', premajorVersionBump: 'force-patch', forcePublish: '@acme/c' },
  { conventionalPrerelease: true, preid: 'beta' },
];

describe.each(['newest', 'older'])('lerna, %s', (generation) => {
  const cases = createCases(LERNA_SETTINGS, WORKSPACE_FILES, ['1.2.3', '1.2.3', '0.2.3', '1.3.0-rc.0']);

  test.each(cases)('releases the forecast versions with %j after %j', (settings, { version, commits }) => {
    const files = {
      ...createWorkspace(version),
      'lerna.json': { version, conventionalCommits: true, ...settings },
    };
    const tags = listTags(version, settings.version === 'independent', settings.tagVersionPrefix);
    const repo = createHistory(generation, files, tags, commits);
    const forecast = forecastVersions(repo);
    runOrThrow(repo, 'lerna', 'version', '--yes', '--no-push', '--no-git-tag-version', '--no-changelog');
    expect(forecast).toEqual(readNewVersions(repo, version));
  });
});

const NX_SETTINGS = [
  {},
  { projectsRelationship: 'independent' },
  { projectsRelationship: 'independent', conventionalCommits: { useCommitScope: false } },
  {
    projectsRelationship: 'independent',
    conventionalCommits: { types: { docs: true, fix: false, wip: { semverBump: 'minor' } } },
  },
  {
    projects: ['packages/*', '!@acme/c'],
    conventionalCommits: { types: { __INVALID__: { semverBump: 'patch' } } },
  },
];

describe.each(['newest', 'older'])('Nx, %s', (generation) => {
  test.each(createCases(NX_SETTINGS, WORKSPACE_FILES))(
    'releases the forecast versions with %j after %j',
    (settings, { version, commits }) => {
      const versionSettings = {
        conventionalCommits: true,
        versionActionsOptions: { skipLockFileUpdate: true },
      };
      const release = { projects: ['packages/*'], version: versionSettings, ...settings };
      const files = { ...createWorkspace(version), 'nx.json': { analytics: false, release } };
      const tags = listTags(version, settings.projectsRelationship === 'independent');
      const repo = createHistory(generation, files, tags, commits);
      const forecast = forecastVersions(repo);
      runOrThrow(repo, 'nx', 'release', 'version');
      expect(forecast).toEqual(readNewVersions(repo, version));
    },
  );
});

const SEMANTIC_RELEASE_SCRIPT = `
import { analyzeCommits } from '@semantic-release/commit-analyzer';
import { generateNotes } from '@semantic-release/release-notes-generator';
const context = {
  cwd: process.cwd(),
  commits: [{ hash: 'a'.repeat(40), message: '[ACME-7] feat!: drop it' }],
  logger: { log() {} },
  options: { repositoryUrl: 'https://code.example.com/acme/app.git' },
  lastRelease: {},
  nextRelease: { version: '1.0.0' },
};
const settings = { config: '${OWN_PRESET}' };
console.log(await analyzeCommits(settings, context), await generateNotes(settings, context));
`;

test("semantic-release's plugins read a ticket before the type with our preset", () => {
  const files = {
    ...COMMITLINT_CONFIG,
    'package.json': { version: '0.2.3' },
    'run.mjs': SEMANTIC_RELEASE_SCRIPT,
  };
  const output = runOrThrow(createHistory('semanticRelease', files, [], []), 'node', 'run.mjs');
  expect(output).toMatch(/^major /);
  expect(output).toContain('### Features\n\n* drop it (ACME-7)');
});
