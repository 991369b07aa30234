import { describe, expect, test } from 'vitest';
import { lintRange, lintText, repoWith } from '../../../test/support/linter.ts';

const [FIX, FEAT] = ['fix: ACME-7 retry', 'feat: ACME-7 add it'];
const last = (repo, options = {}) => lintRange(repo, { last: true }, options);
const saying = (text) => [expect.stringContaining(text)];

describe('a merge', () => {
  function merged(message) {
    const repo = repoWith();
    repo.git('switch', '-c', 'topic');
    repo.touch().setVersion('1.3.0').record(FEAT).git('switch', 'main');
    repo.git('merge', '--no-ff', '-m', message, 'topic');
    return repo;
  }

  test('is known by its parents, unless the team lints merges', async () => {
    const repo = merged('Zweig „topic“ zusammengeführt');
    expect(await last(repo)).toEqual([]);
    expect(await last(repo, { ticket: false, defaultIgnores: false })).toEqual(saying('header must match'));
  });

  test('is not made by a line of the body', async () => {
    expect(await lintText('docs: cache more\n\nMerge the two caches into one')).toHaveProperty(
      'ticket-reference',
    );
  });

  test("on Azure keeps its title's type", async () => {
    const at = (version, title) => last(repoWith().setVersion(version).record(`Merged PR 12: ${title}`));
    expect(await at('1.2.4', FEAT)).toEqual(saying('set it to 1.3.0'));
    expect(await at('1.3.0', FEAT)).toEqual([]);
    expect(await at('1.3.0', 'Add it')).toEqual([]);
  });

  test.each([true, false])('brings a hotfix back into develop (tagged: %s)', async (isTagged) => {
    const repo = repoWith();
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
    expect(await lint()).toEqual(saying('set it to 1.3.1'));
  });
});

describe.each(['commit', 'branch'])('under the %s strategy, a squash', (strategy) => {
  const at = (version, message) =>
    last(repoWith().setVersion(version).record(message), { version: { strategy } });

  test('may sum up a feature and its fix', async () => {
    expect(await at('1.3.1', `${FEAT} (#12)`)).toEqual([]);
    expect(await at('1.3.1', `${FEAT}\n\n${FIX}`)).toEqual([]);
    expect(await at('1.3.1', FEAT)).toEqual(saying('without resetting'));
    expect(await at('1.2.5', `${FEAT} (#12)`)).toEqual(saying('set it to 1.3.0'));
  });

  test('keeps the bumps and the waivers of the commits that it lists', async () => {
    expect(await at('1.3.0', `${FIX} (#12)\n\n* ${FEAT}\n\n* ${FIX}`)).toEqual([]);
    expect(await at('1.2.3', `${FIX} (#12)\n\n* ${FIX} [skip version]\n\n* docs: x`)).toEqual([]);
    expect(await at('1.2.3', `${FIX} (#12)\n\n* ${FIX} [skip version]\n\n* ${FIX}`)).toEqual(saying('1.2.4'));
  });
});

describe('an author', () => {
  const by = (author, options) => {
    const repo = repoWith().touch();
    repo.git('commit', `--author=${author}`, '-m', 'fix: Bump left from 1 to 2.');
    return last(repo, options);
  };

  test.each([
    ['dependabot[bot] <support@example.com>', undefined],
    ['l10n-sync <sync@example.com>', ['l10n-*']],
    ['Sync <sync@bots.example.com>', ['*@bots.example.com']],
    ['translate[bot] <sync@example.com>', ['*[bot]']],
  ])('%s is passed over with ignoreAuthors: %j', async (author, ignoreAuthors) => {
    expect(await by(author, { ignoreAuthors })).toEqual([]);
  });

  test.each([
    ['coding-helper[bot] <helper@example.com>', undefined],
    ['Robert <robert@example.com>', ['*[bot]']],
  ])('%s is judged with ignoreAuthors: %j', async (author, ignoreAuthors) => {
    expect(await by(author, { ignoreAuthors })).toContainEqual(expect.stringContaining('needs a ticket'));
  });

  test("that is a bot does not answer for a person's branch", async () => {
    const repo = repoWith();
    repo.git('switch', '-c', 'topic');
    repo
      .touch()
      .record(FEAT)
      .git('commit', '--allow-empty', '--author=renovate[bot] <r@example.com>', '-m', 'Update left');
    expect(await lintRange(repo, { from: 'main' }, { version: { strategy: 'branch' } })).toEqual(
      saying('1.3.0'),
    );
  });
});

test('any type with the scope deps needs no ticket', async () => {
  expect(await lintText('ci(deps): update the checkout action')).toEqual({});
});

describe('the line limits', () => {
  const prose = 'word '.repeat(25).trim();

  test.each([
    `Co-authored-by: ${'a'.repeat(60)} <${'b'.repeat(50)}@example.com>`,
    `Fixes: 1234567 ("${prose}")\nSigned-off-by: Tester <tester@example.com>`,
    `Refs: ${'ACME-1234, '.repeat(12)}#7`,
  ])('spare the trailer %j', async (trailer) => {
    expect(await lintText(`docs: ACME-7 explain\n\nWhy.\n\n${trailer}`)).toEqual({});
  });

  test.each([prose, `Note: ${prose}`, `BREAKING-CHANGE: ${prose}`])('hold the prose %j', async (line) => {
    const errors = await lintText(`docs: ACME-7 explain\n\n${line}\nAcked-by: Tester <tester@example.com>`);
    expect(Object.keys(errors)).toEqual([expect.stringMatching(/-max-line-length$/)]);
  });
});
