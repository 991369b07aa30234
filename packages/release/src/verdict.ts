// Whether the versions meet a demand, and if not, what would.
import { formatList, memoize, normalizeType } from '@commitpact/core';
import type { BumpLevel, Finding, Message, VersionOptions } from '@commitpact/core';
import { agree, compareVersions, findBumpFault, majorOf, nextVersions, respell } from './arithmetic.ts';
import type { BumpFault } from './arithmetic.ts';
import type { FileVersions } from './facts.ts';
import { rankOf, stepsFor } from './levels.ts';
import type { Version } from './schemes/scheme.ts';
import type { ChangesetDemand, Demand, VersionDemand } from './strategies/strategy.ts';

export interface VersionFault extends Pick<Finding, 'wanted' | 'found' | 'advice'> {
  demand: Demand;
  /** The file at fault, if one is. */
  path: string | undefined;
  /** Whether a changeset is missing or too small, which `bump` can mend. */
  isGap?: boolean;
  /** The versions that would do, smallest first. */
  fix?: { file: FileVersions; versions: readonly Version[]; alsoIn: readonly string[] };
}

const allowingLarger = memoize((options: VersionOptions): VersionOptions => ({
  ...options,
  allowLarger: true,
}));

/** What is wrong with going `from` one version `to` another under a demand. */
export function faultOf(
  { kind, least, most, isSum, isOptional, exact, unit }: VersionDemand,
  from: Version,
  to: Version,
  options: VersionOptions,
): BumpFault | undefined {
  if (unit.earlier?.some((version) => version.text === to.text)) return undefined;
  const stays = compareVersions(to, from) === 0;
  if (kind === 'frozen') return stays ? undefined : 'too-large';
  if (stays && (kind === 'release' || isOptional)) return kind === 'release' ? 'missing' : undefined;
  if (exact) {
    const isOnTheWay =
      to.prerelease && to.numbers.join() === exact.numbers.join() && compareVersions(to, from) > 0;
    return isOnTheWay || compareVersions(to, exact) === 0 ? undefined : 'too-small';
  }
  const fault = findBumpFault(from, to, least, allowingLarger(options));
  // After a minor and then a patch, the sum of both has no zero at its end.
  if (fault && !(fault === 'not-reset' && isSum)) return fault;
  return kind !== 'release' && findBumpFault(from, to, most, options) === 'too-large'
    ? 'too-large'
    : undefined;
}

/** Whether the demand cannot be judged without a version. */
export const needsVersion = (demand: Demand): boolean =>
  demand.kind === 'release' || (demand.kind !== 'changeset' && demand.least !== 'none' && !demand.isOptional);

export function judgeDemand(demand: Demand, options: VersionOptions): VersionFault[] {
  if (demand.kind === 'changeset') return judgeChangesets(demand);
  const { main, others } = demand.unit;
  const [from, to] = [main.before.version, main.after.version];
  // A fault that was there before stops only the commits that need a version.
  const broken = [main, ...others].find(
    ({ before, after }) => after.fault && (after.fault !== before.fault || needsVersion(demand)),
  );
  if (broken) return [{ demand, path: broken.path, found: broken.after.fault ?? '' }];
  if (!to) return [];

  const fault = from && faultOf(demand, from, to, options);
  if (fault) {
    const versions = remedies(demand, from, to, options);
    const alsoIn = others.filter(
      ({ after }) => after.version && !versions.every((each) => agree(each, after.version as Version)),
    );
    return [
      {
        demand,
        path: main.path,
        wanted: wanted(demand, from, options),
        found: found(main, from, to, fault),
        fix: { file: main, versions, alsoIn: alsoIn.map(({ path }) => path) },
      },
    ];
  }

  const behind = others.filter(({ after }) => after.version && !agree(after.version, to));
  const [file] = behind;
  const hasMoved = [main, ...behind].some(({ before, after }) => before.version?.raw !== after.version?.raw);
  if (!file?.after.version || !hasMoved) return [];
  const listed = formatList(
    behind.map(({ path, after }) => `${path} has ${after.version?.raw}`),
    'and',
  );
  const version = file.after.version.scheme.parse(respell(to, file.after.version) ?? '') ?? to;
  return [
    {
      demand,
      path: file.path,
      wanted: `version files must agree: ${main.path} has ${to.raw}`,
      found: listed,
      fix: { file, versions: [version], alsoIn: behind.slice(1).map(({ path }) => path) },
    },
  ];
}

function wanted(
  { kind, least, most, cause, base, exact }: VersionDemand,
  from: Version,
  options: VersionOptions,
): string {
  if (kind === 'frozen')
    return options.strategy === 'release' || options.strategy === 'changeset'
      ? 'only a release commit may change the version'
      : 'the version may not change';
  if (exact) return `"Release-As: ${exact.text}" decides the release`;
  const bump = (level: BumpLevel): string =>
    from.scheme.nextNumbers
      ? 'a later version'
      : `a ${formatList(stepsFor(level, majorOf(from), options), 'or')} bump`;
  if (!cause) {
    if (kind === 'release') return 'a release must move the version up';
    return `this ${kind} allows at most ${bump(rankOf(most) > rankOf('patch') ? most : 'patch')}`;
  }
  const what = cause.isBreaking ? 'a breaking change' : normalizeType(cause.type ?? '');
  if (kind === 'commit') return `${what} needs ${bump(least)}`;
  const quoted = causeOf(cause);
  return kind === 'branch'
    ? `for ${quoted} the branch needs ${bump(least)} over ${base}`
    : `for ${quoted} the release needs at least ${bump(least)}`;
}

/** A header without a `!` does not show why it calls for a major. */
const causeOf = ({ header, isBreaking }: Message): string =>
  `${isBreaking && !header.includes('!') ? 'the breaking change in ' : ''}"${header}"`;

function found({ path }: FileVersions, from: Version, to: Version, fault: BumpFault): string {
  if (from.raw === to.raw) return `${path} stays at ${from.raw}`;
  const why: Partial<Record<BumpFault, string>> = {
    missing: from.text === to.text ? ', which changes only build metadata' : ', which is the same version',
    backwards: ', which is backwards',
    'not-reset': ' without resetting the lower parts',
  };
  return `${path} goes ${from.raw} -> ${to.raw}${why[fault] ?? ''}`;
}

/** Each is put to the test itself, so that advice is never refused. It keeps to the prerelease that was tried. */
export function remedies(
  demand: VersionDemand,
  from: Version,
  to: Version,
  options: VersionOptions,
): Version[] {
  const passing = (versions: readonly Version[]): Version[] =>
    versions.filter((version) => !faultOf(demand, from, version, options));
  if (demand.kind === 'frozen') return [from];
  if (demand.exact) return [demand.exact];
  const isUp = (version: Version): boolean => compareVersions(version, from) > 0;
  const next = passing(nextVersions(from, demand.least, options, to.prerelease?.id)).filter(isUp);
  const up = next.length > 0 ? next : passing(nextVersions(from, demand.least, options));
  return demand.least === 'none' || from.isOpen ? [...passing([from]), ...up] : up;
}

function judgeChangesets(demand: ChangesetDemand): VersionFault[] {
  const { facts, gaps, isDue } = demand;
  const broken = facts.files.flatMap(({ path, fault, releases }) => {
    const unknown = facts.unknownNames.find((name) => releases.has(name));
    const problem =
      fault ?? (unknown && `${path} names ${unknown}, which is no package here; correct the name`);
    return problem ? [{ demand, path, found: problem }] : [];
  });
  if (broken.length > 0) return broken;
  return gaps.flatMap(({ name, levels, cause, given }): VersionFault[] => {
    const level = formatList(levels, 'or');
    const need = `for ${cause && causeOf(cause)} ${name} needs a ${level} changeset`;
    if (given) {
      const { path } = given.changeset;
      return [
        {
          demand,
          path,
          wanted: need,
          found: `${path} has ${given.level}`,
          advice: `set it to ${level}`,
          isGap: true,
        },
      ];
    }
    const none = facts.files.length === 0 ? 'the branch has none' : 'no changeset of the branch names it';
    return isDue
      ? [{ demand, path: undefined, wanted: need, found: none, advice: 'add one', isGap: true }]
      : [];
  });
}
