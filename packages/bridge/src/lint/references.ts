// The parser's search for issue references takes cubic time in the length of a line without a link.
import type { ParserOptions } from '@commitpact/core';

/** About three seconds of that search. */
const MOST_STEPS = 3e9;
const HARMLESS_LENGTH = 500;

/** Tells whether a text may hold a reference. If it cannot, the search can be left out with the same result. */
export function referenceTest({ issuePrefixes = ['#'] }: ParserOptions): (text: string) => boolean {
  const isPlain =
    Array.isArray(issuePrefixes) &&
    issuePrefixes.every((prefix) => typeof prefix === 'string' && /^[\w#-]+$/.test(prefix));
  const pattern = new RegExp(isPlain ? issuePrefixes.join('|') : '', 'i');
  return (text) => pattern.test(text);
}

/** Why the parser would seem to hang on a text, if it would. */
export function stallOf(text: string, isSearched: boolean): string | undefined {
  if (text.length <= HARMLESS_LENGTH) return undefined;
  const slow = text.split('\n').find((line) => {
    if (line.length <= HARMLESS_LENGTH || /https?:\/\//.test(line)) return false;
    const runs = isSearched ? (line.match(/[\w./-]+|\s+/g) ?? []) : [];
    return line.length * runs.reduce((sum, { length }) => sum + length ** 2, line.length) > MOST_STEPS;
  });
  return (
    slow &&
    `a line of ${slow.length} characters is too long for commitlint's parser; wrap it, or put long output in a file`
  );
}
