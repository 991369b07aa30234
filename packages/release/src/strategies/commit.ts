// The strategy `commit`, which is the default: each commit contains the bump that its own message requires.
import { NO_BUMP, getRequiredBump } from '../commits/required-bump.ts';
import { getReleaseRequirements } from './release.ts';
import type { VersionRequirement, VersionStrategy } from './strategy.ts';

export const commit: VersionStrategy = {
  summary: 'each feat and fix bumps the version',
  bumpedBy: 'this commit',
  reads: ['commit'],
  checksBranch: false,
  bumpsOnRelease: false,
  usesChangesets: false,

  getRequirements(facts, options) {
    const { commit: checkedCommit, packages, isRelease, spansCommits, toolOwnsVersion } = facts;
    if (isRelease) return { versions: getReleaseRequirements(facts, options) };
    const { minimum, maximum, cause } = checkedCommit ? getRequiredBump([checkedCommit], options) : NO_BUMP;
    // This code runs for each commit of a range. It avoids `...`, because V8 is slow to add fields to a copy.
    const versions = packages.map((pkg): VersionRequirement => ({
      kind: 'commit',
      pkg,
      minimum: pkg.needsBump ? minimum : 'none',
      maximum,
      cause: pkg.needsBump ? cause : undefined,
      spansCommits: spansCommits || checkedCommit?.squashed !== undefined,
      isOptional: toolOwnsVersion,
    }));
    return { versions };
  },
};
