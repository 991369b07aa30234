import { expect, test } from 'vitest';
import { createRepo, lintStaged } from '../../../../test/support/linter.ts';

const options = { knownScopes: ['parser'], ticket: false, version: false };

test('a new package or a changed file is a valid scope, even if it resembles a known one', async () => {
  const repo = createRepo({ 'package.json': { private: true, workspaces: ['packages/*'] } });
  const getError = async (scope) =>
    (await lintStaged(repo, `docs(${scope}): explain it`, options))['scope-spelling'];
  repo.stage({ 'README.md': 'text' });
  expect(await getError('parsec')).toContain('looks like a typo of "parser"');

  repo.stage({ 'packages/new/package.json': { name: '@acme/parsec' } }).record('chore: add a package');
  repo.stage({ 'src/passer.test.js': '' });
  expect(await getError('parsec')).toBeUndefined();
  expect(await getError('passer')).toBeUndefined();
});
