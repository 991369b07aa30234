// Runs real release tools with their default commit messages, in a project that has the commit-msg hook.
// release-please is not tested, because it asks GitHub for releases and pull requests even when it has a local clone.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { HOOKS } from '../support/project.ts';
import { Repo, createScratchFolder } from '../support/repo.ts';
import { accepted, rejected } from '../support/command-results.ts';
import { createInstalledProject, removeFolders, addToPath } from './installs.ts';

const PACKAGES = [
  '@commitlint/cli@20',
  '@changesets/cli@2',
  '@nx/js@22',
  '@semantic-release/git@10',
  'bumpp@11',
  'lerna@9',
  'np@11',
  'nx@22',
  'release-it@20',
  'semantic-release@24',
];

/** Turns off the tools' update checks, telemetry and background processes. */
const OFFLINE = {
  npm_config_offline: 'true',
  npm_config_update_notifier: 'false',
  NO_UPDATE_NOTIFIER: '1',
  NX_DAEMON: 'false',
  NX_ISOLATE_PLUGINS: 'false',
  NX_NO_CLOUD: 'true',
};

const FEAT = 'feat: ACME-7 add an export';

const WORKSPACE = {
  'package.json': { name: 'root', private: true, workspaces: ['packages/*'] },
  'packages/a/package.json': { name: 'a', version: '1.2.3' },
  'packages/b/package.json': { name: 'b', version: '1.2.3' },
};
const FIXED = { folder: 'packages/a' };
const INDEPENDENT = { folder: 'packages/a', tags: ['a@1.2.3', 'b@1.2.3'] };

const createLernaFiles = (version) => ({ ...WORKSPACE, 'lerna.json': { version } });
const createNxFiles = (projectsRelationship) => ({
  ...WORKSPACE,
  'nx.json': {
    analytics: false,
    release: {
      projects: ['packages/*'],
      projectsRelationship,
      version: { versionActionsOptions: { skipLockFileUpdate: true } },
    },
  },
});
/**
 * semantic-release has no flag for the size of the bump. To get a patch, its config maps `feat` to a patch.
 * The version rule would follow that setting, so the option `bumps` overrides it.
 */
const createSemanticReleaseFiles = (level) => ({
  'commitlint.config.cjs': `module.exports = require('commitlint-config-commitpact').defineConfig({ version: { strategy: 'release', bumps: { feat: 'minor' } } });\n`,
  '.releaserc.json': {
    branches: ['main'],
    plugins: [
      [
        '@semantic-release/commit-analyzer',
        level === 'patch' ? { releaseRules: [{ type: 'feat', release: 'patch' }] } : {},
      ],
      '@semantic-release/release-notes-generator',
      ['@semantic-release/npm', { npmPublish: false }],
      '@semantic-release/git',
    ],
  },
});

/** Every tool runs the hook by default. `noHooks` is the tool's flag to skip it. */
const TOOLS = [
  { name: 'release-it', command: 'release-it LEVEL --ci --no-npm.publish', header: 'Release 1.3.0' },
  { name: 'bumpp', command: 'bumpp LEVEL --yes', header: 'chore: release v1.3.0', noHooks: '--no-verify' },
  { name: 'np', command: 'np LEVEL --yolo --no-publish --no-release-draft', header: '1.3.0' },
  {
    name: 'semantic-release',
    command: 'semantic-release --no-ci',
    header: 'chore(release): 1.3.0 [skip ci]',
    files: createSemanticReleaseFiles,
  },
  {
    name: 'lerna, fixed',
    command: 'lerna version LEVEL --yes',
    header: 'v1.3.0',
    noHooks: '--no-commit-hooks',
    versionFile: 'lerna.json',
    files: () => createLernaFiles('1.2.3'),
    ...FIXED,
  },
  {
    name: 'lerna, independent',
    command: 'lerna version LEVEL --yes',
    header: 'Publish',
    files: () => createLernaFiles('independent'),
    ...INDEPENDENT,
  },
  {
    name: 'nx, fixed',
    command: 'nx release LEVEL --skip-publish',
    header: 'chore(release): publish 1.3.0',
    files: () => createNxFiles('fixed'),
    ...FIXED,
  },
  {
    name: 'nx, independent',
    command: 'nx release LEVEL --skip-publish',
    header: 'chore(release): publish',
    files: () => createNxFiles('independent'),
    ...INDEPENDENT,
  },
];

let tools;

beforeAll(() => {
  tools = createInstalledProject({
    name: 'release tools',
    manager: 'npm',
    node: 20,
    packages: ['--ignore-scripts', ...PACKAGES],
  });
  addToPath(tools, tools.path('node_modules/.bin'));
});

afterAll(removeFolders);

/** Creates a project whose last release is 1.2.3. It has the hook, and a local bare repository as its remote. */
function createReleasedProject(strategy, files = {}, tags = ['v1.2.3']) {
  const remote = Repo.init(createScratchFolder(), {}, '--bare');
  const repo = Repo.init(createScratchFolder(), { ...tools.env, ...OFFLINE }).save({
    'package.json': { name: 'app', version: '1.2.3' },
    'commitlint.config.cjs': `module.exports = require('commitlint-config-commitpact').defineConfig({ version: { strategy: '${strategy}' } });\n`,
    '.gitignore': 'node_modules\n.nx\n',
    '.git/hooks/commit-msg': HOOKS.commitpact,
    ...files,
  });
  fs.symlinkSync(tools.path('node_modules'), repo.path('node_modules'));
  repo.git('add', '-A');
  repo.record('chore: ACME-1 start');
  for (const tag of tags) repo.git('tag', '-a', tag, '-m', tag);
  repo.git('remote', 'add', 'origin', pathToFileURL(remote.dir).href);
  repo.git('push', '--set-upstream', '--follow-tags', 'origin', 'main');
  return repo;
}

const getLastHeader = (repo) => repo.git('log', '-1', '--format=%s');
const readVersion = (repo, folder = '.') =>
  JSON.parse(repo.git('show', `HEAD:${folder}/package.json`)).version;

describe.each(TOOLS.map((tool) => [tool.name, tool] as const))('%s', (_, tool) => {
  const { command, header, files, tags, folder = '.', noHooks } = tool;
  const versionFile = tool.versionFile ?? path.posix.join(folder, 'package.json');
  const suggestion = `Set the version in ${versionFile} to 1.3.0`;

  function releaseAfterFeat(level, ...flags) {
    const repo = createReleasedProject('release', files?.(level), tags);
    repo.touch(`${folder}/src/main.js`).record(FEAT).git('push');
    const [name, ...args] = command.replace('LEVEL', level).split(' ');
    return { repo, outcome: repo.run(name, [...args, ...flags]) };
  }

  test('a minor release after a feat is accepted', () => {
    const { repo, outcome } = releaseAfterFeat('minor');
    expect(outcome).toEqual(accepted());
    expect([getLastHeader(repo), readVersion(repo, folder)]).toEqual([header, '1.3.0']);
    expect(repo.commitpact('check', '--last')).toEqual(accepted());
  });

  test('a patch is rejected by the hook', () => {
    const { repo, outcome } = releaseAfterFeat('patch');
    expect(outcome).toEqual(rejected(suggestion));
    expect([getLastHeader(repo), readVersion(repo, folder)]).toEqual([FEAT, '1.2.3']);
  });

  if (noHooks)
    test(`a patch made with ${noHooks} is rejected by a later check`, () => {
      const { repo, outcome } = releaseAfterFeat('patch', noHooks);
      expect(outcome).toEqual(accepted());
      expect(readVersion(repo, folder)).toBe('1.2.4');
      expect(repo.commitpact('check', '--last')).toEqual(rejected(suggestion));
    });
});

describe('Changesets', () => {
  const createChangesetsProject = () =>
    createReleasedProject('changeset', { '.changeset/config.json': { commit: true, baseBranch: 'main' } });

  // Only an empty changeset can be added without a terminal.
  test('the commit of `changeset add` is accepted', () => {
    const repo = createChangesetsProject();
    expect(repo.run('changeset', ['add', '--empty', '--message', 'Tidy up.'])).toEqual(accepted());
    expect(getLastHeader(repo)).toBe('docs(changeset): Tidy up.');
  });

  test('`changeset version` uses the changeset that `commitpact bump` wrote, and its commit is accepted', () => {
    const repo = createChangesetsProject().touch();
    expect(repo.commitpact('bump', 'feat', '--summary', 'Add an export.')).toEqual(accepted());
    expect(repo.commit(FEAT)).toEqual(accepted());
    expect(repo.run('changeset', ['version'])).toEqual(accepted());
    expect([getLastHeader(repo), readVersion(repo)]).toEqual(['RELEASING: Releasing 1 package(s)', '1.3.0']);
    expect(repo.git('show', 'HEAD:CHANGELOG.md')).toMatch(/### Minor Changes\n\n- .*Add an export\./);
    expect(repo.git('ls-tree', '--name-only', 'HEAD:.changeset')).toBe('config.json');
    expect(repo.commitpact('check', '--from', 'v1.2.3')).toEqual(accepted('checked 2 commits'));
  });

  test('a feat with a patch changeset is rejected', () => {
    const repo = createChangesetsProject().stage({
      '.changeset/export.md': '---\napp: patch\n---\n\nAdd an export.\n',
    });
    expect(repo.touch().commit(FEAT)).toEqual(rejected('has only patch.\n    Change it to minor.'));
  });
});
