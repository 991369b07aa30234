import { describe, expect, test } from 'vitest';
import { lintText } from '../../../../test/support/linter.ts';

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
])('accepts %j', async (message) => {
  expect(await lint(message)).toEqual({});
});

test.each([
  ['fix retry once', 'it has no colon after the type', 'fix: retry once'],
  ['fix(api) retry once', 'it has no colon after the type', 'fix(api): retry once'],
  ['fix; retry once', 'it has no colon after the type', 'fix: retry once'],
  ['docs：说明缓存', 'it has a full-width colon', 'docs: 说明缓存'],
  ['docs（api）: explain', 'its scope has full-width brackets', 'docs(api): explain'],
  ['fix:retry once', 'it has no space after the colon', 'fix: retry once'],
  ['[ACME-7] fix:retry once', 'it has no space after the colon', '[ACME-7] fix: retry once'],
  ['fix:\u00a0retry once', 'the space after the colon is not a plain one', 'fix: retry once'],
  ['fix : retry once', 'it has a space before the colon', 'fix: retry once'],
  ['fix (api): retry once', 'it has a space before the scope', 'fix(api): retry once'],
  ['fix[api]: retry once', 'its scope is in square brackets', 'fix(api): retry once'],
  ['fix(api: retry once', 'its scope is not closed', 'fix(api): retry once'],
  ['fix!(api): retry once', 'its ! stands before the scope', 'fix(api)!: retry once'],
  [' fix: retry once', 'it starts with a space', 'fix: retry once'],
  ['\uFEFFfix: retry once', 'byte-order mark', 'fix: retry once'],
  ['"fix: retry once"', 'it is in quotes', 'fix: retry once'],
  ['📚 docs: ACME-7 explain', 'it starts with an emoji that no type has', 'docs: ACME-7 explain'],
  ['♻️refactor: split', 'it starts with an emoji that no type has', 'refactor: split'],
  [':bug: fix: retry once', 'it starts with an emoji that no type has', 'fix: retry once'],
  ['[ACME-7] 📚 docs: explain', 'emoji', '[ACME-7] docs: explain'],
  ['fix:', 'it has no subject', 'fix: say what changed'],
  ['fix: ACME-7', 'it has no subject', 'fix: ACME-7 say what changed'],
  ['Retry once', 'it has no type and colon', 'fix: retry once'],
  [
    ' fix :retry',
    'it starts with a space, it has a space before the colon and it has no space after',
    'fix: retry',
  ],
])('names what is wrong with %j and mends it', async (message, cause, mended) => {
  const errors = await lint(message);
  expect(errors[RULE]).toContain(cause);
  expect(errors[RULE]).toContain(
    `write ${/has no (?:type|subject)/.test(cause) ? 'it like ' : ''}"${mended}"`,
  );
  expect(Object.keys(errors)).not.toContain('type-empty');
  expect(Object.keys(errors)).not.toContain('subject-empty');
  expect(await lint(mended)).toEqual({});
});

test('says what was wanted, what was found and the way there', async () => {
  expect(await lint('fix:retry')).toEqual({
    [RULE]:
      'header must match "type(scope)!: subject", but it has no space after the colon; write "fix: retry"',
  });
});

test.each([
  ['hot-fix: stop the crash', 'type-enum'],
  ['docs: ACME-7 Explain the cache', 'subject-case'],
  ['docs: ACME-7 explain the cache.', 'subject-full-stop'],
])('leaves %j to %s', async (message, rule) => {
  expect(Object.keys(await lint(message))).toEqual([rule]);
});

test.each([{ types: ['✨ feat', 'fix'] }, { rules: { 'type-enum': [2, 'always', ['✨ feat', 'fix']] } }])(
  'takes an emoji that a type has, with %j',
  async (options) => {
    expect(await lint('✨ feat: add an export', options)).toEqual({});
    expect(Object.keys(await lint('🐛 fix: retry once', options))).toEqual(['type-enum']);
  },
);

describe('a template', () => {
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
  ])('%j leaves room for markers and bots: %j', async (template, message) => {
    expect(await lintText(message, { header: template })).toEqual({});
  });

  test('moves a ticket to its place', async () => {
    expect(Object.values(await lintText('fix: ACME-7 retry', { header })).join()).toContain(
      '"[ACME-7] fix: retry"',
    );
  });

  test('writes the usual layout in its own', async () => {
    expect((await lint('fix(api): retry', { header: '{type}/{scope} - {subject}' }))[RULE]).toContain(
      'write "fix/api - retry"',
    );
  });

  test.each([
    ['{type}: {title}', '{title} is no field'],
    ['{type}:', 'it has no {subject}'],
  ])('%j is refused', async (template, cause) => {
    await expect(lint('fix: retry', { header: template })).rejects.toThrow(
      `defineConfig: header cannot be used: ${cause}`,
    );
  });
});

describe("a team's own pattern", () => {
  const own = (headerPattern, headerCorrespondence = ['type', 'ticket', 'subject']) => ({
    parserPreset: { parserOpts: { headerPattern, headerCorrespondence } },
  });

  test('is enforced, also on a breaking header', async () => {
    const options = own(/^(\w+)!?: \[(REF-\d+)\] (.+)$/);
    expect(await lint('docs: [REF-1] explain', options)).toEqual({});
    expect((await lint('docs: explain REF-1', options))[RULE]).toContain('write "docs: [REF-1] explain"');
    expect((await lint('feat!: explain', options))[RULE]).toContain(
      String.raw`must match /^(\w+)!?: \[(REF-\d+)\] (.+)$/`,
    );
  });

  test('may be a string, as in a JSON config', async () => {
    const options = own(String.raw`^(\w+): \[(REF-\d+)\] (.+)$`, 'type, ticket, subject');
    expect(await lint('docs: [REF-1] explain', options)).toEqual({});
    expect(await lint('docs: explain', options)).toHaveProperty(RULE);
  });

  test('with the g flag or too few groups is named as the fault', async () => {
    expect((await lint('docs: [REF-1] explain', own(/^(\w+): \[(REF-\d+)\] (.+)$/g)))[RULE]).toContain(
      'remove the flag',
    );
    expect((await lint('docs: [REF-1] explain', own(/^(\w+): \[(?:REF-\d+)\] (.+)$/)))[RULE]).toContain(
      'leaves subject empty',
    );
  });
});

test('never forbids a match, and options are refused', async () => {
  expect((await lint('fix: retry', { rules: { [RULE]: [2, 'never'] } }))[RULE]).toContain('must not match');
  expect((await lint('fix: retry', { rules: { [RULE]: [2, 'always', /x/] } }))[RULE]).toContain(
    'takes no options',
  );
});
