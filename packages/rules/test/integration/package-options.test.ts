// The options `packages`, `ignorePaths` and `bumps.breaking`, in a project that has no workspace.
import { expect, test } from 'vitest';
import { createRepo, lintStaged } from '../../../../test/support/linter.ts';

const RULE = 'version-bump-matches-type';
const FEAT = 'feat: ACME-7 add it';
const CHARTS = { 'charts/api/Chart.yaml': 'version: 1.0.0\n', 'charts/web/Chart.yaml': 'version: 3.1.0\n' };
const check = async (repo, message, version) => (await lintStaged(repo, message, { version }))[RULE];

test('a folder of packages needs its own bump, and the root needs one only for its own files', async () => {
  const version = { packages: ['charts/*'] };
  const repo = createRepo(CHARTS).touch('charts/web/x.yaml');
  expect(await check(repo, FEAT, version)).toMatch(
    /^[^\n]*charts\/web\/Chart.yaml is still 3.1.0.\n[^\n]*3.2.0[^\n]*\n[^\n]*$/,
  );
  expect(
    await check(repo.stage({ 'charts/web/Chart.yaml': 'version: 3.2.0\n' }), FEAT, version),
  ).toBeUndefined();
  expect(await check(repo.touch(), FEAT, version)).toContain('package.json is still 1.2.3');
});

test('a folder of packages that has no version file still keeps its changes from the root', async () => {
  expect(await check(createRepo().touch('sdk/go/main.go'), FEAT, { packages: ['sdk/*'] })).toBeUndefined();
});

test('a commit that changes only ignored files needs no bump', async () => {
  const repo = createRepo().touch('site/page.js');
  expect(await check(repo, FEAT, { ignorePaths: ['site'] })).toBeUndefined();
  expect(await check(repo.touch(), FEAT, { ignorePaths: ['site'] })).toContain('1.3.0');
});

test('a release does not count a commit that changed only ignored files', async () => {
  const repo = createRepo()
    .touch('site/page.js')
    .record('feat!: move the pages')
    .touch()
    .record('fix: retry')
    .setVersion('1.2.4');
  expect(
    await check(repo, 'chore(release): 1.2.4', { strategy: 'release', ignorePaths: ['site/**'] }),
  ).toBeUndefined();
  expect(await check(repo, 'chore(release): 1.2.4', { strategy: 'release' })).toContain('2.0.0');
});

test('bumps.breaking sets the bump of a breaking change, but never below that of its type', async () => {
  const repo = createRepo().touch();
  expect(await check(repo, 'fix!: ACME-7 drop it', { bumps: { breaking: 'minor' } })).toContain('to 1.3.0.');
  expect(await check(repo, 'feat!: ACME-7 drop it', { bumps: { breaking: 'patch' } })).toContain('to 1.3.0.');
});
