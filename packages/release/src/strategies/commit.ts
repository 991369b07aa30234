import { NO_BUMP, getRequiredBump } from '../commits/required-bump.ts';
import { getReleaseRequirements } from './release.ts';
import type { VersionRequirement, VersionStrategy } from './strategy.ts';

export const commit: VersionStrategy = {
  summary: 'each feat and fix bumps the version',
  carrier: 'this commit',
  reads: ['commit'],
  checksBranch: false,
  bumpsOnRelease: false,
  usesChangesets: false,

  getRequirements(facts, options) {
    const { commit: step, packages: units, isRelease, spansCommits, toolOwnsVersion } = facts;
    if (isRelease) return { versions: getReleaseRequirements(facts, options) };
    const { minimum, maximum, cause } = step ? getRequiredBump([step], options) : NO_BUMP;
    // No spreads on this path, which a range takes for each commit: V8 is slow to add fields to a copy.
    const versions = units.map((pkg): VersionRequirement => ({
      kind: 'commit',
      pkg,
      minimum: pkg.needsBump ? minimum : 'none',
      maximum,
      cause: pkg.needsBump ? cause : undefined,
      spansCommits: spansCommits || step?.squashed !== undefined,
      isOptional: toolOwnsVersion,
    }));
    return { versions };
  },
};
