import { createTextTarget } from '@commitpact/repo';
import { expect, test } from 'vitest';
import { linterFor } from '../../../../test/support/linter.ts';

async function warningOf(message) {
  const { valid, warnings } = await (await linterFor({ ticket: false })).lint(message, createTextTarget());
  expect(valid).toBe(true);
  return warnings.find(({ name }) => name === 'breaking-footer')?.message;
}

test.each(['BREAKING CHANGES:', 'Breaking change:', 'BREAKING_CHANGE:', 'BREAKING:', 'BREAKING CHANGE :'])(
  'warns of %j',
  async (written) => {
    expect(await warningOf(`fix: retry\n\n${written} counts change`)).toBe(
      `"${written}" does not mark a breaking change; if this is one, write "BREAKING CHANGE:"`,
    );
  },
);

test.each([
  'fix: retry\n\nBREAKING CHANGE: counts change',
  'fix!: retry\n\nBreaking changes: counts change',
  'fix: retry\n\nThis is not a\nbreaking change for anyone.',
])('is silent on %j', async (message) => {
  expect(await warningOf(message)).toBeUndefined();
});
