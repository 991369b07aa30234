// Reads a commit as release-please does. One commit can hold several messages, and each of them becomes an entry.
import { parser } from '@conventional-commits/parser';

/** One line of the changelog. */
export interface PleaseEntry {
  type: string;
  scope: string | undefined;
  isBreaking: boolean;
  /** True for a `!` in the header. An empty `BREAKING CHANGE:` footer cancels its bump, but the entry is still shown. */
  hasMark?: boolean;
  /** The value of the first `Release-As:` footer. */
  releaseAs?: string | undefined;
}

interface PleaseSyntaxNode {
  type: string;
  value?: string;
  children?: readonly PleaseSyntaxNode[];
}

/** The list of types is fixed. A header with a `!` starts no further message here, but it can be read as a footer. */
const FURTHER_HEADER =
  /\r?\n\r?\n(?=(?:build|chore|ci|docs|feat|fix|perf|refactor|revert|style|test)(?:\(.*?\))?: )/;

/** Returns the commit's own message first, and then the further messages in its body. */
export function splitMessages(text: string): string[] {
  const [start = '', ...blocks] = text.split('BEGIN_NESTED_COMMIT');
  const parts = blocks.map((block) => block.split('END_NESTED_COMMIT'));
  const outerText = start + parts.map((part) => part.slice(1).join('END_NESTED_COMMIT')).join('');
  return [...outerText.split(FURTHER_HEADER), ...parts.map(([nested = '']) => nested)];
}

export const readEntries = (text: string): PleaseEntry[] => splitMessages(text).flatMap(parseMessage);

/** Returns the entries of the footers, and last that of the header. The list is empty if the parser fails. */
export function parseMessage(message: string): PleaseEntry[] {
  let root: PleaseSyntaxNode;
  try {
    root = parser(message);
  } catch {
    return [];
  }
  const [summary = root] = findNodes(root, 'summary');
  const footers = findNodes(root, 'footer').filter((footer) => findValue(footer, 'type') !== undefined);
  const releaseAs = footers.find((footer) => findValue(footer, 'type')?.toLowerCase() === 'release-as');
  const type = findValue(summary, 'type') ?? '';
  const hasMark = findValue(summary, 'breaking-change') !== undefined;
  const entry = {
    type,
    scope: findValue(summary, 'scope'),
    isBreaking: hasBreakingNote(root),
    hasMark: hasMark && /^\w*$/.test(type),
    releaseAs: releaseAs && findValue(releaseAs, 'text')?.trim(),
  };
  // A footer such as `fix(api): retry once` is a message too.
  return [...footers.flatMap((footer) => parseMessage(formatFooter(footer))), entry];
}

function findNodes(node: PleaseSyntaxNode, ...types: readonly string[]): PleaseSyntaxNode[] {
  return types.includes(node.type)
    ? [node]
    : (node.children ?? []).flatMap((child) => findNodes(child, ...types));
}

/** Returns the value of the last node of this type. */
const findValue = (node: PleaseSyntaxNode, type: string): string | undefined =>
  findNodes(node, type).at(-1)?.value;

const joinText = (nodes: readonly PleaseSyntaxNode[]): string =>
  nodes.map(({ type, value }) => (type === 'text' || type === 'newline' ? value : '')).join('');

function hasBreakingNote(root: PleaseSyntaxNode): boolean {
  const [body] = findNodes(root, 'body');
  // This spelling counts anywhere in the body, even in the middle of a line.
  if (/BREAKING-CHANGE:\s*./.test(joinText(body?.children ?? []))) return true;
  // Only the last sign of a breaking change counts, and it needs a text.
  const notes = findNodes(root, 'summary', 'body', 'footer').flatMap((part) => {
    const mark = findValue(part, 'breaking-change');
    if (mark === undefined || (part.type === 'footer' && mark === '!')) return [];
    if (part.type !== 'body') return [findValue(part, 'text')];
    const nodes = part.children ?? [];
    return [joinText(nodes.slice(nodes.findIndex(({ type }) => type === 'breaking-change')))];
  });
  return Boolean(notes.at(-1));
}

/** The lines that continue a footer lose their indentation, so they can be footers of the new message. */
function formatFooter(footer: PleaseSyntaxNode): string {
  const nodes = findNodes(footer, 'type', 'scope', 'breaking-change', 'separator', 'text', 'newline');
  return nodes
    .map(({ type, value = '' }) => {
      if (type === 'separator') return value === ':' ? ': ' : '';
      return type === 'scope' ? `(${value})` : value;
    })
    .join('');
}
