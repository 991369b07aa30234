// Whether the versions meet a requirement, and if not, what would.
import { formatList, memoize, normalizeType } from '@commitpact/core';
import type { BumpLevel, Finding, Message, VersionOptions } from '@commitpact/core';
import {
  isSameVersion,
  compareVersions,
  findBumpProblem,
  getMajor,
  getNextVersions,
  convertVersion,
} from './arithmetic.ts';
import type { BumpProblem } from './arithmetic.ts';
import type { FileVersions } from './facts.ts';
import { getLevelRank, getAcceptedLevels } from './levels.ts';
import type { Version } from './schemes/scheme.ts';
import type { ChangesetRequirement, Requirement, VersionRequirement } from './strategies/strategy.ts';

export interface VersionProblem extends Pick<Finding, 'wanted' | 'found' | 'advice'> {
  requirement: Requirement;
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

/** What is wrong with going `from` one version `to` another under a requirement. */
export function findRequirementProblem(
  { kind, minimum, maximum, spansCommits, isOptional, exact, pkg }: VersionRequirement,
  from: Version,
  to: Version,
  options: VersionOptions,
): BumpProblem | undefined {
  if (pkg.revertTargets?.some((version) => version.text === to.text)) return undefined;
  const stays = compareVersions(to, from) === 0;
  if (kind === 'frozen') return stays ? undefined : 'too-large';
  if (stays && (kind === 'release' || isOptional)) return kind === 'release' ? 'missing' : undefined;
  if (exact) {
    const isOnTheWay =
      to.prerelease && to.numbers.join() === exact.numbers.join() && compareVersions(to, from) > 0;
    return isOnTheWay || compareVersions(to, exact) === 0 ? undefined : 'too-small';
  }
  const fault = findBumpProblem(from, to, minimum, allowingLarger(options));
  // After a minor and then a patch, the sum of both has no zero at its end.
  if (fault && !(fault === 'not-reset' && spansCommits)) return fault;
  return kind !== 'release' && findBumpProblem(from, to, maximum, options) === 'too-large'
    ? 'too-large'
    : undefined;
}

/** Whether the requirement cannot be judged without a version. */
export const needsVersion = (requirement: Requirement): boolean =>
  requirement.kind === 'release' ||
  (requirement.kind !== 'changeset' && requirement.minimum !== 'none' && !requirement.isOptional);

export function checkRequirement(requirement: Requirement, options: VersionOptions): VersionProblem[] {
  if (requirement.kind === 'changeset') return checkChangesets(requirement);
  const { main, others } = requirement.pkg;
  const [from, to] = [main.before.version, main.after.version];
  // A fault that was there before stops only the commits that need a version.
  const broken = [main, ...others].find(
    ({ before, after }) => after.error && (after.error !== before.error || needsVersion(requirement)),
  );
  if (broken) return [{ requirement, path: broken.path, found: broken.after.error ?? '' }];
  if (!to) return [];

  const fault = from && findRequirementProblem(requirement, from, to, options);
  if (fault) {
    const versions = suggestVersions(requirement, from, to, options);
    const alsoIn = others.filter(
      ({ after }) =>
        after.version && !versions.every((each) => isSameVersion(each, after.version as Version)),
    );
    return [
      {
        requirement,
        path: main.path,
        wanted: wanted(requirement, from, options),
        found: found(main, from, to, fault),
        fix: { file: main, versions, alsoIn: alsoIn.map(({ path }) => path) },
      },
    ];
  }

  const behind = others.filter(({ after }) => after.version && !isSameVersion(after.version, to));
  const [file] = behind;
  const hasMoved = [main, ...behind].some(({ before, after }) => before.version?.raw !== after.version?.raw);
  if (!file?.after.version || !hasMoved) return [];
  const listed = formatList(
    behind.map(({ path, after }) => `${path} has ${after.version?.raw}`),
    'and',
  );
  const version = file.after.version.scheme.parse(convertVersion(to, file.after.version) ?? '') ?? to;
  return [
    {
      requirement,
      path: file.path,
      wanted: `version files must agree: ${main.path} has ${to.raw}`,
      found: listed,
      fix: { file, versions: [version], alsoIn: behind.slice(1).map(({ path }) => path) },
    },
  ];
}

function wanted(
  { kind, minimum, maximum, cause, base, exact }: VersionRequirement,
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
      : `a ${formatList(getAcceptedLevels(level, getMajor(from), options), 'or')} bump`;
  if (!cause) {
    if (kind === 'release') return 'a release must move the version up';
    return `this ${kind} allows at most ${bump(getLevelRank(maximum) > getLevelRank('patch') ? maximum : 'patch')}`;
  }
  const what = cause.isBreaking ? 'a breaking change' : normalizeType(cause.type ?? '');
  if (kind === 'commit') return `${what} needs ${bump(minimum)}`;
  const quoted = causeOf(cause);
  return kind === 'branch'
    ? `for ${quoted} the branch needs ${bump(minimum)} over ${base}`
    : `for ${quoted} the release needs at least ${bump(minimum)}`;
}

/** A header without a `!` does not show why it calls for a major. */
const causeOf = ({ header, isBreaking }: Message): string =>
  `${isBreaking && !header.includes('!') ? 'the breaking change in ' : ''}"${header}"`;

function found({ path }: FileVersions, from: Version, to: Version, fault: BumpProblem): string {
  if (from.raw === to.raw) return `${path} stays at ${from.raw}`;
  const why: Partial<Record<BumpProblem, string>> = {
    missing: from.text === to.text ? ', which changes only build metadata' : ', which is the same version',
    backwards: ', which is backwards',
    'not-reset': ' without resetting the lower parts',
  };
  return `${path} goes ${from.raw} -> ${to.raw}${why[fault] ?? ''}`;
}

/** Each is put to the test itself, so that advice is never refused. It keeps to the prerelease that was tried. */
export function suggestVersions(
  requirement: VersionRequirement,
  from: Version,
  to: Version,
  options: VersionOptions,
): Version[] {
  const passing = (versions: readonly Version[]): Version[] =>
    versions.filter((version) => !findRequirementProblem(requirement, from, version, options));
  if (requirement.kind === 'frozen') return [from];
  if (requirement.exact) return [requirement.exact];
  const isUp = (version: Version): boolean => compareVersions(version, from) > 0;
  const next = passing(getNextVersions(from, requirement.minimum, options, to.prerelease?.id)).filter(isUp);
  const up = next.length > 0 ? next : passing(getNextVersions(from, requirement.minimum, options));
  return requirement.minimum === 'none' || from.isSnapshot ? [...passing([from]), ...up] : up;
}

function checkChangesets(requirement: ChangesetRequirement): VersionProblem[] {
  const { facts, missing: gaps, isDue } = requirement;
  const broken = facts.files.flatMap(({ path, error: fault, releases }) => {
    const unknown = facts.unknownNames.find((name) => releases.has(name));
    const problem =
      fault ?? (unknown && `${path} names ${unknown}, which is no package here; correct the name`);
    return problem ? [{ requirement, path, found: problem }] : [];
  });
  if (broken.length > 0) return broken;
  return gaps.flatMap(({ name, levels, cause, given }): VersionProblem[] => {
    const level = formatList(levels, 'or');
    const need = `for ${cause && causeOf(cause)} ${name} needs a ${level} changeset`;
    if (given) {
      const { path } = given.changeset;
      return [
        {
          requirement,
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
      ? [{ requirement, path: undefined, wanted: need, found: none, advice: 'add one', isGap: true }]
      : [];
  });
}
