// Adds values to a JSON file, and keeps every other character as it is.
// We do not use the function `modify` of jsonc-parser, because it reformats the neighbouring values.
import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import type { Node, ParseError } from 'jsonc-parser';
import { detectLineEnding, getIndentAt, insertAt, nestValue } from './text.ts';

/** A file without an extension, such as `.commitlintrc`, may contain JSON or YAML. */
export const isJsonText = (file: string, text: string): boolean =>
  file.endsWith('.json') || /^\s*\{\s*"/.test(text);

/**
 * Sets the value at the path `keys`, and creates the objects that are missing on that path.
 * Returns undefined if the text is not valid, or if the path goes through a value that is not an object.
 */
export function setJsonValue(text: string, keys: readonly string[], value: unknown): string | undefined {
  if (text.trim() === '') return `${JSON.stringify(nestValue(keys, value), null, 2)}\n`;
  const errors: ParseError[] = [];
  let node = parseTree(text, errors, { allowTrailingComma: true });
  if (!node || errors.length > 0) return undefined;

  for (const [index, key] of keys.entries()) {
    if (node.type !== 'object') return undefined;
    const child = findNodeAtLocation(node, [key]);
    if (!child) return addProperty(text, node, key, nestValue(keys.slice(index + 1), value));
    node = child;
  }
  return text.slice(0, node.offset) + formatJson(value) + text.slice(getEnd(node));
}

/** Adds a key, such as `$schema`, before all other keys of the file. */
export function addFirstJsonKey(text: string, key: string, value: string): string | undefined {
  const root = parseTree(text);
  const firstProperty = root?.type === 'object' ? root.children?.[0] : undefined;
  if (!firstProperty) return setJsonValue(text, [key], value);
  const spacing = /\s*$/.exec(text.slice(0, firstProperty.offset))?.[0] ?? '';
  return insertAt(text, firstProperty.offset, `${JSON.stringify(key)}: ${JSON.stringify(value)},${spacing}`);
}

/** Adds `item` to the end of the list at `keys`. If the value there is a single string, it becomes a list. */
export function appendJsonItem(text: string, keys: readonly string[], item: string): string | undefined {
  const root = parseTree(text);
  const list = root && findNodeAtLocation(root, [...keys]);
  if (list?.type === 'string') return setJsonValue(text, keys, [list.value, item]);
  const lastItem = list?.type === 'array' ? list.children?.at(-1) : undefined;
  if (!list || !lastItem) return setJsonValue(text, keys, [item]);
  const spacing = isMultiLine(text, list, lastItem)
    ? detectLineEnding(text) + getIndentAt(text, lastItem.offset)
    : ' ';
  return insertAt(text, getEnd(lastItem), `,${spacing}${JSON.stringify(item)}`);
}

const getEnd = (node: Node): number => node.offset + node.length;

const isMultiLine = (text: string, parent: Node, lastChild: Node): boolean =>
  text.slice(parent.offset, lastChild.offset).includes('\n');

/** With `indentUnit`, each key of an object gets its own line. A list always stays on one line. */
function formatJson(value: unknown, indentUnit?: string): string {
  if (Array.isArray(value)) return `[${value.map((item) => formatJson(item)).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const properties = Object.entries(value).map(
    ([key, child]) => `${JSON.stringify(key)}: ${formatJson(child, indentUnit)}`,
  );
  if (indentUnit === undefined) return `{ ${properties.join(', ')} }`;
  const body = `\n${properties.join(',\n')}`.replaceAll('\n', `\n${indentUnit}`);
  return `{${body}\n}`;
}

function addProperty(text: string, object: Node, key: string, value: unknown): string {
  const eol = detectLineEnding(text);
  const indentUnit = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const formatOnNewLine = (indent: string): string =>
    `\n${JSON.stringify(key)}: ${formatJson(value, indentUnit)}`.replaceAll('\n', eol + indent);

  const lastProperty = object.children?.at(-1);
  if (!lastProperty) {
    const bodyStart = object.offset + 1;
    const bodyEnd = getEnd(object) - 1;
    const indent = getIndentAt(text, object.offset);
    const comments = text.slice(bodyStart, bodyEnd).trimEnd();
    const body = formatOnNewLine(indent + indentUnit) + comments + eol + indent;
    return text.slice(0, bodyStart) + body + text.slice(bodyEnd);
  }

  const end = getEnd(lastProperty);
  if (!isMultiLine(text, object, lastProperty)) {
    const space = text.includes('": ') ? ' ' : '';
    return insertAt(text, end, `,${space}${JSON.stringify(key)}:${space}${JSON.stringify(value)}`);
  }
  // A comment at the end of the line stays with the last property. A trailing comma is repeated after the new one.
  const [restOfLine = '', trailingComma] = /^(?:[ \t]*(,))?(?:[ \t]*\/\/.*)?/.exec(text.slice(end)) ?? [];
  const property = formatOnNewLine(getIndentAt(text, lastProperty.offset));
  const replacement = trailingComma ? `${restOfLine}${property},` : `,${restOfLine}${property}`;
  return text.slice(0, end) + replacement + text.slice(end + restOfLine.length);
}
