import { expect, test } from 'vitest';
import { breakingTypeEnum } from '../../src/rule-list.ts';
import { getError } from '../support/check-rule.ts';

const check = (message, when, types) => getError(breakingTypeEnum, message, { when, value: types });

test('with "always", only the listed types may be a breaking change', () => {
  expect(check('feat!: drop it', 'always', ['feat', 'fix'])).toBeUndefined();
  expect(check('docs: explain', 'always', ['feat', 'fix'])).toBeUndefined();
  expect(check('docs: drop it\n\nBREAKING CHANGE: gone', 'always', ['feat', 'fix'])).toBe(
    'A commit of type docs may not be a breaking change.\n' +
      'Use the type feat or fix, or remove the "!" and the breaking-change footer.',
  );
});

test('with "never", the listed types may not be a breaking change', () => {
  expect(check('docs!: drop it', 'never', ['docs'])).toBe(
    'A commit of type docs may not be a breaking change.\nRemove the "!" and the breaking-change footer.',
  );
  expect(check('feat!: drop it', 'never', ['docs'])).toBeUndefined();
});

test('throws if the value is not a list', () => {
  expect(() => check('docs: explain', 'always', 'feat')).toThrow('needs a list of types');
});
