// The tests that call `lintText` also run commitlint's own rules, because those must agree with this rule.
import { describe, expect, test } from 'vitest';
import { lintText } from '../../../../test/support/linter.ts';
import { headerPattern } from '../../src/rule-list.ts';
import { getError, getFindings, renderError } from '../support/check-rule.ts';

const RULE = 'header-pattern';
const lint = (message, options = {}) => lintText(message, { ticket: { required: false }, ...options });

test.each([
  'fix: retry once',
  'feat(api)!: drop the old export',
  'docs(api, web): align the dates',
  'docs(@acme/ui): describe the button',
  'fix(app/(auth)): keep the session',
  'fix: handle a: b (and c): d',
  'docs: описать вход',
  'docs: ACME-7 说明登录',
  'docs: ACME-7说明登录',
  '[ACME-7] fix: retry once',
  '[ACME-7][ACME-8] fix: retry once',
  '[ACME-7, ACME-8] fix: retry once',
  'ACME-7 ACME-8 fix(api): retry once',
  'ACME-7: fix: retry once',
  'ACME-7 - fix: retry once',
  'fix: ACME-7: retry once',
  'fix: ACME-7 - retry once',
  'fix: ACME-7, retry once',
  'fix: ACME-7; ACME-8. retry once',
  'fix: .gitignore is read',
  'fix: (ACME-7) retry once',
  'fix: ACME-7, ACME-8 retry once',
  'fix: retry once [ACME-7] (#321)',
  'fix: 2 retries are enough',
  'fix: `retry()` once',
  'Revert "fix: retry once"',
  'fixup! fix: retry once',
  'amend! fix: retry once',
  "Merge branch 'topic'",
])('every rule accepts %j', async (message) => {
  expect(await lint(message)).toEqual({});
});

test('the error shows the format and says what to change', async () => {
  expect(getError(headerPattern, 'fix:retry')).toBe(
    'The header does not match the format "type(scope)!: subject".\nAdd a space after the colon.',
  );
  expect(Object.keys(await lint('fix:retry'))).toEqual([RULE]);
});

/** `type-empty` and `subject-empty` would only repeat the error of this rule, and explain less. */
async function expectOnlyThisRuleToExplain(message) {
  const failedRules = Object.keys(await lint(message));
  expect(failedRules).toContain(RULE);
  expect(failedRules).not.toContain('type-empty');
  expect(failedRules).not.toContain('subject-empty');
}

test.each([
  ['fix retry once', 'Add a colon after the type.', 'fix: retry once'],
  ['fix(api) retry once', 'Add a colon after the type.', 'fix(api): retry once'],
  ['fix; retry once', 'Add a colon after the type.', 'fix: retry once'],
  ['docs：说明缓存', 'Replace the full-width colon with ":".', 'docs: 说明缓存'],
  [
    'docs（api）: explain',
    'Replace the full-width brackets around the scope with "(" and ")".',
    'docs(api): explain',
  ],
  ['fix:retry once', 'Add a space after the colon.', 'fix: retry once'],
  ['[ACME-7] fix:retry once', 'Add a space after the colon.', '[ACME-7] fix: retry once'],
  ['fix:\u00a0retry once', 'Use a plain space after the colon.', 'fix: retry once'],
  ['fix : retry once', 'Remove the space before the colon.', 'fix: retry once'],
  ['fix (api): retry once', 'Remove the space before the scope.', 'fix(api): retry once'],
  [
    'fix[api]: retry once',
    'Put the scope in round brackets, not in square brackets.',
    'fix(api): retry once',
  ],
  ['fix(api: retry once', 'Close the scope with ")".', 'fix(api): retry once'],
  ['fix!(api): retry once', 'Move the "!" after the scope.', 'fix(api)!: retry once'],
  [' fix: retry once', 'Remove the space at the start.', 'fix: retry once'],
  ['\uFEFFfix: retry once', 'Remove the byte-order mark', 'fix: retry once'],
  ['"fix: retry once"', 'Remove the quotes around the header.', 'fix: retry once'],
  ['📚 docs: ACME-7 explain', 'Remove the emoji before the type.', 'docs: ACME-7 explain'],
  ['♻️refactor: split', 'Remove the emoji before the type.', 'refactor: split'],
  [':bug: fix: retry once', 'Remove the emoji before the type.', 'fix: retry once'],
  ['[ACME-7] 📚 docs: explain', 'Remove the emoji before the type.', '[ACME-7] docs: explain'],
  [
    ' fix :retry',
    'Remove the space at the start. Remove the space before the colon. Add a space after the colon.',
    'fix: retry',
  ],
  [
    '[Backport 1.x] docs: ACME-7 explain',
    'Move the text that is before the type.',
    'docs: ACME-7 explain [Backport 1.x]',
  ],
])('says how to correct %j, and has a fix', async (message, suggestion, fixed) => {
  const findings = getFindings(headerPattern, message);
  expect(renderError(findings)).toContain(suggestion);
  expect(findings).toMatchObject([{ fix: { header: fixed } }]);
  await expectOnlyThisRuleToExplain(message);
  expect(await lint(fixed)).toEqual({});
});

test.each([
  ['fix:', 'Add a subject after the colon.', 'fix: say what changed'],
  ['fix: ACME-7', 'Add a subject after the colon.', 'fix: ACME-7 say what changed'],
  ['Retry once', 'Start the header with a type and a colon.', 'fix: retry once'],
])(
  'shows an example for %j, because a fix would have to make up text',
  async (message, suggestion, example) => {
    const findings = getFindings(headerPattern, message);
    expect(renderError(findings)).toContain(`${suggestion} For example: "${example}"`);
    expect(findings[0].fix).toBeUndefined();
    await expectOnlyThisRuleToExplain(message);
    expect(await lint(example)).toEqual({});
  },
);

test.each([
  ['hot-fix: stop the crash', 'type-enum'],
  ['docs: ACME-7 Explain the cache', 'subject-case'],
  ['docs: ACME-7 explain the cache.', 'subject-full-stop'],
])('%j fails only the rule %s', async (message, rule) => {
  expect(Object.keys(await lint(message))).toEqual([rule]);
});

test.each([{ types: ['✨ feat', 'fix'] }, { rules: { 'type-enum': [2, 'always', ['✨ feat', 'fix']] } }])(
  'accepts an emoji that is a part of a type, with %j',
  async (options) => {
    expect(await lint('✨ feat: add an export', options)).toEqual({});
    expect(Object.keys(await lint('🐛 fix: retry once', options))).toEqual(['type-enum']);
  },
);

describe('a header template', () => {
  const header = '[{ticket}] {type}({scope})!: {subject}';

  test.each(['[ACME-7] fix: retry', '[ACME-7] fix(api)!: retry', 'fix: retry [skip ticket]'])(
    'accepts %j',
    async (message) => {
      expect(await lintText(message, { header })).toEqual({});
    },
  );

  test.each([
    ['{type}({scope})!: {subject} [{ticket}]', 'fix: retry [ACME-7] [skip version] [skip ci]'],
    ['{type}({ticket})!: {subject}', 'chore(deps): bump lib'],
    ['[{type}] {subject}', 'chore(release): publish'],
  ])('%j accepts skip keywords and the headers that tools write: %j', async (template, message) => {
    expect(await lintText(message, { header: template })).toEqual({});
  });

  test('is used for the fix of a header in the default format', () => {
    const settings = { header: '{type}/{scope} - {subject}' };
    const findings = getFindings(headerPattern, 'fix(api): retry', { settings });
    expect(renderError(findings)).toContain('The header does not match the format "type/scope - subject".');
    expect(findings).toMatchObject([{ fix: { header: 'fix/api - retry' } }]);
  });

  test.each([
    ['{type}: {title}', 'The template has the unknown field {title}.'],
    ['{type}:', 'The template has no {subject}.'],
  ])('%j is invalid', async (template, reason) => {
    const result = lint('fix: retry', { header: template });
    await expect(result).rejects.toThrow('defineConfig: header ');
    await expect(result).rejects.toThrow(reason);
  });
});

describe("a team's own headerPattern", () => {
  const createParser = (pattern, headerCorrespondence = ['type', 'ticket', 'subject']) => ({
    headerPattern: pattern,
    headerCorrespondence,
  });
  const lintWith = (parserOpts, message) => lint(message, { parserPreset: { parserOpts } });

  test('must match, even if the header marks a breaking change', async () => {
    const parser = createParser(/^(\w+)!?: \[(REF-\d+)\] (.+)$/);
    expect(await lintWith(parser, 'docs: [REF-1] explain')).toEqual({});
    expect(await lintWith(parser, 'docs: explain REF-1')).toHaveProperty(RULE);
    expect((await lintWith(parser, 'feat!: explain'))[RULE]).toContain(
      'The header does not match the headerPattern of this project, which accepts headers such as "fix: [REF-123] say what changed".',
    );
  });

  test('is used for the fix', () => {
    const parser = createParser(/^(\w+)!?: \[(REF-\d+)\] (.+)$/);
    expect(getFindings(headerPattern, 'docs: explain REF-1', { settings: { parser } })).toMatchObject([
      { fix: { header: 'docs: [REF-1] explain' } },
    ]);
  });

  test('may be a string, as in a JSON config', async () => {
    const parser = createParser(String.raw`^(\w+): \[(REF-\d+)\] (.+)$`, 'type, ticket, subject');
    expect(await lintWith(parser, 'docs: [REF-1] explain')).toEqual({});
    expect(await lintWith(parser, 'docs: explain')).toHaveProperty(RULE);
  });

  test.each([
    [
      /^(\w+): \[(REF-\d+)\] (.+)$/g,
      'has the g flag, so the parser cannot read its groups. Remove the flag.',
    ],
    [
      /^(\w+): \[(?:REF-\d+)\] (.+)$/,
      'The header matches the headerPattern, but the parser finds no subject in it.',
    ],
  ])('%s is reported as the cause of the error', async (pattern, error) => {
    expect((await lintWith(createParser(pattern), 'docs: [REF-1] explain'))[RULE]).toContain(error);
  });
});

test('with "never", the header must not match', () => {
  expect(getError(headerPattern, 'fix: retry', { when: 'never' })).toBe(
    'The header must not match the format "type(scope)!: subject".',
  );
});

test('throws if it is given options', () => {
  expect(() => getError(headerPattern, 'fix: retry', { value: /x/ })).toThrow('takes no options');
});
