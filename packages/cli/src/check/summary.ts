// The lines at the end of a report: how many commits were checked, and what was skipped or could not be checked.
import { formatCount, formatList } from '@commitpact/core';
import { getLabel } from './check-messages.ts';
import type { MessageResult } from './check-messages.ts';
import type { MessageList } from './find-messages.ts';

export interface CheckSummary {
  /** For example: `checked 3 commits: 1 failed`. */
  total: string;
  range: string[];
  skipped: string[];
  unchecked: string[];
  /** The text that says what will be released. It is set only for `--ci`. */
  forecast?: string | undefined;
}

export function summarize(
  results: readonly MessageResult[],
  { notes, about }: Pick<MessageList, 'notes' | 'about'>,
): CheckSummary {
  const addLabel = (result: MessageResult, text: string): string => `${getLabel(result)} ${text}`.trim();
  const skipped = results.flatMap((result) =>
    result.skipped.map(({ name, keyword, reason }) =>
      addLabel(result, `${name} by ${keyword}: ${reason || 'no reason given'}`),
    ),
  );
  const unchecked = results.flatMap((result) =>
    result.unchecked.map(({ name, message }) => addLabel(result, `${name}: ${message}`)),
  );
  return {
    total: describeTotal(results),
    range: about === undefined ? [] : [`range: ${about}`],
    skipped,
    unchecked: [...notes, ...unchecked],
  };
}

function describeTotal(results: readonly MessageResult[]): string {
  const count = (test: (result: MessageResult) => boolean): number => results.filter(test).length;
  const counts = {
    failed: count(({ valid }) => !valid),
    'with warnings': count(({ valid, warnings }) => valid && warnings.length > 0),
    'ignored (such as merges and reverts)': count(({ isIgnored }) => isIgnored),
  };
  const details = Object.entries(counts).flatMap(([label, number]) =>
    number > 0 ? `${number} ${label}` : [],
  );
  const commits = count(({ isTitle, onlyTags }) => !isTitle && !onlyTags);
  const tags = results.flatMap(({ onlyTags = [] }) => onlyTags).length;
  const parts = [
    ...(commits > 0 || tags === 0 ? [formatCount(commits, 'commit')] : []),
    ...(tags > 0 ? [formatCount(tags, 'tag')] : []),
    ...(results.some(({ isTitle }) => isTitle) ? ['the title'] : []),
  ];
  const checked = `checked ${formatList(parts, 'and')}`;
  return details.length > 0 ? `${checked}: ${details.join(', ')}` : checked;
}

export function listSummaryLines({ total, range, skipped, unchecked, forecast }: CheckSummary): string[] {
  return [
    total,
    ...range,
    ...skipped.map((line) => `skipped: ${line}`),
    ...unchecked.map((line) => `not checked: ${line}`),
    ...(forecast === undefined ? [] : [forecast]),
  ];
}
