import { formatTable } from '@commitpact/core';
import { formatToolCommand } from '../project/managers/index.ts';
import type { InitPlan, UserTask, PlannedWrite } from './plan.ts';

const indented = (text: string, prefix: string): string =>
  text
    .replace(/^\n+|\s+$/g, '')
    .split(/\r?\n/)
    .map((line) => (prefix + line).trimEnd())
    .join('\n');

/** A dry run also shows the lines that each file would get. */
export function describeChanges({ writes, commands, project }: InitPlan, isDryRun: boolean): string {
  const [create, change, run] = isDryRun
    ? ['would create', 'would change', 'would run']
    : ['created', 'changed', 'ran'];
  const rows = [
    ...[...writes].map(
      ([file, { before, reasons }]) =>
        [before ? change : create, `${file} (${[...new Set(reasons)].join('; ')})`] as const,
    ),
    ...commands.map(
      ({ command, reason }) => [run, `${formatToolCommand(project, command)} (${reason})`] as const,
    ),
  ];
  if (rows.length === 0) return 'Nothing to change.';
  if (!isDryRun) return formatTable(rows);
  const details = [...writes.values()].map((write) => `\n${indented(formatDiff(write), '    ')}\n`);
  return rows.map(([verb, what], index) => `${verb} ${what}${details[index] ?? ''}`).join('\n');
}

/** Our edits keep the order of the lines, so one pass finds what is new and what is gone. */
export function formatDiff({ before, after }: Pick<PlannedWrite, 'before' | 'after'>): string {
  const linesOf = (text: string): string[] => (text === '' ? [] : text.replace(/\r?\n$/, '').split(/\r?\n/));
  const [old, now] = [linesOf(before?.text ?? ''), linesOf(after.text)];
  const isSame = (a = '', b = ''): boolean => a === b || `${a},` === b;
  const shown: string[] = [];
  let next = 0;
  /** The line above says where in the file the new ones go. */
  const addUpTo = (end: number): void => {
    if (end > next && next > 0 && !shown.at(-1)?.startsWith('-')) shown.push(`  ${now[next - 1]}`);
    shown.push(...now.slice(next, end).map((each) => `+ ${each}`));
  };
  for (const line of old) {
    const found = now.findIndex((each, index) => index >= next && isSame(line, each));
    if (found < 0) shown.push(`- ${line}`);
    else {
      addUpTo(found);
      next = found + 1;
    }
  }
  addUpTo(now.length);
  return shown.join('\n');
}

export function describeTasks(tasks: readonly UserTask[]): string {
  return [...tasks]
    .sort((a, b) => Number(a.isBlocking ?? false) - Number(b.isBlocking ?? false))
    .map(
      ({ text, snippet, isBlocking }) =>
        `${isBlocking ? '✖' : '⚠'} ${text}${snippet === undefined ? '' : `\n\n${indented(snippet, '    ')}`}`,
    )
    .join('\n\n');
}
