import { parser as parseForReleasePlease } from '@conventional-commits/parser';
import { CommitParser as Parser7 } from 'conventional-commits-parser';
import { CommitParser as Parser6 } from 'conventional-commits-parser-6';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wrap, wrapProse } from '../src/wrap.ts';

test('wrapping keeps every word, and leaves a line too long only if it is one word', () => {
  const words = fc.array(fc.stringMatching(/^[a-z"&\\]{1,30}$/), { minLength: 1 });
  fc.assert(
    fc.property(words, fc.integer({ min: 5, max: 40 }), (wordList, width) => {
      const lines = wrap(wordList.join(' '), width).split('\n');
      expect(lines.join(' ')).toBe(wordList.join(' '));
      expect(lines.filter((line) => line.length > width && line.includes(' '))).toEqual([]);
    }),
    { seed: 3 },
  );
});

test.each([
  '[skip version]',
  'BREAKING CHANGE:',
  'breaking change',
  '**Breaking change**',
  'Note:',
  'feat(api): more',
  'load(parse(text))',
  'load(a, b)',
  'acme/app#12',
])('no new line starts with %s', (text) => {
  expect(wrap(`never mind ${text} here`, 11).split('\n').slice(0, 2)).toEqual([
    'never',
    expect.stringMatching(/^mind /),
  ]);
});

test.each([
  ['an issue number stays after its verb', 'so it closes #12 now', 'so\nit closes #12\nnow'],
  ['a call at the start of a line stays whole', 'load(the old text) ran', 'load(the old text)\nran'],
  ['a marker stays whole', 'so we add [skip ci] here', 'so we\nadd [skip ci]\nhere'],
])('%s', (_name, text, wrapped) => {
  expect(wrap(text, 13)).toBe(wrapped);
});

test('a further message in the body is indented, so that release-please still counts it', () => {
  expect(wrapProse(['', 'feat: add an export of all the orders', '', 'Refs: #1'], () => 24)).toEqual([
    '',
    'feat: add an export of',
    '  all the orders',
    '',
    'Refs: #1',
  ]);
});

test.each(['- the old and the new -', 'gpg: the old and the new'])(
  'the parser skips "%s", so it stays whole',
  (line) => {
    expect(wrapProse([line], () => 12)).toEqual([line]);
  },
);

/** What conventional-commits-parser finds in a message, as far as a release depends on it. */
function readWith(Parser, message) {
  const { type, scope, subject, revert, notes, references } = new Parser().parse(message);
  return {
    ...{ type, scope, subject, revert },
    isBreaking: notes.length > 0,
    // Which plain mentions of an issue the parser finds depends on the length of the lines. "closes #13" must stay.
    closedIssues: references
      .filter(({ action, issue }) => action && issue === '13')
      .map(({ issue }) => issue),
  };
}

/** Whether release-please drops the commit, whether it sees a breaking change, and the other footers that it reads. */
function readAsReleasePlease(message) {
  const listNodes = (node) => [node, ...(node.children ?? []).flatMap(listNodes)];
  let nodes;
  try {
    nodes = listNodes(parseForReleasePlease(message));
  } catch {
    return 'dropped';
  }
  const getText = (node) =>
    listNodes(node).reduce((text, { value = '' }) => text + value.replace(/\s/g, ''), '');
  return {
    isBreaking: nodes.some(({ type }) => type === 'breaking-change'),
    footers: nodes
      .filter(({ type }) => type === 'footer')
      .map(getText)
      .filter((text) => !text.startsWith('BREAKING')),
  };
}

const PLAIN = ['the', 'retry', 'loop', 'stops', 'now,', 'a', 'change', 'for', 'anyone.', 'commit'];
const RISKY = [
  ...['breaking change', 'Breaking Change:', 'BREAKING CHANGE:', 'BREAKING-CHANGE:', '*breaking change*'],
  ...['load(parse(text))', 'load(a, b)', 'load(', 'load()', '(aside)', 'std::vector', 'done!', '!', '!:'],
  ...[
    'feat:',
    'fix(api)!:',
    'fix(the api):',
    'Note:',
    'Release-As: 2.0.0',
    'gpg:',
    'This reverts commit abc1234.',
  ],
  ...['#12', 'closes #13', 'acme/app#14', '-', '--', '-hash-', 'pre-', '*', '|', '>', '`a b`', '[skip ci]'],
];

test('wrapping never changes how a parser reads a message', () => {
  const word = fc.oneof({ arbitrary: fc.constantFrom(...PLAIN), weight: 3 }, fc.constantFrom(...RISKY));
  const line = fc
    .tuple(
      fc.constantFrom('', '', '', '- ', '* ', '  ', '> ', 'BREAKING CHANGE: ', 'feat: ', 'Refs: '),
      fc.array(word, { minLength: 1, maxLength: 25, size: 'max' }),
    )
    .map(([start, words]) => start + words.join(' '));
  const body = fc.array(fc.oneof({ arbitrary: line, weight: 3 }, fc.constant('')), { maxLength: 4 });
  const header = fc.constantFrom('fix: retry once', 'Revert "feat: add an export"');
  const read = (lines) => {
    const message = lines.join('\n');
    return [readWith(Parser6, message), readWith(Parser7, message), readAsReleasePlease(message)];
  };
  let wrappedMessages = 0;
  fc.assert(
    fc.property(
      header,
      body,
      fc.integer({ min: 10, max: 72 }),
      fc.boolean(),
      (first, lines, width, wrapsAll) => {
        // After a note, version 6 of the parser sometimes skips such a line, and sometimes crashes on it.
        fc.pre(!lines.some((text) => /^-.*-$/.test(text)));
        const wrapped = wrapProse(
          ['', ...lines],
          () => width,
          () => wrapsAll,
        );
        if (wrapped.length > lines.length + 1) wrappedMessages++;
        const [version6, version7, releasePlease] = read([first, '', ...lines]);
        // The parser looks for no issue on the first line of a note, so it may find one more after wrapping.
        const withSameIssues = (reading) => ({
          ...reading,
          closedIssues: expect.arrayContaining(reading.closedIssues),
        });
        expect(read([first, ...wrapped])).toEqual([
          withSameIssues(version6),
          withSameIssues(version7),
          releasePlease,
        ]);
      },
    ),
    { seed: 19, numRuns: 3000 },
  );
  expect(wrappedMessages).toBeGreaterThan(1000);
});
