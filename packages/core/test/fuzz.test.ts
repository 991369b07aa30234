// Runs the header grammar and the scanners on random text. The tests do not measure time. With input of this size, a
// pattern that backtracks without a limit would never finish, and the test would time out.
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

const WORDS = ['fix', 'ACME-7', 'A', '#1', 'a/b', 'https://x/issues/', '[skip version]', '[skip', '1'];
const SYMBOLS = ['✨', ':bug:', '说', '\uD83D'];
const SEPARATORS = [' ', ': ', ', ', ' - ', ...'()[]!:-,./_#\t'];
const randomText = (maxLength) =>
  fc
    .array(fc.constantFrom(...WORDS, ...SYMBOLS, ...SEPARATORS), { minLength: 1, maxLength })
    .map((parts) => parts.join(''));

const SETTINGS = [
  {},
  { header: '[{ticket}] {type}({scope})!: {subject}' },
  { header: '{type}/{scope} {subject} ({ticket})', ticket: { pattern: '[A-Z]+-\\d+|#\\d+' } },
].map((overrides) => ({ ...DEFAULT_SETTINGS, parser: 'grammar', ...overrides }));

function expectConsistentResults(text, settings) {
  const grammar = getGrammar(settings);
  const message = parseMessage(text, settings);
  const { header } = message;
  const getGroups = (match) => match && [...match].map((group) => group || undefined);
  for (const pattern of [grammar.getHeaderPattern(), grammar.getBreakingHeaderPattern() ?? /^$/])
    expect(getGroups(header.match(pattern))).toEqual(getGroups(pattern.exec(header)));
  const [, type, , subject] = header.match(grammar.getHeaderPattern()) ?? [];
  if (message.type !== undefined) expect([type, subject]).toEqual([message.type, message.subject]);
  else {
    const { corrected } = diagnoseHeader(header, (candidate) => grammar.parse(candidate) && candidate, [
      'fix',
    ]);
    if (corrected !== undefined) expect(grammar.parse(corrected)).toBeDefined();
  }
  for (const ticket of findTickets(text, settings.ticket))
    if (!text.startsWith(ticket.text, ticket.index)) expect.fail(ticket.text);
  expect(locateTickets(message, settings.ticket).length).toBeLessThanOrEqual(text.length);
  const { requests } = scanSkipKeywords(message, getSkipKeywords(settings.skip));
  if (requests.length > 0) expect(text).toContain('[skip version]');
}

test('the grammar, the parser pattern and the scanners agree on any text', () => {
  fc.assert(
    fc.property(
      fc.constantFrom('', 'fix: '),
      randomText(14),
      randomText(6),
      fc.constantFrom(...SETTINGS),
      (start, header, line, settings) => expectConsistentResults(`${start}${header}\n\n${line}`, settings),
    ),
    { seed: 7, numRuns: 3000 },
  );
});

test('the grammar and the scanners finish on repeated text that is as long as a header may be', () => {
  const starts = fc.constantFrom('', 'fix', 'fix(', 'fix: ', 'fix: x ', 'fix: [');
  fc.assert(
    fc.property(
      starts,
      randomText(3),
      randomText(2),
      fc.constantFrom(...SETTINGS),
      (start, part, end, settings) => {
        const long = part.repeat((LIMITS.headerCharacters - 100) / part.length) + end;
        expectConsistentResults(`${start}${long}\n\n${long}`, settings);
      },
    ),
    { seed: 7, numRuns: 150 },
  );
});

test('a message or a header that is too large is rejected', () => {
  expect(findSizeProblem(`fix: x\n\n${'x'.repeat(LIMITS.messageCharacters - 8)}`)).toBeUndefined();
  expect(findSizeProblem(`fix: x\n\n${'x'.repeat(LIMITS.messageCharacters)}`)).toContain(
    'over the limit of 1000000',
  );
  expect(findSizeProblem('x'.repeat(LIMITS.headerCharacters + 1))).toContain('Move the details to the body');
});
