import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asReportText, defineMessages, renderText } from '../src/report-text.ts';

const messages = defineMessages('no-draft', {
  draft: 'The commit is a draft.',
  remove: 'Remove {word}.',
  replace: 'Replace {word} with {replacement}, because {word} is not allowed.',
  quoted: '"{text}"',
});

test('a message keeps its id, its template and its values until it is rendered', () => {
  expect(messages.remove({ word: 'WIP' })).toEqual({
    id: 'no-draft.remove',
    template: 'Remove {word}.',
    values: { word: 'WIP' },
  });
});

test('a message without values needs no argument', () => {
  expect(renderText(messages.draft())).toBe('The commit is a draft.');
});

test('a value is filled in wherever the template names it', () => {
  expect(renderText(messages.replace({ word: 'WIP', replacement: 'feat' }))).toBe(
    'Replace WIP with feat, because WIP is not allowed.',
  );
});

test.each([
  ['the number zero', 0, 'Remove 0.'],
  ['another message', messages.quoted({ text: 'WIP' }), 'Remove "WIP".'],
  ['a list of one item', { or: ['a'] }, 'Remove a.'],
  ['a list with "or"', { or: ['a', 'b'] }, 'Remove a or b.'],
  ['a list with "and"', { and: ['a', 'b', 3] }, 'Remove a, b and 3.'],
  ['a list of messages', { or: ['a', 'b'].map((text) => messages.quoted({ text })) }, 'Remove "a" or "b".'],
])('a value can be %s', (_name, word, text) => {
  expect(renderText(messages.remove({ word }))).toBe(text);
});

test('several sentences are joined with a space', () => {
  expect(renderText([messages.draft(), messages.remove({ word: 'WIP' })])).toBe(
    'The commit is a draft. Remove WIP.',
  );
  expect(renderText([])).toBe('');
});

test('a translated template can use the values in another order', () => {
  const message = messages.replace({ word: 'WIP', replacement: 'feat' });
  expect(renderText({ ...message, template: 'Use {replacement}, not {word}.' })).toBe('Use feat, not WIP.');
});

test("the user's text is never changed, even if it looks like a placeholder", () => {
  const part = fc.oneof(fc.constantFrom('{word}', '{text}', '{', '}', '$&', '$1', '$$'), fc.string());
  fc.assert(
    fc.property(fc.array(part), (parts) => {
      const text = parts.join('');
      expect(renderText(messages.remove({ word: text }))).toBe(`Remove ${text}.`);
      expect(renderText(asReportText(text))).toBe(text);
    }),
    { seed: 19 },
  );
});
