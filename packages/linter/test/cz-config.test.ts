import { createRequire } from 'node:module';
import { createTextTarget } from '@commitpact/repo';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { getErrorsByRule, loadTestLinter } from '../../../test/support/linter.ts';
import { Repo, createScratchFolder } from '../../../test/support/repo.ts';

const require = createRequire(new URL('../../../test/package.json', import.meta.url));
const folderWith = (files) => new Repo(createScratchFolder()).save(files);
const moduleOf = (config) => `module.exports = ${JSON.stringify(config)};\n`;
const linterOf = (config) => loadTestLinter({}, folderWith({ '.cz-config.js': moduleOf(config) }).dir);
const lint = async (config, message) =>
  getErrorsByRule(await (await linterOf(config)).lint(message, createTextTarget()));

const types = ['feat', 'fix', 'docs', 'WIP'].map((value) => ({ value, name: `${value}: what it is for` }));
const tickets = {
  allowTicketNumber: true,
  isTicketNumberRequired: true,
  ticketNumberPrefix: 'T-',
  ticketNumberRegExp: '\\d{1,5}',
};
const scoped = { scopes: [{ name: 'api' }, 'web'], scopeOverrides: { docs: [{ name: 'readme' }] } };

test.each([
  [{}, 'WIP: ACME-7 half a parser', 'chore: ACME-7 tidy', 'type-enum'],
  [{}, 'docs: ACME-7 explain', 'docs: explain', 'ticket-reference'],
  [{ allowTicketNumber: false }, 'docs: explain', 'docs explain', 'header-pattern'],
  [{ allowTicketNumber: true }, 'docs: support node 22', 'docs: explain ACME-7', 'ticket-reference'],
  [
    { allowTicketNumber: true, isTicketNumberRequired: true },
    'docs: 12 explain',
    'docs: support node 22',
    'ticket-reference',
  ],
  [tickets, 'docs: T-12 explain', 'docs: T-123456 explain', 'ticket-reference'],
  [tickets, 'docs: T-12 explain', 'docs: explain T-12', 'ticket-reference'],
  [{ ...tickets, isTicketNumberRequired: false }, 'docs: explain', 'docs: explain T-12', 'ticket-reference'],
  [
    { ...tickets, fallbackTicketNumber: 'NONE' },
    'docs: T-NONE explain',
    'docs: T-SOME explain',
    'ticket-reference',
  ],
  [
    { ...tickets, ticketNumberPrefix: '[T-', ticketNumberSuffix: ']', prependTicketToHead: true },
    '[T-12] docs: explain',
    'docs: [T-12] explain',
    'ticket-reference',
  ],
  [scoped, 'fix(web): ACME-7 retry', 'fix(readme): ACME-7 retry', 'scope-enum'],
  [scoped, 'docs(readme): ACME-7 explain', 'docs(api): ACME-7 explain', 'scope-enum'],
  [{ ...scoped, allowCustomScopes: true }, 'docs(db): ACME-7 explain', 'test(db): ACME-7 try', 'type-enum'],
  [{ allowBreakingChanges: ['feat'] }, 'feat!: ACME-7 drop', 'docs!: ACME-7 drop', 'breaking-type-enum'],
  [
    { allowBreakingChanges: ['feat'], breakingPrefix: 'GONE:' },
    'feat: ACME-7 drop\n\nGONE:\nit',
    'docs: ACME-7 drop\n\nGONE:\nit',
    'breaking-type-enum',
  ],
  [{ subjectLimit: 10 }, 'docs: ACME-7 explain it', 'docs: ACME-7 explain all', 'subject-max-length'],
  [{ upperCaseSubject: true }, 'docs: ACME-7 Explain the API', 'docs: ACME-7 explain', 'subject-case'],
  [
    { typePrefix: '[', typeSuffix: ']', subjectSeparator: ' - ' },
    '[docs](api) - ACME-7 explain',
    'docs: ACME-7 explain',
    'header-pattern',
  ],
])('%j accepts %j and rejects %j', async (config, good, bad, rule) => {
  expect(await lint({ types, ...config }, good)).toEqual({});
  expect(await lint({ types, ...config }, bad)).toHaveProperty(rule);
});

describe('the file', () => {
  const config = { types: ['mine'] };
  const esm = `export default ${JSON.stringify(config)};\n`;
  const isModule = { 'package.json': { type: 'module' } };

  test.each(
    Object.entries({
      'as JSON': { '.cz-config.json': config },
      'as .cjs': { ...isModule, '.cz-config.cjs': moduleOf(config) },
      'as .mjs': { '.cz-config.mjs': esm },
      'in .config': { '.config/cz-config.js': moduleOf(config) },
      'as CommonJS in an ES module project': { ...isModule, '.cz-config.js': moduleOf(config) },
      'as an ES module in a CommonJS project': { 'package.json': { type: 'commonjs' }, '.cz-config.js': esm },
      'with a byte-order mark': { '.cz-config.json': `\uFEFF${JSON.stringify(config)}` },
      'in UTF-16': { '.cz-config.js': Buffer.from(`\uFEFF${moduleOf(config)}`, 'utf16le') },
      'as an ES module in UTF-16': { '.cz-config.mjs': Buffer.from(`\uFEFF${esm}`, 'utf16le').swap16() },
      'where package.json names it': {
        'package.json': { config: { 'cz-customizable': { config: 'tools/cz' } } },
        'tools/cz.js': moduleOf(config),
      },
    }),
  )('is found from a subfolder %s', async (_, files) => {
    const { settings } = await loadTestLinter(
      {},
      folderWith({ ...files, 'src/deep/x': '' }).path('src/deep'),
    );
    expect(settings.types).toEqual(['mine']);
  });

  test.each([
    ['module.exports = {\n  types: [,\n};', /\.cz-config\.js cannot be loaded: .* \(line 3\)\. Fix the file/],
    ['', '.cz-config.js exports no settings'],
    [
      moduleOf({ types: ['fix', { alue: 'chore', name: 'chore' }] }),
      'types[1] has no "value". Its keys are ["name","alue"]',
    ],
    [moduleOf({ ticketNumberRegExp: '(' }), 'ticketNumberRegExp cannot be used'],
  ])('is an error when it holds %j', async (text, error) => {
    await expect(async () => loadTestLinter({}, folderWith({ '.cz-config.js': text }).dir)).rejects.toThrow(
      error,
    );
  });
});

test('commitlint-config-cz gives the same types and scopes', async () => {
  const config = {
    types,
    scopes: [{ name: 'api' }, { name: 'web' }],
    scopeOverrides: { fix: [{ name: 'merge' }, { name: 'api' }] },
  };
  const { rules } = require('commitlint-config-cz/lib/config').get(config);
  expect(Object.keys(rules)).toEqual(['scope-enum', 'type-enum']);
  expect((await linterOf(config)).config.rules).toMatchObject(rules);
});

test('every message that cz-customizable builds from valid answers passes', async () => {
  const buildCommit = createRequire(import.meta.url)('cz-customizable/lib/build-commit');
  const maybe = (...values) => fc.constantFrom(undefined, ...values);
  const configs = fc.record({
    types: fc.constantFrom(types, [
      { value: '✨ feat' },
      { value: ':bug: fix' },
      { value: '🔥' },
      { value: '新功能' },
    ]),
    scopes: maybe(['api', 'Web App']),
    allowCustomScopes: maybe(true),
    allowTicketNumber: fc.boolean(),
    isTicketNumberRequired: maybe(true),
    ticketNumberPrefix: maybe('T-', '[ACME-', '#', 'refs ', '(', '<'),
    ticketNumberSuffix: maybe(']', ':', ')', ' -', '>'),
    ticketNumberRegExp: maybe('\\d{1,5}', '^(\\d+)$'),
    fallbackTicketNumber: maybe('NONE'),
    prependTicketToHead: maybe(true),
    typePrefix: maybe('[', '<'),
    typeSuffix: maybe(']', '>'),
    subjectSeparator: maybe(' - ', ' ', ':', '：'),
    subjectLimit: maybe(30, 120),
    upperCaseSubject: maybe(true),
    allowBreakingChanges: maybe(['feat', 'fix', '✨ feat']),
    breakingPrefix: maybe('INCOMPATIBLE:'),
    footerPrefix: maybe('Closes', ''),
  });
  const long = 'a "long" line & more! '.repeat(12);
  const typed = fc.record({
    pick: fc.nat(11),
    subject: fc.constantFrom('handle it', 'take "a" & b! as <c> for `$d`', '处理缓存', 'use the API (again)'),
    hasTicket: fc.boolean(),
    body: maybe('One.|Two.', long),
    breaking: maybe('it is gone', long),
    footer: maybe('#31, #34', long),
  });

  await fc.assert(
    fc.asyncProperty(configs, fc.array(typed, { minLength: 4, maxLength: 4 }), async (given, attempts) => {
      const config = JSON.parse(JSON.stringify(given));
      const linter = await linterOf(config);
      for (const { pick, subject, hasTicket, breaking, ...rest } of attempts) {
        const { value: type } = config.types[pick % config.types.length];
        const answers = {
          ...rest,
          type,
          scope: config.scopes?.[pick % 3],
          ticketNumber:
            config.allowTicketNumber && (hasTicket || config.isTicketNumberRequired) ? '123' : undefined,
          subject: config.upperCaseSubject ? subject[0].toUpperCase() + subject.slice(1) : subject,
          breaking: config.allowBreakingChanges?.includes(type) ? breaking : undefined,
        };
        const message = buildCommit(answers, config);
        expect(getErrorsByRule(await linter.lint(message, createTextTarget())), message).toEqual({});
      }
    }),
    { seed: 3, numRuns: 80 },
  );
});
