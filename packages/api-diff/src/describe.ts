// Formats one API finding for the terminal.
import { escapeControlCharacters } from '@commitpact/core';
import type { ApiFinding } from './types.ts';

/** How many unchanged characters of a signature are shown on each side of the change. */
const MAX_CONTEXT_LENGTH = 50;
const MAX_CHANGE_LENGTH = 100;
const MAX_CODE_LINE_LENGTH = 300;

/**
 * Shows where the change is, the signature before and after, and an example of code that breaks:
 *
 *     src/index.ts:2: parameter depth of load is new and required
 *       before: load(id: string): void
 *       after:  load(id: string, depth: number): void
 *                              ^^^^^^^^^^^^^^^
 *       breaks: import * as lib from "lib";
 *               lib.load("text");
 */
export function describeFinding({ file, line, reason, before, after, consumer }: ApiFinding): string {
  const oldSignature = before && toSingleLine(before);
  const newSignature = after && toSingleLine(after);
  const lines = [escapeControlCharacters(`${file}:${line}: ${reason}`)];
  if (oldSignature) lines.push(...formatSignature('  before: ', oldSignature, newSignature));
  if (newSignature) lines.push(...formatSignature('  after:  ', newSignature, oldSignature));
  for (const [index, code] of consumer?.split('\n').entries() ?? []) {
    const label = index === 0 ? '  breaks: ' : '          ';
    lines.push(label + truncateEnd(escapeControlCharacters(code), MAX_CODE_LINE_LENGTH));
  }
  return lines.join('\n');
}

function toSingleLine(text: string): string {
  return escapeControlCharacters(text).replace(/\s+/g, ' ');
}

/** Returns the signature, and a second line with `^` under the part that differs from the other signature. */
function formatSignature(label: string, signature: string, otherSignature: string | undefined): string[] {
  if (!otherSignature || otherSignature === signature)
    return [label + truncateEnd(signature, MAX_CONTEXT_LENGTH + MAX_CHANGE_LENGTH)];

  const tokens = splitIntoTokens(signature);
  const otherTokens = splitIntoTokens(otherSignature);
  const changeStart = countCommonPrefix(tokens, otherTokens);
  const commonSuffixLength = countCommonPrefix(
    tokens.slice(changeStart).reverse(),
    otherTokens.slice(changeStart).reverse(),
  );
  const changeEnd = tokens.length - commonSuffixLength;

  const prefix = label + truncateStart(tokens.slice(0, changeStart).join(''), MAX_CONTEXT_LENGTH);
  const change = truncateEnd(tokens.slice(changeStart, changeEnd).join(''), MAX_CHANGE_LENGTH);
  const suffix = truncateEnd(tokens.slice(changeEnd).join(''), MAX_CONTEXT_LENGTH);
  const signatureLine = prefix + change + suffix;
  if (change.trim() === '') return [signatureLine];
  const indent = prefix.length + change.length - change.trimStart().length;
  return [signatureLine, ' '.repeat(indent) + '^'.repeat(change.trim().length)];
}

/** A token is a whole word or any other single character, so a marker never starts inside a word. */
function splitIntoTokens(text: string): string[] {
  return text.match(/[\p{L}\p{N}_$]+|./gu) ?? [];
}

function countCommonPrefix(tokens: readonly string[], otherTokens: readonly string[]): number {
  const firstDifference = tokens.findIndex((token, index) => token !== otherTokens[index]);
  return firstDifference < 0 ? tokens.length : firstDifference;
}

function truncateEnd(text: string, maxLength: number): string {
  return text.length > maxLength ? `${text.slice(0, maxLength)}...` : text;
}

function truncateStart(text: string, maxLength: number): string {
  return text.length > maxLength ? `...${text.slice(-maxLength)}` : text;
}
