// No clock is read here. At these sizes a scan that backtracks without bound would never end, and so fail the run.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  DEFAULT_SETTINGS,
  LIMITS,
  diagnoseHeader,
  findTickets,
  getGrammar,
  getSkipKeywords,
  findSizeProblem,
  locateTickets,
  parseMessage,
  scanSkipKeywords,
} from '../src/index.ts';

const PARTS = [
  ...[
    'fix',
    'ACME-7',
    'A',
    '#1',
    'a/b',
    'https://x/issues/',
    '[skip version]',
    '[skip',
    '✨',
    ':bug:',
    '说',
    '1',
    '\uD83D',
  ],
  ...[' ', ': ', ', ', ' - ', ...'()[]!:-,./_#\t'],
];
const pieces = (maxLength) =>
  fc.array(fc.constantFrom(...PARTS), { minLength: 1, maxLength }).map((parts) => parts.join(''));

const SETTINGS = [
  {},
  { header: '[{ticket}] {type}({scope})!: {subject}' },
  { header: '{type}/{scope} {subject} ({ticket})', ticket: { pattern: '[A-Z]+-\\d+|#\\d+' } },
].map((own) => ({ ...DEFAULT_SETTINGS, parser: 'grammar', ...own }));

function scan(text, settings) {
  const grammar = getGrammar(settings);
  const message = parseMessage(text, settings);
  const { header } = message;
  const groupsOf = (match) => match && [...match].map((group) => group || undefined);
  for (const pattern of [grammar.headerPattern(), grammar.breakingHeaderPattern() ?? /^$/])
    expect(groupsOf(header.match(pattern))).toEqual(groupsOf(pattern.exec(header)));
  const [, type, , subject] = header.match(grammar.headerPattern()) ?? [];
  if (message.type !== undefined) expect([type, subject]).toEqual([message.type, message.subject]);
  else {
    const { corrected } = diagnoseHeader(header, (each) => grammar.parse(each) && each, ['fix']);
    if (corrected !== undefined) expect(grammar.parse(corrected)).toBeDefined();
  }
  for (const found of findTickets(text, settings.ticket))
    if (!text.startsWith(found.text, found.index)) expect.fail(found.text);
  expect(locateTickets(message, settings.ticket).length).toBeLessThanOrEqual(text.length);
  const { requests: waivers } = scanSkipKeywords(message, getSkipKeywords(settings.skip));
  if (waivers.length > 0) expect(text).toContain('[skip version]');
}

test('the grammar, the parser pattern and the scanners agree on any text', () => {
  fc.assert(
    fc.property(
      fc.constantFrom('', 'fix: '),
      pieces(14),
      pieces(6),
      fc.constantFrom(...SETTINGS),
      (start, header, line, settings) => scan(`${start}${header}\n\n${line}`, settings),
    ),
    { seed: 7, numRuns: 3000 },
  );
});

test('they get through any repetition, up to the limit of a header', () => {
  const starts = fc.constantFrom('', 'fix', 'fix(', 'fix: ', 'fix: x ', 'fix: [');
  fc.assert(
    fc.property(starts, pieces(3), pieces(2), fc.constantFrom(...SETTINGS), (start, pkg, end, settings) => {
      const long = pkg.repeat((LIMITS.headerCharacters - 100) / pkg.length) + end;
      scan(`${start}${long}\n\n${long}`, settings);
    }),
    { seed: 7, numRuns: 150 },
  );
});

test('past the limits, a message is refused', () => {
  expect(findSizeProblem(`fix: x\n\n${'x'.repeat(LIMITS.messageCharacters - 8)}`)).toBeUndefined();
  expect(findSizeProblem(`fix: x\n\n${'x'.repeat(LIMITS.messageCharacters)}`)).toContain(
    'over the limit of 1000000',
  );
  expect(findSizeProblem('x'.repeat(LIMITS.headerCharacters + 1))).toContain('Move the details to the body');
});
