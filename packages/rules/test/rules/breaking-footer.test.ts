import { expect, test } from 'vitest';
import { breakingFooter } from '../../src/rule-list.ts';
import { getError } from '../support/check-rule.ts';

test.each(['BREAKING CHANGES:', 'Breaking change:', 'BREAKING_CHANGE:', 'BREAKING:', 'BREAKING CHANGE :'])(
  'reports the mistyped footer %j',
  (written) => {
    expect(getError(breakingFooter, `fix: retry\n\n${written} counts change`)).toBe(
      `"${written}" does not mark the commit as a breaking change.\n` +
        'If this is a breaking change, write "BREAKING CHANGE:" instead.',
    );
  },
);

test.each([
  'fix: retry\n\nBREAKING CHANGE: counts change',
  'fix!: retry\n\nBreaking changes: counts change',
  'fix: retry\n\nThis is not a\nbreaking change for anyone.',
])('accepts %j', (message) => {
  expect(getError(breakingFooter, message)).toBeUndefined();
});
