// The tests that call `lintText` also run commitlint's own rules. A ticket must not make one of those fail.
import { describe, expect, test } from 'vitest';
import { lintText } from '../../../../test/support/linter.ts';
import { ticketReference } from '../../src/rule-list.ts';
import { getError, getFindings, renderError } from '../support/check-rule.ts';

const RULE = 'ticket-reference';
const lint = (message, ticket = {}) => lintText(message, { ticket });
const find = (message, ticket = {}, branch = undefined) =>
  getFindings(ticketReference, message, { settings: { ticket }, facts: { branch } });
const check = (...args) => renderError(find(...args));

test.each([
  'docs: ACME-7 explain',
  'docs: B2B-4 explain',
  'docs: MY_APP-4 explain',
  'docs: AB#12 explain',
  'docs: explain (#12)',
  'docs: explain the menu of ACME-7 again',
  'docs(ACME-7): explain',
  'docs: explain\n\nRefs: ACME-7',
  'docs: explain\n\nIt was unclear.\n\nACME-7',
  'docs: explain\n\nCloses #12.',
  'docs: explain\n\nCloses acme/web#12',
  'docs: explain\n\nCloses group/sub/web#12',
  'docs: explain\n\nSee https://tracker.example.com/browse/ACME-7',
  'docs: explain\n\nSee https://git.example.com/acme/web/issues/12',
  'docs: explain\n\nSee https://git.example.com/acme/web/-/issues/12',
  'docs: explain\r\n\r\nRefs: ACME-7\r\n',
])('finds the ticket in %j', async (message) => {
  expect(await lint(message)).toEqual({});
});

test.each([
  'UTF-8',
  'UTF-16LE',
  'ISO-8601',
  'SHA-256',
  'RFC-9110',
  'CVE-2025-12345',
  'CWE-79',
  'GHSA-1234-abcd-5678',
  'RUSTSEC-2024-0001',
  'AES-256',
  'GPL-3.0',
  'ES-2022',
  'MD-5',
  'PEP-440',
  'ERC-20',
  'MPEG-4',
  'ASN-1',
  'acme-12',
  'ACME-foo1',
  'ACME-12x',
  'X-1',
  'C#12',
  '#0',
  '#12ab34',
  '&#39;',
  'https://example.com/page#12',
  'notes.md#12',
])('%s is not a ticket', (word) => {
  expect(check(`docs: explain ${word} here`)).toContain('The message has no ticket.');
});

test('the error for a missing ticket shows an example and the skip keyword', () => {
  expect(check('docs: explain').split('\n')).toEqual([
    'The message has no ticket.',
    'Put a ticket such as ABC-123 in the message.',
    'To skip this check, add [skip ticket] to the message.',
  ]);
});

describe('a mistyped ticket', () => {
  test.each([
    ['docs: ACME–7 explain', {}, 'ACME–7', 'docs: ACME-7 explain'],
    ['docs: acme-7 explain', {}, 'acme-7', 'docs: ACME-7 explain'],
    ['docs: acme-7 explain', { projects: ['ACME', 'ISO'] }, 'acme-7', 'docs: ACME-7 explain'],
    ['docs: explain ACME 7 again', { projects: ['ACME'] }, 'ACME 7', 'docs: explain ACME-7 again'],
  ])('in %j is corrected, with %j', (message, options, written, header) => {
    const findings = find(message, options);
    expect(renderError(findings)).toContain(`${written} is not a valid ticket.\nWrite ACME-7 instead.`);
    expect(findings).toMatchObject([{ fix: { header } }]);
  });

  test('in a footer is corrected there', () => {
    const findings = find('docs: explain\n\nRefs: acme_7', { projects: ['ACME'] });
    expect(renderError(findings)).toContain('acme_7 is not a valid ticket.\nWrite ACME-7 instead.');
    expect(findings).toMatchObject([{ fix: { line: { from: 'Refs: acme_7', to: 'Refs: ACME-7' } } }]);
  });

  test('in the wrong position is corrected and moved', () => {
    expect(find('docs: explain (0din-12)', { projects: ['0DIN'], position: 'scope' })).toMatchObject([
      { fix: { header: 'docs(0DIN-12): explain' } },
    ]);
  });

  test('is not seen in ordinary names with a number', () => {
    expect(check('docs: explain node-20 and HTTP 404')).toContain('The message has no ticket.');
  });
});

describe('the option projects', () => {
  const projects = ['ACME', 'ISO'];

  test('accepts a listed key, even if it is also the name of a standard', async () => {
    expect(await lint('docs: ISO-7 explain', { projects })).toEqual({});
  });

  test('rejects a ticket of another project', async () => {
    expect(await lint('docs: OTHER-7 explain', { projects })).toEqual({
      [RULE]: expect.stringContaining(
        'The message has no ticket of the project ACME or ISO. OTHER-7 is not accepted as a ticket in this project.',
      ),
    });
  });

  test.each(['(#321)', 'XACME-7', 'ACME-x'])('rejects %s', (text) => {
    expect(check(`docs: explain ${text}`, { projects })).toContain('no ticket of the project ACME or ISO');
  });

  test.each(['0DIN', 'x', 'UTF', 'my-app', 'R&D'])('accepts the key %s in every position', async (key) => {
    const headers = {
      'before-type': `${key}-12 docs: explain`,
      scope: `docs(${key}-12): explain`,
      'before-subject': `docs: ${key}-12 explain`,
      'after-subject': `docs: explain (${key}-12) (backport #12 to release/1.x)`,
    };
    for (const [position, header] of Object.entries(headers))
      expect(await lint(header, { projects: [key], position })).toEqual({});
  });
});

describe('the option pattern', () => {
  test.each([
    [/^sc-\d+$/i, 'sc-123'],
    [String.raw`[Ss][Cc]-(\d+)`, 'SC-123'],
  ])('%s replaces the default ticket formats', async (pattern, example) => {
    expect(await lint('docs: sc-12 explain', { pattern })).toEqual({});
    expect(await lint('[Sc-12] docs: explain', { pattern })).toEqual({});
    expect(check('docs: ACME-7 explain', { pattern })).toContain(
      `ACME-7 is not accepted as a ticket in this project.\nPut a ticket such as ${example} in the message.`,
    );
  });

  test("hides the ticket from commitlint's subject rules, even if it is set in rules", async () => {
    const rules = { [RULE]: [2, 'always', { pattern: 'T\\d+' }] };
    expect(await lintText('docs: T12 explain', { rules })).toEqual({});
  });
});

describe('the option position', () => {
  const POSITIONS = [
    ['before-type', '[ACME-7] docs: explain', 'Put ACME-7 before the type.'],
    ['scope', 'docs(ACME-7): explain', 'Put ACME-7 in the scope.'],
    ['before-subject', 'docs: ACME-7 explain', 'Put ACME-7 before the subject.'],
    ['after-subject', 'docs: explain [ACME-7]', 'Put ACME-7 after the subject.'],
    ['footer', 'docs: explain\n\nRefs: ACME-7', 'Add "Refs: ACME-7" as the last line.'],
  ];

  test.each(POSITIONS)(
    '%s accepts %j, and moves any other ticket there',
    async (position, right, suggestion) => {
      expect(await lint(right, { position })).toEqual({});

      const error = `The ticket ACME-7 is not in the right place.\n${suggestion}`;
      const fix = position === 'footer' ? { footer: 'Refs: ACME-7' } : { header: right };
      for (const [, wrong] of POSITIONS.filter(([other]) => other !== position)) {
        expect(check(wrong, { position })).toBe(error);
        expect(find(wrong, { position })).toMatchObject([{ fix }]);
      }

      // A ticket that is a word of the sentence stays there, and the fix adds a copy.
      const findings = find('docs: explain ACME-7 again', { position });
      expect(renderError(findings)).toBe(error);
      const header = right.replace('explain', 'explain ACME-7 again');
      expect(findings).toMatchObject([{ fix: position === 'footer' ? fix : { header } }]);
    },
  );

  test.each([
    ['docs: :memo: ACME-7 explain', 'before-subject', 'docs: ACME-7 :memo: explain'],
    ['docs: explain [ACME-7] (#12)', 'scope', 'docs(ACME-7): explain (#12)'],
  ])('the fix of %j moves only the ticket', (message, position, header) => {
    expect(find(message, { position })).toMatchObject([{ fix: { header } }]);
  });

  test('comes from the header template if that has a ticket', () => {
    const settings = { header: '[{ticket}] {type}({scope})!: {subject}' };
    const findings = getFindings(ticketReference, 'fix: ACME-7 retry', { settings });
    expect(renderError(findings)).toContain('"[ticket] type(scope)!: subject"');
    expect(findings[0].fix.header).toBe('[ACME-7] fix: retry');
  });

  test.each(['docs: explain ACME-7 (#321)', 'docs: explain (ACME-7) [skip ci]'])(
    'after-subject accepts %j',
    async (message) => {
      expect(await lint(message, { position: 'after-subject', projects: ['ACME'] })).toEqual({});
    },
  );

  test.each(['Closes #12, closes #13', 'Fixes ACME-7 and ACME-8', 'Related work items: #12', 'ACME-7 #done'])(
    'footer accepts the line %j',
    async (line) => {
      expect(await lint(`docs: explain\n\n${line}`, { position: 'footer' })).toEqual({});
    },
  );

  test('footer rejects a ticket in a sentence of the body', () => {
    expect(
      check('docs: explain\n\nThe text was wrong since ACME-7 landed.', { position: 'footer' }),
    ).toContain('The ticket ACME-7 is not in the right place.');
  });
});

test('scope-enum ignores a ticket in the scope', async () => {
  expect(await lintText('docs(api, ACME-7): explain', { scopes: ['api'] })).toEqual({});
  expect(await lintText('docs(db, ACME-7): explain', { scopes: ['api'] })).toHaveProperty('scope-enum');
});

test('the options types and required say which commits need a ticket', () => {
  expect(check('docs: explain', { types: ['feat'] })).toBeUndefined();
  expect(check('feat: add', { types: ['feat'] })).toContain('The message has no ticket.');
  expect(check('feat: add', { required: false })).toBeUndefined();
  expect(check('feat: add ACME-7', { required: false, position: 'scope' })).toContain(
    'not in the right place',
  );
});

test('where no ticket is required, a sentence about tickets may end with one', () => {
  const options = { types: ['feat'], position: 'scope' };
  expect(check('chore: change the link from ACME-7 to ACME-8', options)).toBeUndefined();
  expect(check('chore: ACME-7 undo ACME-3 for now', options)).toContain('not in the right place');
});

describe('the name of the branch', () => {
  test.each([
    ['feature/ACME-4711-login', {}, 'ACME-4711'],
    ['feature/acme-4711-login', { projects: ['ACME'] }, 'ACME-4711'],
    ['ACME-12_login', {}, 'ACME-12'],
    ['123-fix-login', {}, '#123'],
    ['ACME-12-3-login', { pattern: 'ACME-[\\w-]+' }, 'ACME-12-3'],
    ['ACME-12-B', { pattern: 'ACME-\\d+-[A-Z]' }, 'ACME-12-B'],
  ])('%s gives the missing ticket', (branch, options, ticket) => {
    const findings = find('docs: explain', options, branch);
    expect(renderError(findings)).toContain(`Put ${ticket} in the message.`);
    expect(findings).toMatchObject([{ fix: { header: `docs: ${ticket} explain` } }]);
  });

  test.each([
    ['ACME-8-login', 'ACME-7'],
    ['acme-8-login', 'ACME-80'],
    ['feature-acme-8-login', 'ACME-7'],
  ])('with matchBranch, %s rejects %s', (branch, ticket) => {
    expect(check(`docs: ${ticket} explain`, { matchBranch: true }, branch)).toContain(
      `The branch ${branch} is for ACME-8, but the message has ${ticket}.`,
    );
  });

  test.each([
    ['ACME-8-login', 'ACME-7 ACME-8'],
    ['SPRINT-42', 'ACME-7'],
    ['upgrade/node-20', 'ACME-7'],
  ])('with matchBranch, %s accepts %s', (branch, tickets) => {
    expect(check(`docs: ${tickets} explain`, { matchBranch: true }, branch)).toBeUndefined();
  });
});

test('with "never", a ticket is an error', () => {
  expect(getError(ticketReference, 'docs: ACME-7 explain', { when: 'never' })).toBe(
    'The message names the ticket ACME-7, but this project does not allow tickets.\nRemove ACME-7.',
  );
  expect(getError(ticketReference, 'docs: explain UTF-8', { when: 'never' })).toBeUndefined();
});
