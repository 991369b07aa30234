import { escapeControlCharacters } from '@commitpact/core';
import type { ApiFinding } from './types.ts';

const CONTEXT = 50;
const LONGEST_CHANGE = 100;
const LONGEST_CODE = 300;

/** `file:line: reason`, then the signature before and after, with `^` under what changed, and the code that breaks. */
export function describeFinding({ file, line, reason, before, after, consumer }: ApiFinding): string {
  const [old, current] = [before, after].map(
    (text) => text && escapeControlCharacters(text).replace(/\s+/g, ' '),
  );
  const lines = [escapeControlCharacters(`${file}:${line}: ${reason}`)];
  if (old) lines.push(...marked('  before: ', old, current));
  if (current) lines.push(...marked('  after:  ', current, old));
  for (const [index, code] of consumer?.split('\n').entries() ?? [])
    lines.push(
      (index === 0 ? '  breaks: ' : '          ') + head(escapeControlCharacters(code), LONGEST_CODE),
    );
  return lines.join('\n');
}

function marked(label: string, text: string, other: string | undefined): string[] {
  if (!other || other === text) return [label + head(text, CONTEXT + LONGEST_CHANGE)];
  const [words, otherWords] = [wordsOf(text), wordsOf(other)];
  const start = sharedLength(words, otherWords);
  const end = words.length - sharedLength(words.slice(start).reverse(), otherWords.slice(start).reverse());
  const lead = label + tail(words.slice(0, start).join(''), CONTEXT);
  const change = head(words.slice(start, end).join(''), LONGEST_CHANGE);
  const shown = lead + change + head(words.slice(end).join(''), CONTEXT);
  if (change.trim() === '') return [shown];
  const indent = lead.length + change.length - change.trimStart().length;
  return [shown, ' '.repeat(indent) + '^'.repeat(change.trim().length)];
}

function wordsOf(text: string): string[] {
  return text.match(/[\p{L}\p{N}_$]+|./gu) ?? [];
}

function sharedLength(one: readonly string[], other: readonly string[]): number {
  const index = one.findIndex((word, at) => word !== other[at]);
  return index < 0 ? one.length : index;
}

function head(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}...` : text;
}

function tail(text: string, length: number): string {
  return text.length > length ? `...${text.slice(-length)}` : text;
}
