// Tells the user which mistakes the new config lets through, so that no rule is relaxed silently.
import { formatList, formatTable } from '@commitpact/core';
import type { CommitpactOptions, TicketOptions, VersionOptions } from '@commitpact/core';
import { TOOL_RULE } from '../audit/try-options.ts';
import type { RelaxedRule } from '../audit/try-options.ts';

type RelaxationRow = [option: string, effect: string];

/** Returns undefined if no option is looser than its default. */
export function describeRelaxedOptions({
  ticket,
  version,
  ignoreAuthors,
}: CommitpactOptions): string | undefined {
  const rows = [
    ...(typeof ticket === 'object' ? listTicketRelaxations(ticket) : []),
    ...(typeof version === 'object' ? listVersionRelaxations(version) : []),
  ];
  if (ignoreAuthors) rows.push(['ignoreAuthors', `any commit by ${formatList(ignoreAuthors, 'or')}`]);
  return rows.length > 0 ? `These options let some commits through:\n${formatTable(rows)}` : undefined;
}

function listTicketRelaxations({ required, types }: TicketOptions): RelaxationRow[] {
  if (required === false) return [['ticket.required', 'any commit without a ticket']];
  if (!types) return [];
  return [['ticket.types', `a commit without a ticket, unless its type is ${formatList(types, 'or')}`]];
}

function listVersionRelaxations({ strategy, required, allowLarger, bumps }: VersionOptions): RelaxationRow[] {
  const rows: RelaxationRow[] = [];
  if (required === false && strategy === 'changeset')
    rows.push(['version.required', 'a fix or a feature without a changeset']);
  else if (required === false)
    rows.push([
      'version.required',
      'a fix or a feature without a bump, and a later release that is too small',
    ]);
  if (bumps?.feat) rows.push(['version.bumps.feat', 'a feature in a patch release, such as 1.2.3 to 1.2.4']);
  if (bumps?.breaking)
    rows.push(['version.bumps.breaking', 'a breaking change in a minor release, such as 1.2.3 to 1.3.0']);
  if (allowLarger) rows.push(['version.allowLarger', 'a bump that is too large, such as 2.0.0 for a fix']);
  return rows;
}

export function describeRelaxedRule(
  { name, commits, checkedCount }: RelaxedRule,
  toolName = 'Your release tool',
): string {
  const share = `${commits.length} of ${checkedCount} checked commits`;
  const example = `"${commits[0]?.header}"`;
  if (name !== TOOL_RULE)
    return `⚠ ${name} starts as a warning, because ${share} break it. This lets through a commit such as ${example}.`;
  const evidence = commits.length > 0 ? ` It misreads ${share}, such as ${example}.` : '';
  return [
    `⚠ ${toolName} cannot read your usual header format.${evidence}`,
    '  Such commits cause no release, and they are missing from the changelog.',
    `  ${name} starts as a warning, because an error would stop most fixes and features.`,
    '  Start your headers with the type, as in "fix: ACME-7 retry once". Then make the rule an error.',
  ].join('\n');
}
