// Colours and wraps the text that the prompt prints.
// In every function, `columns` is the width of the terminal.
// It is 0 or undefined if the width is unknown.
import { escapeControlCharacters, wrap } from '@commitpact/core';
import colors from 'picocolors';
import type { PromptOutputKind, SubjectFrame } from '../ui.ts';

const MAX_DIVIDER_WIDTH = 72;

/** The lines of an API comparison that must stay aligned: two signatures, and the `^` marks below them. */
const ALIGNED_LINE = /^(?:before:|after:|\^)/;

/**
 * Errors and warnings get commitlint's symbols.
 * The commit message is shown between two dividers, and is not wrapped.
 */
export function formatOutput(kind: PromptOutputKind, rawText: string, columns: number): string {
  const text = escapeControlCharacters(rawText);
  switch (kind) {
    case 'note':
      return wrapToWidth(text, columns);
    case 'error':
      return `${colors.red('✖')} ${wrapAfterSymbol(text, columns)}`;
    case 'warning':
      return `${colors.yellow('⚠')} ${wrapAfterSymbol(text, columns)}`;
    case 'message': {
      const divider = colors.dim('─'.repeat(Math.min(columns || MAX_DIVIDER_WIDTH, MAX_DIVIDER_WIDTH)));
      return `\n${divider}\n${text.replace(/^.*/, colors.bold)}\n${divider}\n`;
    }
  }
}

/** Wraps text that follows a symbol and a space, and indents its later lines to match. */
export const wrapAfterSymbol = (text: string, columns: number): string =>
  wrapToWidth(text, columns - 2).replaceAll('\n', '\n  ');

/** Breaks lines at spaces. The terminal itself would break them in the middle of a word. */
function wrapToWidth(text: string, columns: number): string {
  if (!(columns > 0)) return text;
  return text.replace(/^( *)(.+)/gm, (line, indent: string, content: string) =>
    ALIGNED_LINE.test(content)
      ? line
      : wrap(content, columns - indent.length, () => true).replace(/^/gm, indent),
  );
}

export const formatDefaultAnswer = (text: string): string =>
  `${text} ${colors.dim('(Enter accepts it, Tab edits it, Backspace clears it)')}`;

/** Shows the subject inside its header, with a counter: ` 62 left │ docs(api): ACME-7 add the export`. */
export function formatSubjectInput({ before, after, maxLength }: SubjectFrame, typed: string): string {
  const counter = maxLength === Infinity ? '' : `${formatCounter(maxLength - typed.trim().length)} │ `;
  const headerStart = colors.dim(escapeControlCharacters(before)) + typed;
  if (after === '') return counter + headerStart;
  // The cursor must be at the end of the last line.
  // So a header that continues after the subject gets its own line above.
  return `${headerStart}${colors.dim(escapeControlCharacters(after))}\n ${counter}${typed}`;
}

function formatCounter(charactersLeft: number): string {
  const count = String(Math.abs(charactersLeft)).padStart(3);
  return charactersLeft < 0 ? colors.red(`${count} over`) : colors.dim(`${count} left`);
}
