import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createPatternSample } from '../src/pattern-sample.ts';

test.each([
  [/[A-Z]+-\d+/, 'ABC-123'],
  [/^TICKET-\d{1,5}$/, 'TICKET-123'],
  [/T\d{5}/, 'T12345'],
  [/T\d{1,2}/, 'T12'],
  [/T\d{4,}/, 'T1234'],
  [/\d{11}/, '12345678912'],
  [/\[REF-\d+\]/, '[REF-123]'],
  [/(?:SHOP|OPS)-\d+/, 'SHOP-123'],
  [/#\d+|[A-Z]+-\d+/, '#123'],
  [/\b(?<key>[a-z]+)_\d+?\b/, 'abc_123'],
  [/(?:JIRA-)?\d+/, '123'],
  [/(?<![a-z])T\d+(?!\w)/, 'T123'],
  [/\p{Lu}{2}-\d/u, 'AB-1'],
  [/[XYZ]\d+/, 'X123'],
  [/[A-Z]+-\d+/gy, 'ABC-123'],
  [/\u4EFB\u52A1-\d+/, '任务-123'],
  [/\x23\d+/, '#123'],
  [/[\u4E00-\u9FFF]+-\d+/, '一-123'],
  [/\u{1F41B} \d+/u, '🐛 123'],
])('the sample for %s is %j', (pattern, sample) => {
  expect(createPatternSample(pattern)).toBe(sample);
});

test('a group gets the preferred text if that text matches the group', () => {
  const pattern = /^(\w+): \[(REF-\d{3,})\] (.+)$/;
  expect(createPatternSample(pattern, ['fix', 'ACME-7', 'retry once'])).toBe('fix: [REF-123] retry once');
});

test('nested and optional groups are counted like the groups of a match', () => {
  const pattern = /^(\w+)(?:\((\w+)\))?: ((?:a|b) (.+))$/;
  expect(createPatternSample(pattern, ['fix', 'api', undefined, 'retry'])).toBe('fix: a retry');
});

test.each([
  ['the sample would be empty', /^$/],
  ['the sample would be too long', /\d{200}/],
  ['a lookahead rejects the sample', /^(?!abc)[a-z]+$/],
  ['the pattern has a backreference', /([a-z])-\1/],
  ['the pattern has a named backreference', /(?<digit>\d)(-\k<digit>)/u],
  ['groups repeat very often', /(((((a{80}){80}){80}){80}){80}){80}/],
])('there is no sample if %s', (_reason, pattern) => {
  expect(createPatternSample(pattern, ['1', '-1'])).toBeUndefined();
});

const SIMPLE_ATOMS = ['A', 'x', '7', '#', ' ', '任', '.', '\\.', '\\[', '\\d', '\\w', '\\S', '[A-Z]', '[^ ]'];
const QUANTIFIERS = ['', '', '', '?', '+', '+?', '*', '{2}', '{1,3}', '{2,}'];

/** Random sources of patterns. Groups are not nested and do not repeat, so that no pattern is slow to match. */
function randomSource(atoms, groupStarts) {
  const atom = fc
    .tuple(fc.constantFrom(...atoms), fc.constantFrom(...QUANTIFIERS))
    .map((parts) => parts.join(''));
  const sequence = fc.array(atom, { minLength: 1, maxLength: 2 }).map((parts) => parts.join(''));
  const group = fc
    .tuple(
      fc.constantFrom(...groupStarts),
      fc.array(sequence, { minLength: 1, maxLength: 2 }),
      fc.constantFrom('', '?'),
    )
    .map(([start, alternatives, quantifier]) => `${start}${alternatives.join('|')})${quantifier}`);
  return fc.array(fc.oneof(atom, group), { minLength: 1, maxLength: 4 }).map((parts) => parts.join(''));
}

function compile(source, flags) {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

test('a sample always matches its pattern', () => {
  const unusualAtoms = [
    '^',
    '$',
    '|',
    '\\b',
    '\\1',
    '\\W',
    '\\s',
    '\\n',
    '\\p{L}',
    '\\u0041',
    '[]',
    '[^]',
    '{',
    '😀',
  ];
  const source = randomSource(
    [...SIMPLE_ATOMS, ...unusualAtoms],
    ['(', '(?:', '(?=', '(?!', '(?<!', '(?<name>'],
  );
  const groupTexts = fc.array(fc.constantFrom('fix', 'ACME-7', '', undefined), { maxLength: 3 });
  let sampleCount = 0;
  fc.assert(
    fc.property(
      source,
      fc.constantFrom('', 'i', 'u', 'v', 'g', 'y'),
      groupTexts,
      (text, flags, preferred) => {
        const pattern = compile(text, flags);
        const sample = pattern && createPatternSample(pattern, preferred);
        if (sample === undefined) return;
        sampleCount++;
        expect(sample).toMatch(new RegExp(text, flags));
      },
    ),
    { seed: 19, numRuns: 3000 },
  );
  expect(sampleCount).toBeGreaterThan(500);
});

test('a pattern without lookarounds and backreferences always has a sample', () => {
  fc.assert(
    fc.property(randomSource(SIMPLE_ATOMS, ['(', '(?:']), (source) => {
      expect(createPatternSample(new RegExp(`^T${source}$`))).toBeDefined();
    }),
    { seed: 19, numRuns: 1000 },
  );
});
