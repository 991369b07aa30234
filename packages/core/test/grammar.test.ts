import { CommitParser } from 'conventional-commits-parser';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DEFAULT_GRAMMAR, createGrammar, createParserOptions } from '../src/index.ts';

describe('the default grammar', () => {
  test.each([
    ['fix: retry once', { type: 'fix', scope: undefined, subject: 'retry once', tickets: [] }],
    ['feat(api)!: drop it', { type: 'feat', scope: 'api', isBreaking: true, subject: 'drop it' }],
    ['fix(a): call b(c): d', { scope: 'a', subject: 'call b(c): d' }],
    ['fix(app/(auth)): sign in', { scope: 'app/(auth)' }],
    ['hot-fix: stop it', { type: 'hot-fix' }],
    ['✨ feat: add it', { type: '✨ feat' }],
    ['ACME-7: fix: retry', { type: 'fix', tickets: ['ACME-7'], subject: 'retry' }],
    ['[ACME-7][ACME-8] fix: retry', { tickets: ['ACME-7', 'ACME-8'] }],
    ['[ACME-7]fix: retry', { tickets: ['ACME-7'] }],
    ['ACME-7, ACME-8 - fix: retry', { tickets: ['ACME-7', 'ACME-8'] }],
    ['fix: [ACME-7, ACME-8] retry', { tickets: ['ACME-7', 'ACME-8'], subject: 'retry' }],
    ['fix: ACME-7 ACME-8: retry', { tickets: ['ACME-7', 'ACME-8'], subject: 'retry' }],
    ['fix: ACME-7 - retry', { subject: 'retry' }],
    ['fix: ACME-7说明', { subject: '说明' }],
    ['fix: retry ACME-7 (#321)', { tickets: ['ACME-7', '#321'], subject: 'retry' }],
    ['fix: retry (see ACME-7)', { tickets: [], subject: 'retry (see ACME-7)' }],
    ['fix: read UTF-8', { tickets: [], subject: 'read UTF-8' }],
    ['fix(ACME-7): retry', { scope: 'ACME-7', tickets: [] }],
  ])('reads %j', (header, fields) => {
    expect(DEFAULT_GRAMMAR.parse(header)).toMatchObject(fields);
  });

  test.each([
    'retry',
    'fix:retry',
    'fix: ',
    'fix: ACME-7',
    'fix: [ACME-7] #12',
    'ACME-7: retry',
    ' fix: retry',
    '[WIP] fix: retry',
  ])('rejects %j', (header) => expect(DEFAULT_GRAMMAR.parse(header)).toBeUndefined());
});

test.each([
  [/t(\d+)/i, 'T12'],
  ['^(?<key>[a-z]+)_\\d+$', 'web_4'],
  [/[a-z]{2}\d+/gi, 'Ab12'],
])(
  'the ticket pattern %s, with its groups, anchors and flags, does not disturb the other fields',
  (pattern, ticket) => {
    const parser = new CommitParser(createParserOptions(createGrammar({ ticket: { pattern } })));
    expect(parser.parse(`${ticket} fix(api): retry`)).toMatchObject({
      type: 'fix',
      scope: 'api',
      subject: 'retry',
      ticket,
    });
  },
);

test.each([
  ['{type}: {title}', 'The template has the unknown field {title}.'],
  ['{type}({scope})', 'The template has no {subject}.'],
  ['{ticket} {type}: {subject} {ticket}', 'The template has {ticket} twice.'],
])('the template %j is rejected', (template, error) => {
  expect(() => createGrammar({ template })).toThrow(error);
});

const TEMPLATES = {
  '{type}({scope})!: {subject}': 'fix: retry',
  '[{ticket}] {type}({scope})!: {subject}': 'fix: retry',
  '{ticket} [{type}]({scope})! {subject}': '[fix] retry',
  '{ticket}: {type}({scope})!: {subject}': 'fix: retry',
  '{ticket} | {type} ({scope})!: {subject}': 'fix: retry',
  '{type}({scope})!: [{ticket}] {subject}': 'fix: retry',
  '{type}({scope})!: {ticket} - {subject}': 'fix: retry',
  '{type}({scope})[{ticket}]!: {subject}': 'fix: retry',
  '{type}({scope})!: {subject} ({ticket})': 'fix: retry',
  '{type}({ticket})!: {subject}': 'fix: retry',
  '{type}/{scope}!: {subject}': 'fix: retry',
  '{type}!: [{scope}] {subject}': 'fix: retry',
  '[{scope}] {type}!: {subject}': 'fix: retry',
  '[{type}]({scope})! - {subject}': '[fix] - retry',
};

test.each(Object.entries(TEMPLATES))(
  '%s leaves out the empty fields with their brackets',
  (template, header) => {
    expect(
      createGrammar({ template }).format({ type: 'fix', isBreaking: false, tickets: [], subject: 'retry' }),
    ).toBe(header);
  },
);

const word = fc.oneof(
  fc.stringMatching(/^[a-z]{1,8}$/),
  fc.constantFrom('größe', '说明', 'вход', 'a(b)', '"x"', 'UTF-8', 'v2'),
);
const middleWord = fc.oneof(word, fc.constantFrom('ACME-9', '#3', ':', '!', '(x):', '[y]', '-', '$&', '\\'));
const fields = fc.record({
  type: fc.constantFrom('feat', 'fix', 'WIP', 'hot-fix', '✨ feat', 'tech debt'),
  scope: fc.option(fc.constantFrom('api', '@acme/ui', 'a,b', 'ядро'), { nil: undefined }),
  isBreaking: fc.boolean(),
  tickets: fc.array(fc.constantFrom('ACME-7', 'B2B-41', '#12', 'AB#3', 'acme/web#4'), { maxLength: 3 }),
  // Tickets appear only in the middle, because a ticket at the start or the end is not part of the subject.
  subject: fc.oneof(
    word,
    fc.tuple(word, fc.array(middleWord, { maxLength: 4 }), word).map((parts) => parts.flat().join(' ')),
  ),
});

test.each(Object.keys(TEMPLATES))(
  'our grammar and the real parser can read every header formatted with %s',
  (template) => {
    const grammar = createGrammar({ template, types: ['tech debt'] });
    const parser = new CommitParser(createParserOptions(grammar));
    const position = fc.constantFrom('before-type', 'before-subject', 'after-subject');
    fc.assert(
      fc.property(fields, position, (input, ticketPosition) => {
        const expected = { ...input, scope: template.includes('{scope}') ? input.scope : undefined };
        const header = grammar.format(expected, ticketPosition);
        expect(grammar.parse(header)).toMatchObject(expected);
        expect(parser.parse(header)).toMatchObject({
          type: expected.type,
          scope: expected.scope ?? null,
          subject: expected.subject,
          notes: expected.isBreaking ? [{ title: 'BREAKING CHANGE', text: expected.subject }] : [],
        });
      }),
      { seed: 7, numRuns: 150 },
    );
  },
);
