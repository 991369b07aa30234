// The linter applies the skip keywords, so the tests of what a keyword skips call `lintText`.
import { describe, expect, test } from 'vitest';
import { lintText } from '../../../../test/support/linter.ts';
import { skipKeyword } from '../../src/rule-list.ts';
import { getError } from '../support/check-rule.ts';

const RULE = 'skip-keyword';
const check = (message, skip = {}) => getError(skipKeyword, message, { settings: { skip } });

test.each([
  'docs: explain [skip ticket]',
  'docs: explain [SKIP TICKET] [skip ci]',
  'docs: explain [skip version][skip ticket]',
  'docs: explain\n\n[Skip Ticket]',
  'docs: explain\n\nIt was unclear.\n[skip ticket] a typo',
  'docs: explain\n\n[skip version] [skip ticket] a typo',
])('%j skips the ticket rule', async (message) => {
  expect(await lintText(message)).toEqual({});
});

test.each(['docs: explain [skip ticket] better', 'docs: explain\n\nNobody writes [skip ticket] here.'])(
  'the keyword inside the sentence in %j skips nothing, and the error says where it belongs',
  async (message) => {
    expect(await lintText(message)).toEqual({
      'ticket-reference': expect.stringContaining(
        'To skip this check, move [skip ticket] to the end of the header or to the start of a line.',
      ),
    });
  },
);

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
])('reports %s as a typo for %s', (written, keyword) => {
  const error = `${written} is not a skip keyword, so it skips nothing.\nWrite ${keyword} instead.`;
  expect(check(`docs: ACME-7 explain ${written}`)).toBe(error);
  expect(check(`docs: ACME-7 explain\n\n${written}`)).toBe(error);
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
])('does not take %j for a typo', async (text) => {
  expect(await lintText(`docs: ACME-7 explain ${text}`)).toEqual({});
});

describe("a team's own keyword", () => {
  const keywords = { ticket: 'NO_TICKET' };

  test('works if it is set in defineConfig or in rules', async () => {
    expect(await lintText('docs: explain NO_TICKET', { skip: { keywords } })).toEqual({});
    const rules = { [RULE]: [2, 'always', { keywords }] };
    expect(await lintText('docs: explain\n\nno_ticket: a typo', { rules })).toEqual({});
  });

  test('replaces the default keyword in every rule', async () => {
    expect(await lintText('docs: explain [skip ticket]', { skip: { keywords } })).toEqual({
      'ticket-reference': expect.stringContaining('To skip this check, add NO_TICKET to the message.'),
      [RULE]: expect.stringContaining('Write NO_TICKET instead.'),
    });
  });
});

test('requireReason requires text after the keyword', () => {
  const skip = { requireReason: true };
  expect(check('docs: explain [skip ticket]', skip)).toBe(
    '[skip ticket] needs a reason.\n' +
      'Write the keyword and the reason on one line of the body, such as "[skip ticket] not released yet".',
  );
  expect(check('docs: explain\n\n[skip ticket] -', skip)).toContain('needs a reason');
  expect(check('docs: explain\n\n[skip ticket] a typo', skip)).toBeUndefined();
});

test('forbidOnBreaking rejects a keyword in a breaking change', () => {
  const skip = { forbidOnBreaking: true };
  expect(check('fix!: drop [skip ticket]', skip)).toBe(
    '[skip ticket] is not allowed in a breaking change.\nRemove the keyword, and fix the problem that it skips.',
  );
  expect(check('fix: retry [skip ticket]', skip)).toBeUndefined();
});

test('rejects a keyword on a branch that forbidOnBranches matches', () => {
  const facts = { branchWithoutSkips: 'release/2' };
  expect(getError(skipKeyword, 'docs: explain [skip ticket]', { facts })).toContain(
    '[skip ticket] is not allowed on the branch release/2.',
  );
});

test('with "never", every keyword is rejected', () => {
  expect(getError(skipKeyword, 'docs: explain [skip ticket]', { when: 'never' })).toContain(
    '[skip ticket] is not allowed in this project.',
  );
});
