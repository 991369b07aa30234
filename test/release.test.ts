// Runs commit-and-tag-version, standard-version and `npm version`, and checks the release commits that they make.
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createEmptyProject, createProject } from './support/project.ts';
import { accepted, rejected } from './support/command-results.ts';

const LINK = '([ACME-7](https://tracker.example.com/browse/ACME-7))';

function copyReleaseExample() {
  const repo = createEmptyProject();
  fs.cpSync(path.join(import.meta.dirname, '../examples/release'), repo.dir, { recursive: true });
  repo.git('config', 'core.hooksPath', '.githooks');
  repo.git('add', '-A');
  return repo.record('[ACME-1] chore: start');
}

test('examples/release can make a first release, a prerelease and a final release', () => {
  const repo = copyReleaseExample();
  const release = (...flags) => repo.run('commit-and-tag-version', flags);
  expect(release('--first-release')).toEqual(accepted('tagging release v1.0.0'));
  expect(repo.touch().commit('[ACME-7] feat: add an export')).toEqual(accepted());
  expect(release('--prerelease', 'rc')).toEqual(accepted('tagging release v1.1.0-rc.0'));
  expect(release()).toEqual(accepted('tagging release v1.1.0'));
  expect(repo.read('CHANGELOG.md')).toContain(`### Features\n\n* add an export ${LINK}`);

  repo.touch().record('[ACME-8] feat(api)!: drop the old export');
  expect(release('--dry-run')).toEqual(accepted('BREAKING CHANGES\n\n* **api:** drop the old export'));
  expect(release('--release-as', 'minor')).toEqual(
    rejected('The release requires at least a major version bump'),
  );
});

test("standard-version 9's release commit is accepted, and its changelog links the ticket", () => {
  const repo = copyReleaseExample();
  repo.git('tag', 'v1.0.0');
  repo.touch().record('[ACME-7] feat: add an export');
  expect(repo.run('standard-version')).toEqual(accepted('tagging release v1.1.0'));
  expect(repo.read('CHANGELOG.md')).toContain(`* add an export ${LINK}`);
});

test('the hook checks the commit that npm version makes', () => {
  const repo = createProject({
    rules: { 'version-bump-matches-type': [2, 'always', { strategy: 'release' }] },
  });
  repo.touch().record('feat: ACME-7 add an export');
  expect(repo.run('npm', ['version', 'patch']).output).toContain('Set the version in package.json to 1.3.0');
  repo.git('reset', '--hard');
  expect(repo.run('npm', ['version', 'minor'])).toEqual(accepted('v1.3.0'));
});

/** Makes many releases with one tool. One process makes them all, because that is much faster. */
const RELEASE_SCRIPT = `
const { execFileSync } = require('node:child_process');
const release = require(process.argv[1]);
(async () => {
  for (const { messages, prerelease } of JSON.parse(process.argv[2])) {
    for (const message of messages) execFileSync('git', ['commit', '--allow-empty', '-m', message]);
    await release({ prerelease, silent: true, skip: { changelog: true } });
  }
})();
`;

test.each([
  ['commit-and-tag-version', '0.3.1', 1],
  ['commit-and-tag-version', '1.2.3', 2],
  ['standard-version', '0.3.1', 3],
  ['standard-version', '1.2.3', 4],
])('the rule accepts every version that %s chooses, starting from %s', (tool, version, seed) => {
  const message = fc.constantFrom(
    'fix: a',
    'fix(x): a',
    'perf: a',
    'docs: a',
    'chore: a',
    'feat: a',
    'feat(x): a',
    'feat!: a',
    'fix: a\n\nBREAKING CHANGE: b',
  );
  const rounds = fc.sample(
    fc.record({
      messages: fc.array(message, { maxLength: 2 }),
      prerelease: fc.constantFrom(undefined, 'rc'),
    }),
    { seed, numRuns: 14 },
  );
  const files = { 'package.json': { name: 'app', version } };
  const repo = createProject({
    options: { ticket: false, version: { strategy: 'release' } },
    files,
    hook: 'none',
  });
  repo.git('tag', '-d', 'v1.2.3');
  repo.git('tag', `v${version}`);
  expect(repo.run('node', ['-e', RELEASE_SCRIPT, tool, JSON.stringify(rounds)])).toEqual(accepted());
  expect(repo.git('tag').split('\n')).toHaveLength(rounds.length + 1);
  expect(repo.commitpact('check', '--from', `v${version}`)).toEqual(
    accepted(`checked ${rounds.flatMap(({ messages }) => messages).length + rounds.length} commits\n`),
  );
});

test('a Flutter app may release a new build alone, unless a commit requires a bump', () => {
  const createPubspec = (version) => ({ 'pubspec.yaml': `name: app\nversion: ${version}\n` });
  const files = { 'package.json': { private: true }, ...createPubspec('1.2.3+41') };
  const repo = createProject({ options: { version: { strategy: 'release' } }, files });
  const release = (version) => repo.stage(createPubspec(version)).commit(`chore(release): ${version}`);
  expect(release('1.2.3+42')).toEqual(accepted());
  repo.touch().record('fix: ACME-7 retry');
  expect(release('1.2.3+43')).toEqual(rejected('Set the version in pubspec.yaml to 1.2.4.'));
});

test('the hook says what lerna and Nx make of a feature that they misread', () => {
  const check = (files, message) =>
    createProject({ options: { ticket: false, version: { strategy: 'release' } }, files }).commit(message)
      .output;
  expect(
    check({ 'lerna.json': { version: '1.2.3', conventionalCommits: true } }, 'feat!: drop it'),
  ).toContain('Lerna would release a patch version for this commit, but the message means a major version.');
  const nxOutput = check(
    { 'nx.json': { release: { version: { conventionalCommits: true } } } },
    'feat(api): add it',
  );
  expect(nxOutput).toContain('"api" names none.');
  expect(nxOutput).toContain('Write the header as "feat: add it".');
});
