import fs from 'node:fs';
import { expect, test } from 'vitest';
import { createProject } from './support/project.ts';
import { accepted, stoppedWithError } from './support/command-results.ts';

const readStaged = (repo, file = 'package.json') => JSON.parse(repo.git('show', `:${file}`));

test("updates and stages the version that the hook requires, also in npm's lock file, and only once", () => {
  const createLockFile = (version) => ({
    version,
    packages: { '': { version }, 'node_modules/x': { version: '1.2.3' } },
  });
  const repo = createProject({ files: { 'package-lock.json': createLockFile('1.2.3') } }).touch();
  expect(repo.commitpact('bump', 'feat')).toEqual(
    accepted('package.json: 1.2.3 -> 1.3.0\nUpdated and staged package.json and package-lock.json.'),
  );
  expect(repo.commitpact('bump', 'feat')).toEqual(accepted('This is already set and staged.'));
  expect(readStaged(repo, 'package-lock.json')).toEqual(createLockFile('1.3.0'));
  expect(repo.commit('feat: ACME-7 add it')).toEqual(accepted());
  expect(repo.git('status', '--short')).toBe('');
});

test('--dry-run, --breaking, --prerelease, --release-as and --amend', () => {
  const repo = createProject().touch();
  const bump = (...args) => {
    repo.commitpact('bump', ...args);
    return readStaged(repo).version;
  };
  expect(bump('feat', '--dry-run')).toBe('1.2.3');
  expect(bump('fix', '--breaking')).toBe('2.0.0');
  expect(bump('feat', '--prerelease', 'beta')).toBe('1.3.0-beta.0');
  expect(bump('fix', '--release-as', '1.2.9')).toBe('1.2.9');
  repo.record('fix: ACME-7 retry');
  expect(bump('feat', '--amend')).toBe('1.3.0');
});

test.each([
  [['feet'], '"feet" is not a commit type in this project. Did you mean "commitpact bump feat"?'],
  [['--prerelease', 'feat'], 'Put the type first'],
  [['minor'], 'Did you mean "commitpact bump --release-as minor"?'],
  [['wip'], '"wip" is not a commit type in this project. Run "commitpact bump --help"'],
  [['feat', '--release-as', '1.2.4'], 'would reject the change from 1.2.3 to 1.2.4 in package.json'],
  [['feat', '--release-as', 'soon'], '--release-as soon is not a valid version'],
  [['feat', '--prerelease', 'a b'], '"a b" is not a valid prerelease id'],
])('%j is rejected, and nothing changes', (args, error) => {
  const repo = createProject();
  expect(repo.commitpact('bump', ...args)).toEqual(stoppedWithError(error));
  expect(repo.git('status', '--short')).toBe('');
});

test.each([
  ['release', 'chore(release): 1.3.0'],
  ['branch', 'chore: ACME-7 set the version'],
])('without a type, the commits of the %s decide the bump', (strategy, message) => {
  const repo = createProject({ options: { version: { strategy } } });
  repo.git('switch', '-c', 'topic');
  expect(repo.commitpact('bump')).toEqual(accepted('nothing to bump'));
  repo.touch().record('feat: ACME-7 one').touch().record('fix: ACME-7 two');
  expect(repo.commitpact('bump')).toEqual(accepted('1.2.3 -> 1.3.0'));
  expect(repo.commit(message)).toEqual(accepted());
});

test("stages none of the user's other edits", () => {
  const repo = createProject().save({ 'package.json': { name: 'renamed', version: '1.2.3' } });
  repo.commitpact('bump', 'fix');
  expect(readStaged(repo)).toEqual({ name: 'app', version: '1.2.4' });
  expect(JSON.parse(repo.read('package.json'))).toEqual({ name: 'renamed', version: '1.2.4' });
});

test('bumps each touched package of a workspace', () => {
  const createPackage = (name) => ({ [`packages/${name}/package.json`]: { name, version: '1.0.0' } });
  const files = {
    'package.json': { private: true, workspaces: ['packages/*'] },
    'package-lock.json': {
      packages: { 'packages/a': { version: '1.0.0' }, 'packages/b': { version: '1.0.0' } },
    },
    ...createPackage('a'),
    ...createPackage('b'),
  };
  const repo = createProject({ files });
  expect(repo.commitpact('bump', 'fix')).toEqual(stoppedWithError('Stage your changes first'));
  repo.touch('packages/a/x.js').commitpact('bump', 'fix');
  expect(readStaged(repo, 'package-lock.json').packages).toEqual({
    'packages/a': { version: '1.0.1' },
    'packages/b': { version: '1.0.0' },
  });
  expect(repo.commit('fix: ACME-7 retry')).toEqual(accepted());
});

test('changes no file if one of the steps fails', () => {
  const repo = createProject({
    options: { version: { files: ['package.json', 'VERSION'] } },
    files: { VERSION: '1.2.3\n' },
  });
  fs.writeFileSync(repo.path('.git/index.lock'), '');
  expect(repo.commitpact('bump', 'fix')).toEqual(stoppedWithError('No file was changed'));
  expect(repo.git('status', '--short')).toBe('');
});

test('runs each updater of a file that .versionrc lists twice, and counts a build only once', () => {
  const createUpdater = (key, value) => `exports.readVersion = (text) => JSON.parse(text).${key};
exports.writeVersion = (text, version) => JSON.stringify({ ...JSON.parse(text), ${key}: ${value} });`;
  const versionName = { filename: 'app.json', updater: 'name.cjs' };
  const versionCode = { filename: 'app.json', updater: 'code.cjs' };
  const repo = createProject({
    files: {
      'app.json': { name: '1.2.3', code: 41 },
      'name.cjs': createUpdater('name', 'version'),
      'code.cjs': createUpdater('code', 'JSON.parse(text).code + 1'),
      '.versionrc': { bumpFiles: [versionCode, 'package.json', versionName, versionCode] },
    },
  }).touch();
  expect(repo.commitpact('bump', 'feat')).toEqual(
    accepted('package.json: 1.2.3 -> 1.3.0\napp.json: 1.2.3 -> 1.3.0\nUpdated and staged'),
  );
  expect(repo.commitpact('bump', 'feat')).toEqual(accepted('This is already set and staged.'));
  expect(readStaged(repo, 'app.json')).toEqual({ name: '1.3.0', code: 42 });
  expect(repo.commit('feat: ACME-7 add it')).toEqual(accepted());
});
