import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import type { Node, ParseError } from 'jsonc-parser';
import { getIndentAt, detectLineEnding, nestValue } from './text.ts';

/**
 * `text` with `value` at `keys`, and every other character as it was. jsonc-parser's own `modify` would
 * reformat the neighbours. Undefined if the text is broken, or something else than an object is in the way.
 */
export function setJsonValue(text: string, keys: readonly string[], value: unknown): string | undefined {
  if (text.trim() === '') return `${JSON.stringify(nestValue(keys, value), null, 2)}\n`;
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  if (!root || errors.length > 0) return undefined;

  let [node, depth] = [root, 0];
  for (
    let child;
    depth < keys.length && (child = findNodeAtLocation(node, keys.slice(depth, depth + 1)));
    depth++
  )
    node = child;
  const [key, ...rest] = keys.slice(depth);
  if (key === undefined)
    return text.slice(0, node.offset) + jsonText(value) + text.slice(node.offset + node.length);
  return node.type === 'object' ? withProperty(text, node, key, nestValue(rest, value)) : undefined;
}

/** As `withJsonValue`, for a new key that belongs at the top. */
export function addFirstJsonKey(text: string, key: string, value: string): string | undefined {
  const root = parseTree(text);
  const first = root?.type === 'object' ? root.children?.[0] : undefined;
  if (!first) return setJsonValue(text, [key], value);
  const gap = /\s*$/.exec(text.slice(0, first.offset))?.[0] ?? '';
  const entry = `${JSON.stringify(key)}: ${JSON.stringify(value)},${gap}`;
  return text.slice(0, first.offset) + entry + text.slice(first.offset);
}

/** `.commitlintrc` may be JSON or YAML. */
export const isJsonText = (file: string, text: string): boolean =>
  file.endsWith('.json') || /^\s*\{\s*"/.test(text);

/** `text` with `item` at the end of the list at `keys`. A single text there becomes a list. */
export function appendJsonItem(text: string, keys: readonly string[], item: string): string | undefined {
  const root = parseTree(text);
  const list = root && findNodeAtLocation(root, [...keys]);
  const last = list?.type === 'array' ? list.children?.at(-1) : undefined;
  if (!list || !last)
    return setJsonValue(text, keys, [...(list?.type === 'string' ? [list.value as string] : []), item]);
  const gap = text.slice(list.offset, last.offset).includes('\n')
    ? detectLineEnding(text) + getIndentAt(text, last.offset)
    : ' ';
  const end = last.offset + last.length;
  return `${text.slice(0, end)},${gap}${JSON.stringify(item)}${text.slice(end)}`;
}

/** An object has a line for each key, and a list stays on one. */
function jsonText(value: unknown, pkg?: string): string {
  if (Array.isArray(value)) return `[${value.map((each) => jsonText(each)).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const entries = Object.entries(value).map(
    ([key, each]) => `${JSON.stringify(key)}: ${jsonText(each, pkg)}`,
  );
  return pkg === undefined
    ? `{ ${entries.join(', ')} }`
    : `{${`\n${entries.join(',\n')}`.replaceAll('\n', `\n${pkg}`)}\n}`;
}

function withProperty(text: string, object: Node, key: string, value: unknown): string {
  const eol = detectLineEnding(text);
  const pkg = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const onLines = (indent: string): string =>
    `\n${JSON.stringify(key)}: ${jsonText(value, pkg)}`.replaceAll('\n', eol + indent);
  const last = object.children?.at(-1);
  if (!last) {
    const [start, end] = [object.offset + 1, object.offset + object.length - 1];
    const indent = getIndentAt(text, object.offset);
    return (
      text.slice(0, start) +
      onLines(indent + pkg) +
      text.slice(start, end).trimEnd() +
      eol +
      indent +
      text.slice(end)
    );
  }
  const end = last.offset + last.length;
  if (!text.slice(object.offset, last.offset).includes('\n')) {
    const space = text.includes('": ') ? ' ' : '';
    return `${text.slice(0, end)},${space}${JSON.stringify(key)}:${space}${JSON.stringify(value)}${text.slice(end)}`;
  }
  // A comment stays with the property that it follows.
  const [tail = '', comma] = /^(?:[ \t]*(,))?(?:[ \t]*\/\/.*)?/.exec(text.slice(end)) ?? [];
  const added = onLines(getIndentAt(text, last.offset));
  return (
    text.slice(0, end) + (comma ? `${tail}${added},` : `,${tail}${added}`) + text.slice(end + tail.length)
  );
}
