// Tests the packages as users get them: as a tarball or from a git URL, installed with npm.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { HOOKS, getInstallPaths } from '../support/project.ts';
import { Repo } from '../support/repo.ts';
import { accepted, rejected } from '../support/command-results.ts';
import {
  runOrThrow,
  createInstallFolder,
  npmInstall,
  removeFolders,
  usePackageManager,
  useNodeVersion,
} from './installs.ts';

const checkout = new Repo(path.resolve(import.meta.dirname, '../..'));
const getToolPath = (name) => checkout.path('test/node_modules/.bin', name);

afterAll(removeFolders);

function createApp(name, config, ...packages) {
  const { dir, env } = createInstallFolder(name);
  const repo = Repo.init(dir, {
    ...env,
    PATH: [path.join(dir, 'node_modules/.bin'), env.PATH].join(path.delimiter),
  });
  repo.save({
    'package.json': { version: '1.2.3' },
    '.commitlintrc.json': config,
    '.gitignore': 'node_modules\n',
    '.git/hooks/commit-msg': HOOKS.commitlint,
  });
  npmInstall(repo, '@commitlint/cli@20', ...packages);
  repo.git('add', '-A');
  return repo.record('chore: start').touch();
}

function expectValidPackage(tarball) {
  expect(checkout.run(getToolPath('publint'), ['run', '--strict', tarball])).toEqual(accepted('All good'));
  expect(checkout.run(getToolPath('attw'), [tarball, '--no-definitely-typed'])).toEqual(
    accepted('No problems found'),
  );
}

test('publint and attw find no problem in the package', () => expectValidPackage(getInstallPaths().tarball));

test('the package installs from a git URL, and needs only npm to build', () => {
  const { dir, env } = createInstallFolder('source');
  const source = Repo.init(dir, env);
  for (const file of checkout.git('ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0'))
    if (file !== '' && fs.existsSync(checkout.path(file))) fs.cpSync(checkout.path(file), source.path(file));
  source.git('add', '-A');
  source.record('copy');

  const repo = createApp('from-git', { extends: ['commitpact'] }, `git+${pathToFileURL(dir).href}`);
  expect(repo.commit('fix: ACME-7 retry')).toEqual(rejected('Set the version in package.json to 1.2.4'));
  repo.commitpact('bump', 'fix');
  expect(repo.commit('fix: ACME-7 retry')).toEqual(accepted());
});

test('a release packs both packages, and the plugin works on its own', () => {
  // Packing must work with npm 12 too, because `npm pack` is the first step of the install instructions.
  const packed = usePackageManager(useNodeVersion(createInstallFolder('release'), 24), 'npm 12');
  const { version } = JSON.parse(checkout.read('package.json'));
  const pack = (tag) =>
    packed.run('node', [checkout.path('scripts/pack-release.mjs'), tag, 'https://example.com/team/it', '.']);
  expect(pack('v0.0.0')).toEqual(
    rejected(`The tag is v0.0.0, but commitlint-config-commitpact has the version ${version}.`),
  );
  expect(pack(`v${version}`)).toEqual(accepted());
  const [config, tarball] = fs.readdirSync(packed.dir).map((name) => packed.path(name));
  for (const file of [config, tarball])
    expect(runOrThrow(packed, 'tar', '-xzOf', file, 'package/package.json')).toContain(
      'git+https://example.com/team/it.git',
    );
  expectValidPackage(tarball);

  const rules = {
    'header-pattern': [2, 'always'],
    'ticket-reference': [2, 'always'],
    'version-bump-matches-type': [2, 'always'],
    'skip-keyword': [2, 'always', { keywords: { version: 'NO_BUMP' } }],
  };
  const repo = createApp('plugin-alone', { plugins: ['commitpact'], rules }, tarball);
  expect(repo.commit('fix: retry')).toEqual(
    rejected('Set the version in package.json to 1.2.4.\n    To skip this check, add NO_BUMP'),
  );
  expect(repo.commit('fix:retry\n\nRefs: ACME-7\nNO_BUMP')).toEqual(
    rejected('Suggested message:\n    "fix: retry\n'),
  );
  expect(repo.commit('fix: retry\n\nRefs: ACME-7\nNO_BUMP')).toEqual(accepted());
});

test('the types accept valid options and reject invalid ones, in an ES module and in CommonJS', () => {
  const repo = createApp('types', {}, getInstallPaths().tarball, 'typescript@6');
  const config = `import { defineConfig } from 'commitlint-config-commitpact';
    import plugin from 'commitlint-config-commitpact/plugin';
    defineConfig({ plugins: [plugin], version: { strategy: 'branch' }, rules: { 'subject-case': [0], 'header-max-length': [2, 'always', 72], 'ticket-reference': [1, 'always', { position: 'scope' }] } });
    // @ts-expect-error
    defineConfig({ ticket: { projcts: [] } });
    // @ts-expect-error
    defineConfig({ rules: { 'skip-keyword': [2, 'always', { requireReason: 'yes' }] } });`;
  repo.save({ 'a.mts': config, 'b.cts': config });
  expect(
    repo.run('tsc', ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', 'a.mts', 'b.cts']),
  ).toEqual(accepted());
});
