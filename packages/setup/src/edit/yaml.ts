// The yaml package writes a document back in its own style, so additions are made to the text itself.
import { isDeepStrictEqual } from 'node:util';
import { MAX_YAML_ALIASES, isPlainObject } from '@commitpact/release';
import { Document, isCollection, isMap, isNode, isScalar, isSeq, parseDocument, visit } from 'yaml';
import type { Node, YAMLMap, YAMLSeq } from 'yaml';
import { toArray } from '../project/data.ts';
import { nestValue, insertLinesAfter } from './text.ts';

/** A key's list of words goes on one line. */
export function formatYaml(value: unknown, indent = 2): string {
  const document = new Document(value);
  visit(document, {
    Seq(place, list) {
      list.flow =
        place === 'value' &&
        (list.items.every((item) => isScalar(item) && /^[\w-]+$/.test(String(item.value))) ||
          // A rule's entry starts with its level.
          (isScalar(list.items[0]) && typeof list.items[0].value === 'number'));
    },
  });
  return document.toString({ indent, lineWidth: 0, singleQuote: true, flowCollectionPadding: false });
}

/**
 * `text` with `value` at `keys`, where nothing is yet; a list's items go to the end of one that is there.
 * Undefined unless the result reads as just that, which anchors and flow style can prevent.
 */
export function addYamlValue(text: string, keys: readonly string[], value: unknown): string | undefined {
  const before = readBack(text);
  if (before === undefined) return undefined;
  const edited = inserted(text, keys, value);
  return edited !== undefined && isDeepStrictEqual(readBack(edited), merged(before, nestValue(keys, value)))
    ? edited
    : undefined;
}

/** `text` with `item` at the end of the list at `keys`. A single text there becomes a list. */
export function appendYamlItem(text: string, keys: readonly string[], item: string): string | undefined {
  const node = parseDocument(text).getIn(keys, true);
  const [start, end] = isScalar(node) && typeof node.value === 'string' ? (node.range ?? []) : [];
  const listed =
    start === undefined ? text : `${text.slice(0, start)}[${text.slice(start, end)}]${text.slice(end)}`;
  return addYamlValue(listed, keys, [item]);
}

/** As `withYamlValue`, within the map that is the list item at `item`. */
export function addYamlValueInItem(
  text: string,
  item: readonly (string | number)[],
  keys: readonly string[],
  value: unknown,
): string | undefined {
  const node = parseDocument(text).getIn(item, true);
  if (!isMap(node) || node.flow) return undefined;
  const [start = 0] = node.range ?? [];
  const [margin, end] = [' '.repeat(columnOf(text, node)), `${text}\n`.indexOf('\n', endOf(node) - 1) + 1];
  // A new key of a whole document comes after an empty line, which has no place in an item.
  const edited = addYamlValue(margin + text.slice(start, end), keys, value)?.replace(
    /\n\r?\n(?![^]*\n\r?\n)/,
    '\n',
  );
  return edited && text.slice(0, start) + edited.slice(margin.length) + text.slice(end);
}

function readBack(text: string): unknown {
  try {
    const document = parseDocument(text, { merge: true });
    return document.errors.length === 0 ? document.toJS({ maxAliasCount: MAX_YAML_ALIASES }) : undefined;
  } catch {
    return undefined;
  }
}

function merged(before: unknown, added: unknown): unknown {
  if (Array.isArray(added)) return [...toArray(before), ...toArray(added)];
  if (!isPlainObject(before) || !isPlainObject(added)) return added;
  return {
    ...before,
    ...Object.fromEntries(Object.keys(added).map((key) => [key, merged(before[key], added[key])])),
  };
}

function inserted(text: string, keys: readonly string[], value: unknown): string | undefined {
  const pkg = /^\S.*:[ \t]*\r?\n( +)[^\s#]/m.exec(text)?.[1]?.length ?? 2;
  const lines = (depth: number, column: number): string[] =>
    formatYaml(nestValue(keys.slice(depth), value), pkg)
      .trimEnd()
      .split('\n')
      .map((line) => ' '.repeat(column) + line);

  let node: unknown = parseDocument(text).contents;
  if (!isCollection(node)) return insertLinesAfter(text, text.length, lines(0, 0));
  for (let depth = 0; isCollection(node); depth++) {
    if (node.flow && isSeq(node)) return depth === keys.length ? intoFlowList(text, node, value) : undefined;
    const column = columnOf(text, node);
    const pair = isMap(node)
      ? node.items.find(({ key }) => isScalar(key) && key.value === keys[depth])
      : undefined;
    if (!pair && node.flow)
      return isMap(node) ? intoFlowMap(text, node, nestValue(keys.slice(depth), value)) : undefined;
    if (!pair && depth === 0) return insertLinesAfter(text, text.length, ['', ...lines(0, column)]);
    if (!pair) return insertLinesAfter(text, endOf(node), lines(depth, column));
    if (isEmpty(pair.value)) {
      const keyEnd = endOf(pair.key);
      const opened = text.slice(0, keyEnd) + text.slice(keyEnd).replace(/^:[ \t]*(?:\[\]|\{\})/, ':');
      return insertLinesAfter(opened, keyEnd, lines(depth + 1, column + pkg));
    }
    node = pair.value;
  }
  return undefined;
}

const isEmpty = (node: unknown): boolean =>
  (isScalar(node) && node.value === null) || (isCollection(node) && node.items.length === 0);

function intoFlowList(text: string, list: YAMLSeq, value: unknown): string {
  const end = endOf(list.items.at(-1));
  return (
    text.slice(0, end) +
    toArray(value)
      .map((item) => `, ${formatYaml(item).trimEnd()}`)
      .join('') +
    text.slice(end)
  );
}

function intoFlowMap(text: string, { items }: YAMLMap, value: unknown): string {
  const end = endOf(items.at(-1)?.value);
  const entry = new Document(value).toString({ collectionStyle: 'flow', lineWidth: 0, singleQuote: true });
  return `${text.slice(0, end)}, ${entry.trim().slice(1, -1).trim()}${text.slice(end)}`;
}

function columnOf(text: string, { range }: YAMLMap | YAMLSeq): number {
  const start = range?.[0] ?? 0;
  return start === 0 ? 0 : start - text.lastIndexOf('\n', start - 1) - 1;
}

/** Where the last value ends. A collection's own range takes in the comments that lead to the next key. */
function endOf(node: unknown): number {
  if (isCollection(node) && !node.flow) {
    if (!isMap(node)) return endOf(node.items.at(-1));
    const last = node.items.at(-1);
    return Math.max(endOf(last?.key), endOf(last?.value));
  }
  return isNode(node) ? ((node as Node).range?.[1] ?? 0) : 0;
}
