import { escapeForLog, formatTable } from '@commitpact/core';
import { rowsOfProposal } from '@commitpact/setup';
import type { Audit } from '@commitpact/setup';
import { barsOf, brokenReleasesOf, headlineOf, smallReleasesOf } from './summary.ts';

/** What keeps it to one screen. The other formats have the rest. */
const MOST_LINES = 3;
const WIDTH = 110;

const cut = (line: string): string => (line.length > WIDTH ? `${line.slice(0, WIDTH - 1)}…` : line);

function section({ title, lines }: { title: string; lines: string[] }, last: string[] = []): string {
  const more = lines.length > MOST_LINES ? [`and ${lines.length - MOST_LINES} more`] : [];
  return [
    title,
    ...[...lines.slice(0, MOST_LINES).map(cut), ...more, ...last].map((line) => `  ${line}`),
  ].join('\n');
}

export function auditAsText(audit: Audit): string {
  const bars = barsOf(audit);
  const width = Math.max(0, ...bars.map(({ name }) => name.length));
  const rules = bars.flatMap(({ name, bar, figure, examples }, index) => [
    `  ${name.padEnd(width)}  ${bar} ${figure}`,
    ...examples
      .slice(0, index < MOST_LINES ? (bars.length > 4 ? 1 : 2) : 0)
      .map(({ sha, header }) => cut(`      ${sha.slice(0, 7)} ${header}`)),
  ]);
  return escapeForLog(
    [
      `Habits\n${formatTable(rowsOfProposal(audit.habits))}`,
      [headlineOf(audit), ...rules, ...audit.notes.map((note) => `  note: ${note}`)].join('\n'),
      section(smallReleasesOf(audit)),
      section(
        brokenReleasesOf(audit),
        audit.api.skipped.map((what) => `skipped: ${what}`),
      ),
      ...(audit.isSetUp ? [] : ['Nothing was written. commitpact init sets these rules up.']),
    ].join('\n\n'),
  );
}
