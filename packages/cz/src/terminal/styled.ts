import { escapeControlCharacters, wrap } from '@commitpact/core';
import colors from 'picocolors';
import type { Frame, Tone } from '../ui.ts';

const WIDEST_RULE = 72;

/** Problems look as they do in commitlint. The message stands between two rules, with nothing added to its lines. */
export function styled(tone: Tone, raw: string, columns: number): string {
  const text = escapeControlCharacters(raw);
  if (tone === 'note') return fitted(text, columns);
  if (tone !== 'message')
    return `${tone === 'error' ? colors.red('✖') : colors.yellow('⚠')} ${besideMark(text, columns)}`;
  const rule = colors.dim('─'.repeat(Math.min(columns || WIDEST_RULE, WIDEST_RULE)));
  return `\n${rule}\n${text.replace(/^.*/, colors.bold)}\n${rule}\n`;
}

/** Text that follows a mark and a space. */
export const besideMark = (text: string, columns: number): string =>
  fitted(text, columns - 2).replaceAll('\n', '\n  ');

/** Signatures, and the marks under them, must keep their columns. */
const EVIDENCE = /^(?:before:|after:|\^)/;

/** A terminal would break a line inside a word. */
function fitted(text: string, columns: number): string {
  if (!(columns > 0)) return text;
  return text.replace(/^( *)(.+)/gm, (line, indent: string, rest: string) =>
    EVIDENCE.test(rest) ? line : wrap(rest, columns - indent.length, () => true).replace(/^/gm, indent),
  );
}

export const styledDefault = (text: string): string =>
  `${text} ${colors.dim('(Enter takes it, Tab edits it, Backspace clears it)')}`;

/** The cursor must end the last line, so a header that goes on after the subject gets a line above it. */
export function styledHeader({ before, after, room }: Frame, typed: string): string {
  const left = room - typed.trim().length;
  const count = `${String(Math.abs(left)).padStart(3)} ${left < 0 ? 'over' : 'left'}`;
  const gauge = room === Infinity ? '' : `${left < 0 ? colors.red(count) : colors.dim(count)} │ `;
  const start = colors.dim(escapeControlCharacters(before)) + typed;
  return after === ''
    ? gauge + start
    : `${start}${colors.dim(escapeControlCharacters(after))}\n ${gauge}${typed}`;
}
