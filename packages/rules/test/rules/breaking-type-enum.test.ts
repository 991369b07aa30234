import { expect, test } from 'vitest';
import { lintText } from '../../../../test/support/linter.ts';

const RULE = 'breaking-type-enum';
const lint = async (message, when, types) =>
  (await lintText(message, { ticket: false, rules: { [RULE]: [2, when, types] } }))[RULE];

test('only the listed types may break', async () => {
  expect(await lint('feat!: drop it', 'always', ['feat', 'fix'])).toBeUndefined();
  expect(await lint('docs: explain', 'always', ['feat', 'fix'])).toBeUndefined();
  expect(await lint('docs: drop it\n\nBREAKING CHANGE: gone', 'always', ['feat', 'fix'])).toBe(
    'docs may not be a breaking change; use the type feat or fix, or remove the ! and the breaking-change footer',
  );
});

test('never lists the types that may not', async () => {
  expect(await lint('docs!: drop it', 'never', ['docs'])).toContain('docs may not be a breaking change');
  expect(await lint('feat!: drop it', 'never', ['docs'])).toBeUndefined();
});

test('a value that is no list is an error', async () => {
  expect(await lint('docs: explain', 'always', 'feat')).toContain('needs a list of types');
});
