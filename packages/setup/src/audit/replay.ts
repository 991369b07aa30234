// Runs the linter on past commits, to see which of them a config would have rejected.
import { getHeader, mapConcurrently } from '@commitpact/core';
import type { RuleFailure, Linter } from '@commitpact/linter';
import { RULE_NAMES } from '@commitpact/rules';
import type { SampledCommit } from './history.ts';

type ReplayFailure = Pick<RuleFailure, 'name' | 'message'>;

export interface ReplayedCommit {
  sha: string;
  author: string;
  header: string;
  isIgnored: boolean;
  errors: ReplayFailure[];
  warnings: ReplayFailure[];
  /** The rules that could not check the commit, because of an error in git or in the config. */
  unchecked: ReplayFailure[];
}

export type ProgressCallback = (text: string) => void;

/** The API rule needs seconds for a commit, while the other rules need a millisecond. */
const SLOW_RULES = [RULE_NAMES.api];

/** Merge commits are left out of the result. */
export function replayCommits(
  linter: Linter,
  history: readonly SampledCommit[],
  progress: ProgressCallback,
): Promise<ReplayedCommit[]> {
  const replayCommit = async ({ commit, target }: SampledCommit): Promise<ReplayedCommit> => {
    const { errors, warnings, context } = await linter.lint(commit.message, target, undefined, SLOW_RULES);
    return {
      sha: commit.sha,
      author: commit.author.name,
      header: getHeader(commit.message),
      isIgnored: context === undefined && errors.length === 0,
      errors: errors.filter(({ isSetupError }) => !isSetupError),
      warnings: warnings.filter(({ isSetupError }) => !isSetupError),
      unchecked: [...errors, ...warnings].filter(({ isSetupError }) => isSetupError),
    };
  };
  const nonMerges = history.filter(({ commit }) => commit.parents.length < 2);
  return mapConcurrently(nonMerges, replayCommit, (doneCount) =>
    progress(`Checking commit ${doneCount} of ${nonMerges.length}`),
  );
}
