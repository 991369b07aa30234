// Prints plain data as JavaScript source code, in the way that Prettier would with single quotes.

/** Prettier's default. */
const LINE_WIDTH = 80;

/**
 * An object or a list goes on one line if it is short enough. `usedWidth` is the length of the rest of that line.
 * Pass `Infinity` to always give each entry its own line.
 */
export function formatLiteral(value: unknown, indent = '', usedWidth = 0): string {
  if (typeof value === 'string') return `'${JSON.stringify(value).slice(1, -1).replaceAll("'", "\\'")}'`;
  if (typeof value !== 'object' || value === null) return String(value);

  const isList = Array.isArray(value);
  const innerIndent = `${indent}  `;
  const entries = Object.entries(value).map(([key, child]) => {
    const childCode = formatLiteral(child, innerIndent, `${innerIndent}${key}: ,`.length);
    if (isList) return childCode;
    return /^\w+$/.test(key) ? `${key}: ${childCode}` : `'${key}': ${childCode}`;
  });
  if (entries.length === 0) return isList ? '[]' : '{}';

  const oneLine = isList ? `[${entries.join(', ')}]` : `{ ${entries.join(', ')} }`;
  if (usedWidth + oneLine.length <= LINE_WIDTH) return oneLine;
  const body = `\n${entries.map((entry) => `${innerIndent}${entry},\n`).join('')}${indent}`;
  return isList ? `[${body}]` : `{${body}}`;
}
