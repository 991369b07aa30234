import { formatCount } from '@commitpact/core';
import type { Work } from './items.ts';
import { labelOf } from './results.ts';
import type { Result } from './results.ts';

export interface Summary {
  /** Such as `checked 3 commits: 1 failed`. */
  total: string;
  range: string[];
  waived: string[];
  unchecked: string[];
}

export function summarize(
  results: readonly Result[],
  { notes, about }: Pick<Work, 'notes' | 'about'>,
): Summary {
  const commits = results.filter(({ isTitle }) => !isTitle).length;
  const tally = (what: string, test: (result: Result) => boolean): string[] => {
    const found = results.filter(test).length;
    return found > 0 ? [`${found} ${what}`] : [];
  };
  const details = [
    ...tally('failed', ({ valid }) => !valid),
    ...tally('with warnings', ({ valid, warnings }) => valid && warnings.length > 0),
    ...tally('ignored (merges, reverts and the like)', ({ isIgnored }) => isIgnored),
  ];
  const lines = <Entry>(of: (result: Result) => Entry[], say: (entry: Entry) => string): string[] =>
    results.flatMap((result) => of(result).map((entry) => `${labelOf(result)} ${say(entry)}`.trim()));
  return {
    total: `checked ${formatCount(commits, 'commit')}${results.length > commits ? ' and the title' : ''}${details.length > 0 ? `: ${details.join(', ')}` : ''}`,
    range: about === undefined ? [] : [`range: ${about}`],
    waived: lines(
      ({ skipped: waived }) => waived,
      ({ name, keyword, reason }) => `${name} by ${keyword}: ${reason || 'no reason given'}`,
    ),
    unchecked: [
      ...notes,
      ...lines(
        ({ unchecked }) => unchecked,
        ({ name, message }) => `${name}: ${message}`,
      ),
    ],
  };
}

export function summaryLines({ total, range, waived, unchecked }: Summary): string[] {
  return [
    total,
    ...range,
    ...waived.map((line) => `waived: ${line}`),
    ...unchecked.map((line) => `not checked: ${line}`),
  ];
}
