import { rowsOfProposal } from '@commitpact/setup';
import type { Audit } from '@commitpact/setup';
import { escapeMarkdown } from '../output.ts';
import { barsOf, brokenReleasesOf, headlineOf, smallReleasesOf } from './summary.ts';

function tableOf(head: readonly string[], rows: readonly (readonly string[])[]): string[] {
  const lines = [head, head.map(() => '---'), ...rows.map((cells) => cells.map(escapeMarkdown))];
  return rows.length > 0 ? [lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')] : [];
}

const listOf = (lines: readonly string[]): string[] =>
  lines.length > 0 ? [lines.map((line) => `- ${escapeMarkdown(line)}`).join('\n')] : [];

export function auditAsMarkdown(audit: Audit): string {
  const [small, broken] = [smallReleasesOf(audit), brokenReleasesOf(audit)];
  const rules = barsOf(audit).map(({ name, bar, figure, examples }) => [
    name,
    `${bar} ${figure}`,
    examples.map(({ sha, header }) => `${sha.slice(0, 7)} ${header}`).join('\n'),
  ]);
  return [
    '## commitpact audit',
    ...tableOf(['habit', 'what the history shows'], rowsOfProposal(audit.habits)),
    `### ${escapeMarkdown(headlineOf(audit))}`,
    ...tableOf(['rule', 'commits', 'examples'], rules),
    ...listOf(audit.notes),
    `### ${small.title}`,
    ...listOf(small.lines),
    `### ${broken.title}`,
    ...listOf([...broken.lines, ...audit.api.skipped.map((what) => `skipped: ${what}`)]),
  ].join('\n\n');
}
