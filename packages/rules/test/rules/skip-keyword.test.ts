import { expect, test } from 'vitest';
import { lintStaged, lintText, repoWith } from '../../../../test/support/linter.ts';

const RULE = 'skip-keyword';
const lint = (message, skip = {}) => lintText(message, { skip });

test.each([
  'docs: explain [skip ticket]',
  'docs: explain [SKIP TICKET] [skip ci]',
  'docs: explain [skip version][skip ticket]',
  'docs: explain\n\n[Skip Ticket]',
  'docs: explain\n\nIt was unclear.\n[skip ticket] a typo',
  'docs: explain\n\n[skip version] [skip ticket] a typo',
])('%j waives the rule', async (message) => {
  expect(await lint(message)).toEqual({});
});

test.each(['docs: explain [skip ticket] better', 'docs: explain\n\nNobody writes [skip ticket] here.'])(
  'the mention in %j waives nothing, and is pointed out',
  async (message) => {
    expect(await lint(message)).toEqual({
      'ticket-reference': expect.stringContaining(
        'move [skip ticket] to the end of the header or the start of a line',
      ),
    });
  },
);

test('a keyword waives only its own rule', async () => {
  expect(Object.keys(await lintStaged(repoWith().touch(), 'fix: retry [skip version]'))).toEqual([
    'ticket-reference',
  ]);
});

test.each([
  ['[skip verison]', '[skip version]'],
  ['[skip-version]', '[skip version]'],
  ['[skip_version]', '[skip version]'],
  ['[skipversion]', '[skip version]'],
  ['[skip  version]', '[skip version]'],
  ['[version skip]', '[skip version]'],
  ['(skip version)', '[skip version]'],
  ['[skip version', '[skip version]'],
  ['[skip versions]', '[skip version]'],
  ['[skip version bump]', '[skip version]'],
  ['[skip tickets]', '[skip ticket]'],
  ['[skip tiket]', '[skip ticket]'],
  ['[skip apis]', '[skip api]'],
  ['[skp api]', '[skip api]'],
])('%s is a near miss', async (written, meant) => {
  const error = `${written} is no skip keyword and waives nothing; write ${meant}`;
  expect(await lint(`docs: ACME-7 explain ${written}`)).toEqual({ [RULE]: error });
  expect(await lint(`docs: ACME-7 explain\n\n${written}`)).toEqual({ [RULE]: error });
});

test.each([
  '[skip ci]',
  '[ci skip]',
  '[no ci]',
  '[skip actions]',
  '[skip netlify]',
  '[skip vercel]',
  '[skip release]',
  '[skip app]',
  '[skip tests]',
  '[skip cd]',
  'and skip version',
  'SKIP_VERSION_CHECK',
  'it\n\n`--skip-api` turns it off.',
  'it\n\nThe importer may\nskip tickets.',
])('leaves %s alone', async (marker) => {
  expect(await lint(`docs: ACME-7 explain ${marker}`)).toEqual({});
});

test("a team's word replaces ours for every rule, wherever it is set", async () => {
  const keywords = { ticket: 'NO_TICKET' };
  expect(await lint('docs: explain NO_TICKET', { keywords })).toEqual({});
  expect(
    await lintText('docs: explain\n\nno_ticket: a typo', { rules: { [RULE]: [2, 'always', { keywords }] } }),
  ).toEqual({});
  expect(await lint('docs: explain [skip ticket]', { keywords })).toEqual({
    'ticket-reference': expect.stringContaining('or add NO_TICKET'),
    [RULE]: expect.stringContaining('write NO_TICKET'),
  });
});

test('requireReason', async () => {
  const skip = { requireReason: true };
  expect((await lint('docs: explain [skip ticket]', skip))[RULE]).toContain('[skip ticket] needs a reason');
  expect(await lint('docs: explain\n\n[skip ticket] -', skip)).toHaveProperty(RULE);
  expect(await lint('docs: explain\n\n[skip ticket] a typo', skip)).toEqual({});
});

test('forbidOnBreaking', async () => {
  const skip = { forbidOnBreaking: true };
  expect((await lint('fix!: drop [skip ticket]', skip))[RULE]).toContain('not allowed in a breaking change');
  expect(await lint('fix: retry [skip ticket]', skip)).toEqual({});
});

test('forbidOnBranches takes globs', async () => {
  const options = { skip: { forbidOnBranches: ['release/*'] } };
  const repo = repoWith();
  expect(await lintStaged(repo, 'docs: explain [skip ticket]', options)).toEqual({});
  repo.git('switch', '-c', 'release/2');
  expect((await lintStaged(repo, 'docs: explain [skip ticket]', options))[RULE]).toContain(
    'not allowed on the branch release/2',
  );
});

test('never forbids all keywords', async () => {
  expect(
    (await lintText('docs: explain [skip ticket]', { rules: { [RULE]: [2, 'never'] } }))[RULE],
  ).toContain('not allowed in this project');
});
