// Checks messages with all rules of our config together. The messages belong to no commit, so git is not needed.
import { createTextTarget } from '@commitpact/repo';
import { describe, expect, test } from 'vitest';
import { loadTestLinter, lintText } from '../../../test/support/linter.ts';

const LONG_LINE = 'notes '.repeat(40);

test.each([
  'chore(deps): bump lib',
  'build(deps-dev): bump lib',
  'ci(deps): update the checkout action',
  'chore(release): publish',
  'chore(main): release 1.3.0 (#4)',
])('%j needs no ticket and may have long lines', async (header) => {
  expect(await lintText(`${header}\n\n${LONG_LINE}`, { ticket: { projects: ['ACME'] } })).toEqual({});
});

test('an ordinary commit may not have long lines', async () => {
  expect(await lintText(`chore: ACME-7 tidy\n\n${LONG_LINE}`)).toHaveProperty('body-max-line-length');
});

test('a body line that starts with "Merge" does not make the commit a merge', async () => {
  expect(await lintText('docs: cache more\n\nMerge the two caches into one')).toHaveProperty(
    'ticket-reference',
  );
});

describe('the limit on line length', () => {
  const prose = 'word '.repeat(25).trim();

  test.each([
    `Co-authored-by: ${'a'.repeat(60)} <${'b'.repeat(50)}@example.com>`,
    `Fixes: 1234567 ("${prose}")\nSigned-off-by: Tester <tester@example.com>`,
    `Refs: ${'ACME-1234, '.repeat(12)}#7`,
  ])('does not apply to the trailer %j', async (trailer) => {
    expect(await lintText(`docs: ACME-7 explain\n\nWhy.\n\n${trailer}`)).toEqual({});
  });

  test.each([prose, `Note: ${prose}`, `BREAKING-CHANGE: ${prose}`])(
    'applies to the text %j',
    async (line) => {
      const errors = await lintText(`docs: ACME-7 explain\n\n${line}\nAcked-by: Tester <tester@example.com>`);
      expect(Object.keys(errors)).toEqual([expect.stringMatching(/-max-line-length$/)]);
    },
  );
});

test('a mistyped breaking-change footer is only a warning', async () => {
  const linter = await loadTestLinter({ ticket: false });
  expect(
    await linter.lint('fix: retry\n\nBREAKING CHANGES: counts change', createTextTarget()),
  ).toMatchObject({
    valid: true,
    warnings: [{ name: 'breaking-footer' }],
  });
});

test.each([
  ['header-pattern', [2, 'never'], 'fix: retry', 'The header must not match'],
  ['header-pattern', [2, 'always', /x/], 'fix: retry', 'takes no options'],
  ['ticket-reference', [2, 'never'], 'docs: ACME-7 explain', 'does not allow tickets'],
  ['skip-keyword', [2, 'never'], 'docs: explain [skip ticket]', 'not allowed in this project'],
  ['breaking-type-enum', [2, 'always', ['feat']], 'docs!: drop it', 'may not be a breaking change'],
  ['breaking-type-enum', [2, 'always', 'feat'], 'docs: explain', 'needs a list of types'],
])('the rule %s receives its entry %j from the config', async (name, entry, message, error) => {
  expect((await lintText(message, { rules: { [name]: entry } }))[name]).toContain(error);
});

test('an invalid version.releasePattern is reported when the config loads', async () => {
  await expect(lintText('x', { version: { releasePattern: '(' } })).rejects.toThrow(
    /version\.releasePattern .*Invalid regular expression/,
  );
});
