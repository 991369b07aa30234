// The strategy `branch`: a branch bumps the version once, by the highest level that its commits require.
import { resetsLowerParts } from '../arithmetic.ts';
import { getRequiredBump } from '../commits/required-bump.ts';
import type { VersionedPackage } from '../facts.ts';
import type { VersionRequirement, VersionStrategy } from './strategy.ts';

export const branch: VersionStrategy = {
  summary: 'each branch bumps the version once',
  bumpedBy: 'the branch',
  reads: ['branch'],
  checksBranch: true,
  bumpsOnRelease: false,
  usesChangesets: false,

  getRequirements({ branch: facts }, options) {
    if (!facts) return { versions: [] };
    const versions = facts.packages.map((pkg): VersionRequirement => {
      const commits = pkg.history?.commits ?? [];
      // If the package needs no bump, its commits require none. They still allow one.
      const bump = getRequiredBump(
        pkg.needsBump ? commits : commits.map((commit) => ({ ...commit, touchesPackage: false })),
        options,
        pkg.folder,
      );
      return {
        ...bump,
        // A release commit may choose a bump of any size.
        maximum: facts.hasRelease ? 'major' : bump.maximum,
        kind: 'branch',
        pkg,
        base: facts.base,
        spansCommits: facts.spansCommits || commits.some(({ squashed }) => squashed) || hasEarlierReset(pkg),
      };
    });
    return { versions };
  },
};

/** True if, for example, 1.2.3 became 1.3.0 first and 1.3.1 later. This happens when several branches were merged. */
function hasEarlierReset({ main, history }: VersionedPackage): boolean {
  const from = main.before.version;
  const to = main.after.version;
  if (!from || !to) return false;
  // Compare the versions up to the bumped number: the major and the minor, or only the major.
  const prefixLength = from.numbers[0] === to.numbers[0] ? 2 : 1;
  return (history?.versions ?? []).some(
    (version) =>
      resetsLowerParts(from, version) &&
      version.numbers.slice(0, prefixLength).join() === to.numbers.slice(0, prefixLength).join(),
  );
}
