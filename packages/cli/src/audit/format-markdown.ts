import { listProposalRows } from '@commitpact/setup';
import type { AuditReport } from '@commitpact/setup';
import { escapeMarkdown } from '../output.ts';
import {
  describeApiChanges,
  describeRejectedCommits,
  describeTooSmallReleases,
  listRuleBars,
} from './summary.ts';

export function formatAuditAsMarkdown(report: AuditReport): string {
  const releaseSection = describeTooSmallReleases(report);
  const apiSection = describeApiChanges(report);
  const ruleRows = listRuleBars(report).map(({ name, bar, examples }) => [
    name,
    bar,
    examples.map(({ sha, header }) => `${sha.slice(0, 7)} ${header}`).join('\n'),
  ]);
  const blocks = [
    '## commitpact audit',
    formatMarkdownTable(['convention', 'what the history shows'], listProposalRows(report.conventions)),
    `### ${escapeMarkdown(describeRejectedCommits(report))}`,
    formatMarkdownTable(['rule', 'commits', 'examples'], ruleRows),
    formatMarkdownList(report.notes),
    `### ${releaseSection.title}`,
    formatMarkdownList(releaseSection.lines),
    `### ${apiSection.title}`,
    formatMarkdownList([...apiSection.lines, ...report.api.skipped]),
  ];
  return blocks.filter((block) => block !== '').join('\n\n');
}

/** Returns '' if there are no rows. */
function formatMarkdownTable(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  if (rows.length === 0) return '';
  const lines = [headings, headings.map(() => '---'), ...rows.map((cells) => cells.map(escapeMarkdown))];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

const formatMarkdownList = (items: readonly string[]): string =>
  items.map((item) => `- ${escapeMarkdown(item)}`).join('\n');
