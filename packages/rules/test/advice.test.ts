// Doing what an error says passes that rule.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findTickets } from '@commitpact/core';
import { createTextTarget } from '@commitpact/repo';
import { errorsOf, lintStaged, lintText, linterFor, repoWith } from '../../../test/support/linter.ts';

const TICKET = 'ticket-reference';
const VERSION = 'version-bump-matches-type';

test.each([
  ['docs: ACME–7 explain', {}, 'ACME–7 is no ticket, but ACME-7 is; write "docs: ACME-7 explain"'],
  ['docs: acme-7 explain', {}, 'write "docs: ACME-7 explain"'],
  ['docs: explain ACME 7 again', { projects: ['ACME'] }, 'write "docs: explain ACME-7 again"'],
  ['docs: explain (0din-12)', { projects: ['0DIN'], position: 'scope' }, 'write "docs(0DIN-12): explain"'],
  [
    'docs: explain\n\nRefs: acme_7',
    { projects: ['ACME'] },
    'acme_7 is no ticket, but ACME-7 is; write ACME-7',
  ],
  ['docs: :memo: ACME-7 explain', { position: 'before-subject' }, 'write "docs: ACME-7 :memo: explain"'],
  ['docs: explain [ACME-7] (#12)', { position: 'scope' }, 'write "docs(ACME-7): explain (#12)"'],
  ['docs: explain node-20 and HTTP 404', {}, 'but has none'],
])('%j under %j gets the advice %j', async (message, ticket, advice) => {
  expect((await lintText(message, { ticket }))[TICKET]).toContain(advice);
});

test('text before the type is moved, and no second type is made up', async () => {
  expect((await lintText('[Backport 1.x] docs: ACME-7 explain'))['header-pattern']).toContain(
    'it has text before the type; write "docs: ACME-7 explain [Backport 1.x]"',
  );
});

test.each(['0DIN', 'x', 'UTF', 'my-app', 'R&D'])(
  'the key %s counts wherever a ticket may stand',
  async (key) => {
    for (const [position, form] of Object.entries({
      'before-type': '% docs: explain',
      scope: 'docs(%): explain',
      'before-subject': 'docs: % explain',
      'after-subject': 'docs: explain (%) (backport #12 to release/1.x)',
    }))
      expect(
        await lintText(form.replace('%', `${key}-12`), { ticket: { projects: [key], position } }),
      ).toEqual({});
  },
);

/** The message after doing what the first remedy of `error` says. */
function follow(message, error) {
  const [, ...rest] = message.split('\n');
  const footer = /add (?:a last line like )?"(.*?)"/.exec(error)?.[1];
  const whole = /write (?:it like )?"(.*)"/.exec(error)?.[1];
  const [, wrong, right] = /^(.*?) is no (?:ticket|skip keyword).*; write (\[.*\]|[^\s,]+)/.exec(error) ?? [];
  if (footer) return `${message}\n\n${footer}`;
  if (whole) return [whole, ...rest].join('\n');
  if (right) return message.replace(wrong, right);
  throw new Error(`no advice to follow in: ${error}`);
}

const tickets = fc.constantFrom(
  '',
  'ACME-7',
  '[ACME-7]',
  '(ACME-7)',
  'ACME–7',
  'acme-7',
  'ACME 7',
  'OTHER-3',
  '#12',
);
const messages = fc
  .record({
    ticket: tickets,
    place: fc.constantFrom('first', 'scope', 'start', 'middle', 'end', 'footer'),
    scope: fc.constantFrom('', 'api'),
    colon: fc.constantFrom(': ', ': ', ': ', '!: ', ':', ' : '),
    lead: fc.constantFrom('', ':memo: '),
    tail: fc.constantFrom('', ' (#45)', ' [skip ci]', ' [skip verson]', ' (backport #3 to 1.x)'),
  })
  .map(({ ticket, place, scope, colon, lead, tail }) => {
    const at = (where) => (place === where ? ticket : '');
    const scopes = [scope, at('scope').replace(/[[\]()]/g, '')].filter(Boolean).join(', ');
    const words = [
      at('first'),
      `docs${scopes && `(${scopes})`}${colon}${lead}${at('start')}`.trim() +
        (colon === ':' && !lead && !at('start') ? 'explain' : ' explain'),
      at('middle'),
      'it',
      at('end'),
    ];
    return words.filter(Boolean).join(' ') + tail + (at('footer') && `\n\nRefs: ${ticket}`);
  });
const LAYOUTS = [
  ...['anywhere', 'before-type', 'scope', 'before-subject', 'after-subject', 'footer'].flatMap((position) => [
    { ticket: { position } },
    { ticket: { position, projects: ['ACME'] } },
  ]),
  { header: '[{ticket}] {type}({scope})!: {subject}' },
  { header: '{type}({scope})!: {subject} ({ticket})', ticket: { projects: ['ACME'] } },
];

test.each(LAYOUTS)('advice on a message works under %j', async (options) => {
  const linter = await linterFor(options);
  const lint = async (message) => errorsOf(await linter.lint(message, createTextTarget()));
  const count = (text) => findTickets(text.split('\n')[0], { projects: ['ACME'] }).length;
  await fc.assert(
    fc.asyncProperty(messages, async (message) => {
      const errors = await lint(message);
      // A ticket has no place in a header that cannot be read.
      for (const rule of errors['header-pattern'] ? ['header-pattern'] : [TICKET, 'skip-keyword']) {
        if (!errors[rule] || errors[rule].endsWith('write it in that form')) continue;
        const mended = follow(message, errors[rule]);
        expect((await lint(mended))[rule], `${errors[rule]}\n${mended}`).toBeUndefined();
        // One that stands in the sentence stays there, since it is one of its words.
        expect(count(mended.replace(/explain \S+ it/, '')), mended).toBeLessThan(2);
      }
    }),
    { seed: 10, numRuns: 150 },
  );
});

const FILES = {
  'package.json': [
    (version) => ({ version }),
    [
      '0.4.2',
      '1.2.3',
      '1.2.4-beta3',
      '1.3.0-rc.1',
      '1.3.0-alpha',
      '1.3.3',
      '2.0.0-0',
      '2.0.0-beta9',
      '3.0.0',
    ],
  ],
  'pyproject.toml': [
    (version) => `[project]\nversion = "${version}"\n`,
    ['0.4', '1.2.3', '1.2.3.post1', '1.2.4.dev0', '1.3.0a1', '1.3.0rc1', '1.3.0rc2.dev1', '1!0.1.0', '2.1'],
  ],
  'pom.xml': [
    (version) => `<project><version>${version}</version></project>`,
    [
      '1.0-SNAPSHOT',
      '1.2.3',
      '1.2.3.Final',
      '1.2.4-SNAPSHOT',
      '1.3.0-M1',
      '1.3.0-RC2',
      '1.3.0-SNAPSHOT',
      '2.0.1',
    ],
  ],
  VERSION: [String, ['7', '1.2', '1.2.3.4', '1.2.3', '1.3.0rc1', '1.3.0-beta.2', '2026.12.2']],
};

test.each(Object.entries(FILES))(
  'each version that is advised for %s passes',
  async (file, [text, versions]) => {
    const situations = fc.record({
      tried: fc.array(fc.constantFrom(...versions), { minLength: 3, maxLength: 3 }),
      message: fc.constantFrom('docs: x', 'fix: x', 'feat: x', 'feat!: x', 'chore: release'),
      version: fc.record(
        {
          strategy: fc.constantFrom('commit', 'branch', 'release'),
          zeroMajor: fc.constantFrom('shift', 'strict'),
          scheme: fc.constant('calver'),
        },
        { requiredKeys: ['strategy'] },
      ),
    });
    const repo = repoWith({ 'package.json': null });
    let followed = 0;
    await fc.assert(
      fc.asyncProperty(situations, async ({ tried: [from, ...tried], message, version }) => {
        repo
          .stage({ [file]: text(from) })
          .record('chore: start')
          .record('feat: earlier');
        const lint = async (to) =>
          (await lintStaged(repo.stage({ [file]: text(to) }), message, { ticket: false, version }))[VERSION];
        for (const to of tried) {
          const error = await lint(to);
          if (!error || error.includes('which is not')) continue;
          for (const advised of /set it (?:back )?to (.*?)(?: \(|, or add)/.exec(error)[1].split(/, | or /)) {
            expect(await lint(advised), error).toBeUndefined();
            followed++;
          }
        }
      }),
      { seed: 10, numRuns: 14 },
    );
    expect(followed).toBeGreaterThan(5);
  },
);
