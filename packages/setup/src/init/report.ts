// Tells the user what `init` changed, and what remains to be done.
import { formatTable } from '@commitpact/core';
import { formatToolCommand } from '../project/managers/index.ts';
import type { InitPlan, UserTask, PlannedWrite } from './plan.ts';

const DONE_VERBS = { create: 'created', change: 'changed', run: 'ran' };
const DRY_RUN_VERBS = { create: 'would create', change: 'would change', run: 'would run' };

/** One row for each file and each command. A dry run also shows the lines that would change in each file. */
export function describeChanges({ writes, commands, project }: InitPlan, isDryRun: boolean): string {
  const verbs = isDryRun ? DRY_RUN_VERBS : DONE_VERBS;
  const fileRows = [...writes].map(([file, write]): [string, string] => {
    const reasons = [...new Set(write.reasons)].join(', ');
    const diff = isDryRun ? `\n${indentBlock(formatDiff(write))}\n` : '';
    return [write.before ? verbs.change : verbs.create, `${file} (${reasons})${diff}`];
  });
  const commandRows = commands.map(({ command, reason }): [string, string] => [
    verbs.run,
    `${formatToolCommand(project, command)} (${reason})`,
  ]);
  const rows = [...fileRows, ...commandRows];
  if (rows.length === 0) return 'Nothing to change.';
  return isDryRun ? rows.map((row) => row.join(' ')).join('\n') : formatTable(rows);
}

/** Our edits never reorder lines, so a single pass can find the added and the removed ones. */
export function formatDiff({ before, after }: Pick<PlannedWrite, 'before' | 'after'>): string {
  const newLines = splitLines(after.text);
  const diff: string[] = [];
  let nextIndex = 0;
  const showAddedLines = (endIndex: number): void => {
    // The unchanged line above an addition shows where in the file it goes.
    const needsContext = endIndex > nextIndex && nextIndex > 0 && !diff.at(-1)?.startsWith('-');
    if (needsContext) diff.push(`  ${newLines[nextIndex - 1]}`);
    diff.push(...newLines.slice(nextIndex, endIndex).map((line) => `+ ${line}`));
  };
  for (const oldLine of splitLines(before?.text ?? '')) {
    // A line that only gets a comma at its end counts as unchanged.
    const matchIndex = newLines.findIndex(
      (line, index) => index >= nextIndex && (line === oldLine || line === `${oldLine},`),
    );
    if (matchIndex < 0) diff.push(`- ${oldLine}`);
    else {
      showAddedLines(matchIndex);
      nextIndex = matchIndex + 1;
    }
  }
  showAddedLines(newLines.length);
  return diff.join('\n');
}

/** The blocking tasks come last, so that they are the last thing on the user's screen. */
export function describeTasks(tasks: readonly UserTask[]): string {
  const warnings = tasks.filter(({ isBlocking }) => !isBlocking);
  const blockingTasks = tasks.filter(({ isBlocking }) => isBlocking);
  return [...warnings, ...blockingTasks].map(describeTask).join('\n\n');
}

function describeTask({ text, snippet, isBlocking }: UserTask): string {
  const heading = `${isBlocking ? '✖' : '⚠'} ${text}`;
  return snippet === undefined ? heading : `${heading}\n\n${indentBlock(snippet)}`;
}

const splitLines = (text: string): string[] => (text === '' ? [] : text.replace(/\r?\n$/, '').split(/\r?\n/));

const indentBlock = (text: string): string =>
  text
    .replace(/^\n+|\s+$/g, '')
    .split(/\r?\n/)
    .map((line) => `    ${line}`.trimEnd())
    .join('\n');
