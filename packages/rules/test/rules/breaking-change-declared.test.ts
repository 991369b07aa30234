// These tests give the rule a list of API changes. `integration/public-api.test.ts` finds such changes in real files.
import { parseMessage } from '@commitpact/core';
import { describe, expect, test } from 'vitest';
import { declaresBreakingChange } from '../../src/index.ts';
import { breakingChangeDeclared } from '../../src/rule-list.ts';
import { createSettings, getFindings, renderError } from '../support/check-rule.ts';

const REMOVED = { file: 'index.ts', line: 3, text: 'greet was removed' };
const ADDED = { file: 'index.ts', line: 5, text: 'wave was added' };

function check(text, changes, settings = {}) {
  const messages = [parseMessage(text, createSettings())];
  const api = { breaking: [], added: [], unchecked: [], messages, ...changes };
  return getFindings(breakingChangeDeclared, text, { settings, facts: { api } });
}

describe('a breaking change that the message does not declare', () => {
  test('is reported with its location, and with what to do', () => {
    const findings = check('fix: x', { breaking: [REMOVED] });
    expect(renderError(findings).split('\n')).toEqual([
      'This commit breaks the public API, but the message does not say so.',
      '  greet was removed',
      'Add "!" before the colon in the header. Then raise the version as a breaking change requires.',
      'To skip this check, add [skip api] to the message.',
    ]);
    expect(findings).toMatchObject([
      { locations: [{ file: 'index.ts', line: 3 }], fix: { isBreaking: true } },
    ]);
  });

  test('needs no new version if only release commits change the version', () => {
    const findings = check('fix: x', { breaking: [REMOVED] }, { version: { strategy: 'release' } });
    expect(renderError(findings)).toContain('\nAdd "!" before the colon in the header.\n');
  });

  test('lists at most 20 changes', () => {
    const error = renderError(check('fix: x', { breaking: Array(23).fill(REMOVED) }));
    expect(error.match(/greet was removed/g)).toHaveLength(20);
    expect(error).toContain('and 3 more');
  });
});

test.each([
  ['fix!: x', true],
  ['fix: x\n\nBREAKING CHANGE: y', true],
  ['fix: x [skip api]', true],
  ['fix: x', false],
])('declaresBreakingChange(%j) is %s', (text, expected) => {
  const settings = createSettings();
  expect(declaresBreakingChange(parseMessage(text, settings), settings)).toBe(expected);
});

test('requireFeat requires the type feat for a commit that adds to the API', () => {
  const settings = { api: { requireFeat: true } };
  expect(check('fix: x', { added: [ADDED] })).toEqual([]);
  expect(renderError(check('fix: x', { added: [ADDED] }, settings))).toContain(
    'This commit adds to the public API, but its type is not feat.\n  wave was added\nUse the type feat.',
  );
  expect(check('feat: x', { added: [ADDED] }, settings)).toEqual([]);
});

test('a file that could not be checked is a note, and not an error', () => {
  const findings = check('fix: x', { unchecked: [{ file: 'index.ts', reason: 'It has a syntax error.' }] });
  expect(findings).toMatchObject([{ isUnchecked: true }]);
});

test('throws for "never"', () => {
  expect(() => getFindings(breakingChangeDeclared, 'fix: x', { when: 'never' })).toThrow(
    'does not support "never"',
  );
});
