// Small helpers for editing a user's file without changing its line endings or its indentation.

export const detectLineEnding = (text: string): string => (text.includes('\r\n') ? '\r\n' : '\n');

/**
 * Inserts whole lines at the first start of a line that is at or after `offset`.
 * So 0 inserts them at the top, and `text.length` inserts them at the end.
 */
export function insertLinesAfter(text: string, offset: number, lines: readonly string[]): string {
  const eol = detectLineEnding(text);
  const lineStart = offset === 0 ? 0 : text.indexOf('\n', offset - 1) + 1;
  // If the text has no line break at its end, the result has none either.
  if (lineStart === 0 && offset > 0) return [text, ...lines].join(eol);
  return insertAt(text, lineStart, lines.map((line) => line + eol).join(''));
}

export const insertAt = (text: string, offset: number, addition: string): string =>
  text.slice(0, offset) + addition + text.slice(offset);

/** The indentation of the line that contains `offset`. */
export function getIndentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset - 1) + 1))?.[0] ?? '';
}

/** Returns `{ a: { b: value } }` for the keys `a` and `b`. */
export const nestValue = (keys: readonly string[], value: unknown): unknown =>
  keys.reduceRight((inner, key) => ({ [key]: inner }), value);
