import type { RuleFailure, Linter } from '@commitpact/linter';
import { getHeader, mapConcurrently } from '@commitpact/core';
import { RULE_NAMES } from '@commitpact/rules';
import type { Recorded } from './sample.ts';

interface Problem {
  name: string;
  message: string;
}

export interface Replayed {
  sha: string;
  author: string;
  header: string;
  isIgnored: boolean;
  errors: Problem[];
  warnings: Problem[];
  /** What a rule could not judge, for trouble with git or the config. */
  unchecked: Problem[];
}

export type Progress = (text: string) => void;

/** The verdict on each commit. The API rule takes seconds where the others take a millisecond, so it is left out. */
export function replay(
  linter: Linter,
  recorded: readonly Recorded[],
  progress: Progress,
): Promise<Replayed[]> {
  const judge = async ({ commit, target }: Recorded): Promise<Replayed> => {
    const { errors, warnings, context } = await linter.lint(commit.message, target, undefined, [
      RULE_NAMES.api,
    ]);
    const pick = (problems: readonly RuleFailure[], isTroubled: boolean): Problem[] =>
      problems
        .filter((failure) => (failure.isSetupError ?? false) === isTroubled)
        .map(({ name, message }) => ({ name, message }));
    return {
      sha: commit.sha,
      author: commit.author.name,
      header: getHeader(commit.message),
      isIgnored: context === undefined && errors.length === 0,
      errors: pick(errors, false),
      warnings: pick(warnings, false),
      unchecked: pick([...errors, ...warnings], true),
    };
  };
  const own = recorded.filter(({ commit }) => commit.parents.length < 2);
  return mapConcurrently(own, judge, (done) => progress(`checking ${done} of ${own.length} commits`));
}

export const isRejectedBy =
  (name: string) =>
  (each: Replayed): boolean =>
    each.errors.some((error) => error.name === name);
