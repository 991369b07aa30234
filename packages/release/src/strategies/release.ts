import type { VersionOptions } from '@commitpact/core';
import { compareVersions } from '../arithmetic.ts';
import { NO_BUMP, findRequestedVersion, getRequiredBump } from '../commits/required-bump.ts';
import { findVersionsInHeader } from '../commits/release-commit.ts';
import { hasVersionChanged } from '../facts.ts';
import type { ReleaseFacts, VersionedPackage } from '../facts.ts';
import type { VersionStrategy, VersionRequirement } from './strategy.ts';

export const release: VersionStrategy = {
  summary: 'only release commits bump the version',
  carrier: 'the next release',
  reads: ['commit', 'unreleased'],
  checksBranch: false,
  bumpsOnRelease: true,
  usesChangesets: false,
  getRequirements: (facts, options) => ({
    versions: facts.isRelease ? getReleaseRequirements(facts, options) : requireUnchangedVersions(facts),
  }),
};

export const requireUnchangedVersions = ({ packages: units }: ReleaseFacts): VersionRequirement[] =>
  units.map((pkg) => ({ ...NO_BUMP, kind: 'frozen', pkg }));

/** The units that a release commit speaks for: those that it moves, or else those that it should have. */
export function findReleasedPackages(units: readonly VersionedPackage[]): VersionedPackage[] {
  const moved = units.filter(({ main }) => main.before.version?.text !== main.after.version?.text);
  return moved.length > 0 ? moved : units.filter(({ needsBump }) => needsBump);
}

/** A release must move a version up: where its past is known, by what has come since the last one. */
export function getReleaseRequirements(
  { commit: step, packages: units, toolOwnsVersion }: ReleaseFacts,
  options: VersionOptions,
): VersionRequirement[] {
  const named = findVersionsInHeader(step?.message.header ?? '').at(-1);
  return findReleasedPackages(units)
    .filter((pkg) => {
      const { version } = pkg.main.before;
      if (!version || hasVersionChanged(pkg.main)) return true;
      // A tool may keep the version in its tags, and 0.0.0 then stands in for it.
      if (toolOwnsVersion || version.numbers.every((number) => number === 0)) return false;
      const isFirstRelease = (named ?? version.text) === version.text && !pkg.history?.isTagged;
      return !isFirstRelease;
    })
    .map((pkg) => getReleaseRequirement(pkg, options));
}

export function getReleaseRequirement(given: VersionedPackage, options: VersionOptions): VersionRequirement {
  const pkg = fromLastRelease(given);
  const [from, to] = [pkg.main.before.version, pkg.main.after.version];
  // To open a SNAPSHOT releases nothing. Its size is judged when it is closed.
  const opens = to?.isSnapshot === true && from?.isSnapshot !== true;
  const steps = opens ? [] : (pkg.history?.commits ?? []);
  const exact = from?.scheme.parse(findRequestedVersion(steps, to?.text) ?? '');
  return {
    ...getRequiredBump(steps, options),
    kind: 'release',
    pkg,
    // Nothing tells how many steps it sums up, unless its past is known.
    spansCommits: steps.length === 0,
    // One that has been reached is spent.
    exact: from && exact && compareVersions(exact, from) > 0 ? exact : undefined,
  };
}

/** A SNAPSHOT only guesses at the next release, which may turn out smaller. */
function fromLastRelease(pkg: VersionedPackage): VersionedPackage {
  const { main, history: past } = pkg;
  const [from, to] = [main.before.version, main.after.version];
  const isBelow = from?.isSnapshot && to && !to.isSnapshot && compareVersions(to, from) < 0;
  return isBelow && past?.released ? { ...pkg, main: { ...main, before: { version: past.released } } } : pkg;
}
