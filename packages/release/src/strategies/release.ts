// The strategy `release`: only release commits change the version. The other strategies also use the functions in this
// file when they check a release commit.
import type { VersionOptions } from '@commitpact/core';
import { compareVersions } from '../arithmetic.ts';
import { NO_BUMP, findRequestedVersion, getRequiredBump } from '../commits/required-bump.ts';
import { findVersionsInHeader } from '../commits/release-commit.ts';
import { hasVersionChanged } from '../facts.ts';
import type { ReleaseFacts, VersionedPackage } from '../facts.ts';
import type { VersionStrategy, VersionRequirement } from './strategy.ts';

export const release: VersionStrategy = {
  summary: 'only release commits bump the version',
  bumpedBy: 'the next release',
  reads: ['commit', 'unreleased'],
  checksBranch: false,
  bumpsOnRelease: true,
  usesChangesets: false,
  getRequirements: (facts, options) => ({
    versions: facts.isRelease ? getReleaseRequirements(facts, options) : requireUnchangedVersions(facts),
  }),
};

export const requireUnchangedVersions = ({ packages }: ReleaseFacts): VersionRequirement[] =>
  packages.map((pkg) => ({ ...NO_BUMP, kind: 'frozen', pkg }));

/** Returns the packages whose version a release changes or must change. If there are none, it returns those that need a bump. */
export function findReleasedPackages(packages: readonly VersionedPackage[]): VersionedPackage[] {
  const changed = packages.filter(
    ({ main, changesetPlan }) =>
      main.before.version?.text !== main.after.version?.text || changesetPlan?.version,
  );
  return changed.length > 0 ? changed : packages.filter(({ needsBump }) => needsBump);
}

/** A release must increase the version. If the commits since the last release are known, the bump must cover them. */
export function getReleaseRequirements(
  { commit, packages, toolOwnsVersion }: ReleaseFacts,
  options: VersionOptions,
): VersionRequirement[] {
  const versionInHeader = findVersionsInHeader(commit?.message.header ?? '').at(-1);
  const shouldCheck = (pkg: VersionedPackage): boolean => {
    const { version } = pkg.main.before;
    if (!version || hasVersionChanged(pkg.main) || pkg.changesetPlan?.version) return true;
    // A release tool may keep the version only in tags. The file then often has the placeholder 0.0.0.
    if (toolOwnsVersion || version.numbers.every((number) => number === 0)) return false;
    // The first release may publish the version that the file already has.
    const isFirstRelease = (versionInHeader ?? version.text) === version.text && !pkg.history?.isTagged;
    return !isFirstRelease;
  };
  return findReleasedPackages(packages)
    .filter(shouldCheck)
    .map((pkg) => getReleaseRequirement(pkg, options));
}

export function getReleaseRequirement(
  releasedPackage: VersionedPackage,
  options: VersionOptions,
): VersionRequirement {
  const pkg = replaceTooHighSnapshot(releasedPackage);
  const from = pkg.main.before.version;
  const to = pkg.main.after.version;
  // Starting a SNAPSHOT releases nothing. The size of the bump is checked when that SNAPSHOT is released.
  const startsSnapshot = to?.isSnapshot === true && from?.isSnapshot !== true;
  const commits = startsSnapshot ? [] : (pkg.history?.commits ?? []);
  const requested = from?.scheme.parse(findRequestedVersion(commits, to?.text) ?? '');
  return {
    ...getRequiredBump(commits, options, pkg.folder),
    kind: 'release',
    pkg,
    // Without the commits or a plan, we cannot tell how many bumps the release combines.
    spansCommits:
      pkg.changesetPlan?.isInGroup === true || (commits.length === 0 && !pkg.changesetPlan?.version),
    // A `Release-As:` footer has no effect once the package has reached that version.
    exact: from && requested && compareVersions(requested, from) > 0 ? requested : undefined,
  };
}

/**
 * A SNAPSHOT is only a guess at the next version, so 1.3.0-SNAPSHOT may be released as 1.2.4.
 * In that case the bump is measured from the last release, and not from the SNAPSHOT.
 */
function replaceTooHighSnapshot(pkg: VersionedPackage): VersionedPackage {
  const { main, history } = pkg;
  const from = main.before.version;
  const to = main.after.version;
  const isBelowSnapshot = from?.isSnapshot && to && !to.isSnapshot && compareVersions(to, from) < 0;
  if (!isBelowSnapshot || !history?.released) return pkg;
  return { ...pkg, main: { ...main, before: { version: history.released } } };
}
