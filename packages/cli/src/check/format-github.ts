import { escapeForLog } from '@commitpact/core';
import { escapeMarkdown } from '../output.ts';
import { headlineOf } from './results.ts';
import type { Result } from './results.ts';
import type { Summary } from './summary.ts';

/** GitHub refuses a job summary of more than 1 MiB. */
const MOST_ROWS = 200;
const LONGEST_MESSAGE = 1500;

const escapeData = (text: string): string => escapeForLog(text).replace(/[%\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => escapeData(text).replace(/[:,]/g, encodeURIComponent);

/** One workflow command for each problem, on the line of the file where a rule names one. */
export function formatAnnotations(results: readonly Result[]): string[] {
  return results.flatMap((result) =>
    [...result.errors, ...result.warnings].flatMap(({ level, name, message, findings = [] }) => {
      const places = findings.flatMap((finding) => finding.locations ?? []);
      return (places.length > 0 ? places : [undefined]).map((place) => {
        const properties = Object.entries({ file: place?.file, line: place?.line, title: name })
          .filter(([, value]) => value !== undefined)
          .map(([key, value]) => `${key}=${escapeProperty(String(value))}`);
        return `::${Number(level) === 2 ? 'error' : 'warning'} ${properties.join(',')}::${escapeData(`${headlineOf(result)}\n${message}`)}`;
      });
    }),
  );
}

export function formatJobSummary(
  results: readonly Result[],
  { total, range, waived, unchecked }: Summary,
): string {
  const rows = results.flatMap((result) =>
    [...result.errors, ...result.warnings].map(({ level, name, message }) =>
      [
        '',
        Number(level) === 2 ? '✖' : '⚠',
        ...[headlineOf(result), name, message ?? ''].map(escapeMarkdown),
        '',
      ]
        .join(' | ')
        .trim(),
    ),
  );
  // Indented, a message is code that can be copied, and no markup.
  const mends = results.flatMap(({ mended, ...result }) =>
    mended && mended.text.length <= LONGEST_MESSAGE
      ? `${escapeMarkdown(headlineOf(result))}\n\n${escapeForLog(mended.text).replace(/^/gm, '    ')}\n`
      : [],
  );
  const few = (lines: readonly string[]): string[] => [
    ...lines.slice(0, MOST_ROWS),
    ...(lines.length > MOST_ROWS ? ['', `and ${lines.length - MOST_ROWS} more`] : []),
  ];
  const list = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0
      ? [`### ${title}`, '', ...few(lines.map((line) => `- ${escapeMarkdown(line)}`)), '']
      : [];
  return [
    ...['## commitpact', '', total, '', ...range.flatMap((line) => [escapeMarkdown(line), ''])],
    ...(rows.length > 0
      ? ['| | commit | rule | problem |', '| --- | --- | --- | --- |', ...few(rows), '']
      : []),
    ...(mends.length > 0 ? ['### Mended messages', '', ...few(mends), ''] : []),
    ...list('Waived', waived),
    ...list('Not checked', unchecked),
    '',
  ].join('\n');
}
