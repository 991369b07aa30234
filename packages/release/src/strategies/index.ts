import type { VersionOptions } from '@commitpact/core';
import { branch } from './branch.ts';
import { changeset } from './changeset.ts';
import { commit } from './commit.ts';
import { requireUnchangedVersions, release } from './release.ts';
import type { VersionStrategy } from './strategy.ts';

export type StrategyName = NonNullable<VersionOptions['strategy']>;

export const STRATEGIES: Readonly<Record<StrategyName, VersionStrategy>> = {
  commit,
  branch,
  release,
  changeset,
};

/** Used when the version rule is set to `never`. Then no commit may change the version. */
const never: VersionStrategy = {
  summary: 'the version never changes',
  bumpedBy: 'no commit',
  reads: ['commit'],
  checksBranch: false,
  bumpsOnRelease: false,
  usesChangesets: false,
  getRequirements: (facts) => ({ versions: requireUnchangedVersions(facts) }),
};

export function getStrategy(
  { strategy = 'commit' }: VersionOptions,
  when: 'always' | 'never' = 'always',
): VersionStrategy {
  return when === 'never' ? never : STRATEGIES[strategy];
}
