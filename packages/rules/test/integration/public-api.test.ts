// The rule `breaking-change-declared`, with API changes that the TypeScript compiler finds in a real repository.
import { expect, test } from 'vitest';
import { lintRange, lintStaged, createRepo } from '../../../../test/support/linter.ts';

const RULE = 'breaking-change-declared';
const greet = (parameters, otherCode = '') => `export function greet(${parameters}): void {}\n${otherCode}`;
const createLibrary = () =>
  createRepo({ 'package.json': { name: 'library', types: 'index.ts' }, 'index.ts': greet('') });
const lint = (repo, message, options = {}) =>
  lintStaged(repo, message, { ticket: false, api: true, ...options });

test('the error shows the location of a breaking change and both signatures', async () => {
  const error = (await lint(createLibrary().stage({ 'index.ts': greet('name: string') }), 'fix: x'))[RULE];
  expect(error).toMatch(
    /^This commit breaks the public API, but the message does not say so\.\n.*index\.ts:1[^]*greet\(\)[^]*name: string/,
  );
  expect(error).toContain('Add "!" before the colon in the header.');
});

test('the commit passes if it declares the change or skips the rule, and the rule is off by default', async () => {
  const repo = createLibrary().stage({ 'index.ts': greet('name: string') });
  for (const message of ['fix!: x', 'fix: x\n\nBREAKING CHANGE: y', 'fix: x [skip api]'])
    expect(await lint(repo, message)).toEqual({});
  expect(await lintStaged(repo, 'fix: x', { ticket: false })).toEqual({});
});

test('requireFeat notices a new export', async () => {
  const repo = createLibrary().stage({ 'index.ts': greet('', 'export const added = 1;\n') });
  expect(await lint(repo, 'fix: x')).toEqual({});
  expect((await lint(repo, 'fix: x', { api: { requireFeat: true } }))[RULE]).toContain(
    'This commit adds to the public API, but its type is not feat.',
  );
  expect(await lint(repo, 'feat: x', { api: { requireFeat: true } })).toEqual({});
});

test.each([
  ['commit', 2],
  ['release', 2],
  ['branch', 0],
])(
  'with the %s strategy, a breaking change that a later commit undoes gives %i errors',
  async (strategy, count) => {
    const repo = createLibrary();
    repo.git('switch', '-c', 'topic');
    repo
      .stage({ 'index.ts': greet('name: string') })
      .record('fix: one')
      .stage({ 'index.ts': greet('name: number') })
      .record('fix: two');
    repo.stage({ 'index.ts': greet('name?: number') }).record('fix: three');
    expect(
      await lintRange(repo, { from: 'main' }, { ticket: false, api: true, version: { strategy } }),
    ).toHaveLength(count);
  },
);

test('in a workspace, each changed package is compared, even after it has moved', async () => {
  const repo = createRepo({
    'package.json': { private: true, workspaces: ['packages/*'] },
    'packages/a/package.json': { name: 'a', types: 'index.ts' },
    'packages/a/index.ts': greet(''),
  });
  repo.git('mv', 'packages/a', 'packages/b');
  expect(await lint(repo, 'fix: x')).toEqual({});
  expect(
    (await lint(repo.stage({ 'packages/b/index.ts': greet('name: string') }), 'fix: x'))[RULE],
  ).toContain('packages/b/index.ts:1');
});

test('a major changeset in the commit or on its branch declares the breaking change of its package', async () => {
  const changeset = (name, level) => ({
    '.changeset/drop.md': `---\n"${name}": ${level}\n---\n\nDrop it.\n`,
  });
  const breakingChange = { 'index.ts': greet('name: string') };
  const options = { version: false };
  const repo = createLibrary();
  for (const unrelated of [changeset('library', 'minor'), changeset('other', 'major')])
    expect((await lint(repo.stage({ ...breakingChange, ...unrelated }), 'fix: x', options))[RULE]).toContain(
      'breaks the public API',
    );
  expect(await lint(repo.stage(changeset('library', 'major')), 'fix: x', options)).toEqual({});

  repo.git('switch', '-c', 'topic');
  repo.record('fix: x').stage({ 'index.ts': greet('name: number') });
  expect(await lint(repo, 'fix: y', options)).toEqual({});
  repo.git('branch', '-f', 'main');
  expect((await lint(repo, 'fix: y', options))[RULE]).toContain('breaks the public API');
});
