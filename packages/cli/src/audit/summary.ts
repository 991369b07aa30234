// What every format of an audit shows.
import { formatCount } from '@commitpact/core';
import type { Audit, Replayed } from '@commitpact/setup';

export interface RuleTally {
  name: string;
  rejected: number;
  warned: number;
  startsAsWarning: boolean;
  /** The newest commits that it rejects. */
  examples: { sha: string; header: string; message: string }[];
}

const EXAMPLES = 2;
const BAR = 20;

/** Those that reject the most come first. */
export function tallyOf({ rules, replayed, warnings }: Audit): RuleTally[] {
  const all = new Set([...rules, ...replayed.flatMap(({ errors }) => errors.map(({ name }) => name))]);
  const tallies = [...all].map((name) => {
    const found = (of: (each: Replayed) => Replayed['errors']): RuleTally['examples'] =>
      replayed.flatMap((each) =>
        of(each)
          .filter((problem) => problem.name === name)
          .map(({ message }) => ({ sha: each.sha, header: each.header, message })),
      );
    const [rejected, warned] = [found(({ errors }) => errors), found((each) => each.warnings)];
    const examples = [...rejected, ...warned].slice(0, EXAMPLES);
    return {
      name,
      rejected: rejected.length,
      warned: warned.length,
      startsAsWarning: warnings.includes(name),
      examples,
    };
  });
  return tallies.sort((a, b) => b.rejected - a.rejected || b.warned - a.warned);
}

export const rejectedIn = ({ replayed }: Audit): number =>
  replayed.filter(({ errors }) => errors.length > 0).length;

export function headlineOf(audit: Audit): string {
  return `${rejectedIn(audit)} of ${formatCount(audit.replayed.length, 'commit')} would be rejected by ${audit.judgedBy}`;
}

/** The rules that found something, each with a bar against the one that found the most. */
export function barsOf(audit: Audit): (RuleTally & { bar: string; figure: string })[] {
  const found = tallyOf(audit).filter(({ rejected, warned }) => rejected + warned > 0);
  const most = Math.max(BAR, ...found.map(({ rejected, warned }) => rejected + warned));
  return found.map((tally) => {
    const { rejected, warned, startsAsWarning } = tally;
    const note = rejected === 0 ? ' as warnings' : startsAsWarning ? ', so init starts it as a warning' : '';
    const bar = (rejected > 0 ? '█' : '░').repeat(Math.ceil((BAR * (rejected + warned)) / most));
    return { ...tally, bar, figure: `${rejected + warned}${note}` };
  });
}

const labelOf = ({ name, to }: Audit['small'][number] | Audit['api']['broken' | 'grown'][number]): string =>
  name === undefined ? to.text : `${name} ${to.text}`;

export function smallReleasesOf({ small, releases }: Audit): { title: string; lines: string[] } {
  return {
    title:
      releases === 0
        ? 'No release was found in the range'
        : `${small.length} of ${formatCount(releases, 'release')} ${small.length === 1 || releases === 1 ? 'was' : 'were'} too small for the commits`,
    lines: small.map((release) => {
      const { cause, wanted } = release;
      const what =
        cause.isBreaking && !cause.header.includes('!')
          ? 'a breaking change'
          : `a ${cause.type}${cause.isBreaking ? '!' : ''}`;
      return `${labelOf(release)} shipped ${what}, which calls for ${wanted.text}: ${cause.header}`;
    }),
  };
}

export function brokenReleasesOf({ api: { broken, grown, compared } }: Audit): {
  title: string;
  lines: string[];
} {
  const releases = new Set(broken.map(({ sha }) => sha)).size;
  return {
    title:
      compared === 0
        ? 'The public API was not compared'
        : `The public API broke in ${releases} of ${formatCount(compared, 'minor or patch release')}`,
    lines: [
      ...broken.map((release) => `${labelOf(release)}: ${firstOf(release.breaks)}`),
      ...grown.map((release) => `${labelOf(release)} called for a minor: ${firstOf(release.additions)}`),
    ],
  };
}

function firstOf([first, ...more]: Audit['api']['broken'][number]['breaks']): string {
  return `${first?.reason} (${first?.file}:${first?.line})${more.length > 0 ? `, and ${more.length} more` : ''}`;
}
