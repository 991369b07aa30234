import type { VersionOptions } from '@commitpact/core';
import { branch } from './branch.ts';
import { changeset } from './changeset.ts';
import { commit } from './commit.ts';
import { frozenDemands, release } from './release.ts';
import type { Strategy } from './strategy.ts';

export type StrategyName = NonNullable<VersionOptions['strategy']>;

export const STRATEGIES: Readonly<Record<StrategyName, Strategy>> = { commit, branch, release, changeset };

/** What the rule's `never` stands for. */
const never: Strategy = {
  summary: 'the version never moves',
  carrier: 'no commit',
  reads: ['commit'],
  demands: frozenDemands,
};

export function strategyOf(
  { strategy = 'commit' }: VersionOptions,
  when: 'always' | 'never' = 'always',
): Strategy {
  return when === 'never' ? never : STRATEGIES[strategy];
}
