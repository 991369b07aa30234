// Shows what `--fix` has changed, and the one message that is suggested.
import { escapeForLog } from '@commitpact/core';
import { describeRemainingRules } from '@commitpact/linter';
import type { CorrectedMessage, MessageResult } from './check-messages.ts';

const formatBlock = (title: string, lines: readonly string[]): string =>
  escapeForLog([`✎   ${title}`, ...lines.map((line) => `    ${line}`.trimEnd()), ''].join('\n'));

/** Lists the lines that `--fix` has changed. Returns an empty string if the message was not rewritten. */
export function formatWrittenFix({ fixed, valid }: MessageResult): string {
  if (!fixed?.isWritten) return '';
  const changes = listChangedLines(fixed.original.split(/\r?\n/), fixed.text.split('\n'));
  const rules = fixed.rules.join(', ');
  const title = valid
    ? `Fixed the message (${rules}):`
    : `Fixed some problems (${rules}), but others remain:`;
  return formatBlock(title, changes);
}

/** Returns the corrected message to suggest. Returns undefined if there is none, or if `--fix` has written it. */
export const getSuggestedMessage = ({ fixed, guessed }: MessageResult): CorrectedMessage | undefined =>
  guessed ?? (fixed?.isWritten ? undefined : fixed);

export function formatSuggestedMessage(suggested: CorrectedMessage | undefined): string {
  if (!suggested) return '';
  return formatBlock(
    `Suggested message${describeRemainingRules(suggested.remaining)}:`,
    suggested.text.split('\n'),
  );
}

/** Returns a simple diff. A fix never reorders lines, so an old line that appears later in `after` was not removed. */
function listChangedLines(before: readonly string[], after: readonly string[]): string[] {
  const changes: string[] = [];
  let oldIndex = 0;
  let newIndex = 0;
  while (oldIndex < before.length || newIndex < after.length) {
    const oldLine = before[oldIndex];
    if (oldLine === after[newIndex]) {
      oldIndex++;
      newIndex++;
    } else if (oldLine !== undefined && !after.includes(oldLine, newIndex))
      changes.push(`- ${before[oldIndex++]}`);
    else changes.push(`+ ${after[newIndex++] || '(a blank line)'}`);
  }
  return changes;
}
