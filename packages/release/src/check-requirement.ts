// Checks the versions and changesets of a commit against a strategy's requirements. The problems are plain data:
// the version rule puts them into words.
import { memoize } from '@commitpact/core';
import type { VersionOptions } from '@commitpact/core';
import {
  isSameVersion,
  compareVersions,
  findBumpProblem,
  getNextVersions,
  convertVersion,
} from './arithmetic.ts';
import type { BumpProblem } from './arithmetic.ts';
import { hasNewBuildNumber } from './build-number.ts';
import type { FileVersions } from './facts.ts';
import type { Version } from './schemes/scheme.ts';
import type {
  ChangesetRequirement,
  MissingChangeset,
  Requirements,
  VersionRequirement,
} from './strategies/strategy.ts';

/** The versions that would be correct in `file`, smallest first. The files `alsoIn` need the same change. */
export interface VersionFix {
  file: FileVersions;
  versions: readonly Version[];
  alsoIn: readonly string[];
}

/** A version file or a changeset that cannot be used. `error` says why, in whole sentences. */
export interface InvalidFile {
  kind: 'invalid-file';
  path: string;
  error: string;
}

/** The version changes by too little, by too much, or in the wrong way. */
export interface WrongVersion {
  kind: 'wrong-version';
  requirement: VersionRequirement;
  from: Version;
  to: Version;
  reason: BumpProblem;
  fix: VersionFix;
}

/** The main version file is correct, but the `outdated` files have another version. */
export interface DisagreeingFiles {
  kind: 'files-disagree';
  requirement: VersionRequirement;
  outdated: readonly FileVersions[];
  fix: VersionFix;
}

/** A package has no changeset, or only one that is too small. */
export interface ChangesetProblem extends MissingChangeset {
  kind: 'missing-changeset';
  /** False if the branch has no changeset at all. */
  hasOtherChangesets: boolean;
}

export type VersionProblem = InvalidFile | WrongVersion | DisagreeingFiles | ChangesetProblem;

export function checkRequirements(
  { versions, changesets }: Requirements,
  options: VersionOptions,
): VersionProblem[] {
  const problems = versions.flatMap((requirement) => checkVersion(requirement, options) ?? []);
  return changesets ? [...problems, ...checkChangesets(changesets)] : problems;
}

/** True if the requirement cannot be checked when the version is unreadable. */
export const needsVersion = ({ kind, minimum, isOptional }: VersionRequirement): boolean =>
  kind === 'release' || (minimum !== 'none' && !isOptional);

function checkVersion(requirement: VersionRequirement, options: VersionOptions): VersionProblem | undefined {
  const { main, others } = requirement.pkg;
  const from = main.before.version;
  const to = main.after.version;
  // A file that was already invalid before this commit only stops the commits that need its version.
  const invalid = [main, ...others].find(
    ({ before, after }) => after.error && (after.error !== before.error || needsVersion(requirement)),
  );
  if (invalid) return { kind: 'invalid-file', path: invalid.path, error: invalid.after.error ?? '' };
  if (!to) return undefined;

  const reason = from && findRequirementProblem(requirement, from, to, options);
  if (!reason) return findDisagreeingFiles(requirement, to);
  const versions = suggestVersions(requirement, from, to, options);
  const alsoIn = others
    .filter(
      ({ after: { version } }) =>
        version && !versions.every((suggested) => isSameVersion(suggested, version)),
    )
    .map(({ path }) => path);
  return { kind: 'wrong-version', requirement, from, to, reason, fix: { file: main, versions, alsoIn } };
}

function findDisagreeingFiles(requirement: VersionRequirement, to: Version): DisagreeingFiles | undefined {
  const { main, others } = requirement.pkg;
  const outdated = others.filter(({ after }) => after.version && !isSameVersion(after.version, to));
  const [file] = outdated;
  // Files that already disagreed before are not this commit's problem, unless it changes one of them.
  const hasChanged = [main, ...outdated].some(
    ({ before, after }) => before.version?.raw !== after.version?.raw,
  );
  if (!file?.after.version || !hasChanged) return undefined;
  const version = file.after.version.scheme.parse(convertVersion(to, file.after.version) ?? '') ?? to;
  const alsoIn = outdated.slice(1).map(({ path }) => path);
  return { kind: 'files-disagree', requirement, outdated, fix: { file, versions: [version], alsoIn } };
}

const withLargerBumpsAllowed = memoize((options: VersionOptions): VersionOptions => ({
  ...options,
  allowLarger: true,
}));

/** Checks a change of the version against a requirement. Returns undefined if the change is correct. */
export function findRequirementProblem(
  { kind, minimum, maximum, spansCommits, isOptional, exact, pkg }: VersionRequirement,
  from: Version,
  to: Version,
  options: VersionOptions,
): BumpProblem | undefined {
  if (pkg.revertTargets?.some((version) => version.text === to.text)) return undefined;
  const isUnchanged = compareVersions(to, from) === 0;
  if (kind === 'frozen') return isUnchanged ? undefined : 'too-large';
  if (isUnchanged && kind === 'release')
    return minimum === 'none' && !exact && hasNewBuildNumber(pkg) ? undefined : 'missing';
  if (isUnchanged && isOptional) return undefined;
  // The plan is only a minimum, because git does not see a changeset that is written and consumed before the commit.
  const planned = pkg.changesetPlan?.version;
  if (planned && compareVersions(to, planned) < 0) return 'too-small';
  if (planned?.prerelease && !to.prerelease) return 'too-large';
  if (planned?.text === to.text && minimum === 'none') return undefined;
  if (exact) {
    const isPrereleaseOfExact =
      to.prerelease && to.numbers.join() === exact.numbers.join() && compareVersions(to, from) > 0;
    return isPrereleaseOfExact || compareVersions(to, exact) === 0 ? undefined : 'too-small';
  }
  // Check the minimum first, without an upper limit. The maximum is checked below.
  const problem = findBumpProblem(from, to, minimum, withLargerBumpsAllowed(options));
  // Several bumps together need not end in zero. A minor and then a patch lead from 1.2.3 to 1.3.1.
  if (problem && !(problem === 'not-reset' && spansCommits)) return problem;
  // A release may always be larger than its commits require.
  if (kind === 'release') return undefined;
  return findBumpProblem(from, to, maximum, options) === 'too-large' ? 'too-large' : undefined;
}

/**
 * Returns the versions to suggest instead of `to`, smallest first. If `to` is a prerelease, they keep its id where
 * possible. Each one is checked against the requirement, so the rule never rejects its own suggestion.
 */
export function suggestVersions(
  requirement: VersionRequirement,
  from: Version,
  to: Version,
  options: VersionOptions,
): Version[] {
  if (requirement.kind === 'frozen') return [from];
  if (requirement.exact) return [requirement.exact];
  const isAccepted = (version: Version): boolean =>
    !findRequirementProblem(requirement, from, version, options);
  const planned = requirement.pkg.changesetPlan?.version;
  if (planned && isAccepted(planned)) return [planned];
  const withSameId = getNextVersions(from, requirement.minimum, options, to.prerelease?.id).filter(
    (version) => isAccepted(version) && compareVersions(version, from) > 0,
  );
  const bumped =
    withSameId.length > 0
      ? withSameId
      : getNextVersions(from, requirement.minimum, options).filter(isAccepted);
  const canStay = (requirement.minimum === 'none' || from.isSnapshot) && isAccepted(from);
  return canStay ? [from, ...bumped] : bumped;
}

/** Returns the files in the folder of the changesets that Changesets rejects. */
export function findInvalidChangesets({ facts }: ChangesetRequirement): InvalidFile[] {
  return [{ path: `${facts.folder}/config.json`, error: facts.settingsError }, ...facts.files].flatMap(
    ({ path, error }) => (error === undefined ? [] : [{ kind: 'invalid-file', path, error }]),
  );
}

function checkChangesets(requirement: ChangesetRequirement): VersionProblem[] {
  const invalid = findInvalidChangesets(requirement);
  if (invalid.length > 0) return invalid;
  const hasOtherChangesets = requirement.facts.files.length > 0;
  return requirement.missing
    .filter(({ existing }) => existing !== undefined || requirement.isRequiredNow)
    .map((missing) => ({ ...missing, kind: 'missing-changeset', hasOtherChangesets }));
}
