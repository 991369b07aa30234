// Merges, squashes and the commits of bots, in real repositories.
import { describe, expect, test } from 'vitest';
import { lintRange, createRepo } from '../../../../test/support/linter.ts';

const FIX = 'fix: ACME-7 retry';
const FEAT = 'feat: ACME-7 add it';
const lintLastCommit = (repo, options = {}) => lintRange(repo, { last: true }, options);
const oneErrorWith = (text) => [expect.stringContaining(text)];

describe('a merge', () => {
  function createMerge(message) {
    const repo = createRepo();
    repo.git('switch', '-c', 'topic');
    repo.touch().setVersion('1.3.0').record(FEAT).git('switch', 'main');
    repo.git('merge', '--no-ff', '-m', message, 'topic');
    return repo;
  }

  test('is recognised by its parents, and is exempt unless defaultIgnores is false', async () => {
    const repo = createMerge('Zweig „topic“ zusammengeführt');
    expect(await lintLastCommit(repo)).toEqual([]);
    expect(await lintLastCommit(repo, { ticket: false, defaultIgnores: false })).toEqual(
      oneErrorWith('The header does not match'),
    );
  });

  test("on Azure DevOps has the type of the pull request's title", async () => {
    const lintWithVersion = (version, title) =>
      lintLastCommit(createRepo().setVersion(version).record(`Merged PR 12: ${title}`));
    expect(await lintWithVersion('1.2.4', FEAT)).toEqual(oneErrorWith('to 1.3.0.'));
    expect(await lintWithVersion('1.3.0', FEAT)).toEqual([]);
    expect(await lintWithVersion('1.3.0', 'Add it')).toEqual([]);
  });

  test.each([true, false])('may bring a hotfix back into develop (tagged: %s)', async (isTagged) => {
    const repo = createRepo();
    repo.git('switch', '-c', 'develop');
    repo.touch('d.js').setVersion('1.3.0').record(FEAT).git('switch', 'main');
    repo.touch().setVersion('1.2.4').record(FIX);
    if (isTagged) repo.git('tag', 'v1.2.4');
    repo.git('switch', '-c', 'sync', 'develop');
    repo.git('merge', '-X', 'ours', '--no-edit', 'main');
    const lint = () =>
      lintRange(repo, { from: 'develop' }, { version: { strategy: 'branch', base: 'develop' } });
    expect(await lint()).toEqual([]);
    repo.touch().record('fix: ACME-8 more');
    expect(await lint()).toEqual(oneErrorWith('to 1.3.1.'));
  });
});

describe.each(['commit', 'branch'])('with the %s strategy, a squash', (strategy) => {
  const lintWithVersion = (version, message) =>
    lintLastCommit(createRepo().setVersion(version).record(message), { version: { strategy } });

  test('may combine the bumps of a feature and of a fix', async () => {
    expect(await lintWithVersion('1.3.1', `${FEAT} (#12)`)).toEqual([]);
    expect(await lintWithVersion('1.3.1', `${FEAT}\n\n${FIX}`)).toEqual([]);
    expect(await lintWithVersion('1.3.1', FEAT)).toEqual(oneErrorWith('must reset the numbers after it'));
    expect(await lintWithVersion('1.2.5', `${FEAT} (#12)`)).toEqual(oneErrorWith('to 1.3.0.'));
  });

  test('keeps the bumps and the skip keywords of the commits that it lists', async () => {
    expect(await lintWithVersion('1.3.0', `${FIX} (#12)\n\n* ${FEAT}\n\n* ${FIX}`)).toEqual([]);
    expect(await lintWithVersion('1.2.3', `${FIX} (#12)\n\n* ${FIX} [skip version]\n\n* docs: x`)).toEqual(
      [],
    );
    expect(await lintWithVersion('1.2.3', `${FIX} (#12)\n\n* ${FIX} [skip version]\n\n* ${FIX}`)).toEqual(
      oneErrorWith('1.2.4'),
    );
  });
});

describe('the author', () => {
  test.each([
    ['dependabot[bot] <support@example.com>', undefined, true],
    ['l10n-sync <sync@example.com>', ['l10n-*'], true],
    ['Sync <sync@bots.example.com>', ['*@bots.example.com'], true],
    ['Robert <robert@example.com>', ['*[bot]'], false],
  ])('%s with ignoreAuthors %j is exempt: %s', async (author, ignoreAuthors, isExempt) => {
    const repo = createRepo().touch();
    repo.git('commit', `--author=${author}`, '-m', 'fix: Bump left from 1 to 2.');
    expect(await lintLastCommit(repo, { ignoreAuthors })).toEqual(
      isExempt ? [] : expect.arrayContaining(oneErrorWith('The message has no ticket.')),
    );
  });
});

test("a bot's commit at the end of a branch does not hide the branch's missing bump", async () => {
  const repo = createRepo();
  repo.git('switch', '-c', 'topic');
  repo
    .touch()
    .record(FEAT)
    .git('commit', '--allow-empty', '--author=renovate[bot] <r@example.com>', '-m', 'Update left');
  expect(await lintRange(repo, { from: 'main' }, { version: { strategy: 'branch' } })).toEqual(
    oneErrorWith('1.3.0'),
  );
});
