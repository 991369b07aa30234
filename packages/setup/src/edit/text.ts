export const detectLineEnding = (text: string): string => (text.includes('\r\n') ? '\r\n' : '\n');

/** `text` with `lines` after the line that `offset` is in, or that it has just ended. */
export function insertLinesAfter(text: string, offset: number, lines: readonly string[]): string {
  const eol = detectLineEnding(text);
  const end = offset === 0 ? 0 : text.indexOf('\n', offset - 1) + 1;
  if (end === 0 && offset > 0) return [text, ...lines].join(eol);
  return text.slice(0, end) + lines.map((line) => line + eol).join('') + text.slice(end);
}

/** The white space at the start of the line that `offset` is in. */
export function getIndentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset - 1) + 1))?.[0] ?? '';
}

/** `{ a: { b: value } }` for the keys `a` and `b`. */
export const nestValue = (keys: readonly string[], value: unknown): unknown =>
  keys.reduceRight((inner, key) => ({ [key]: inner }), value);
