// Tells the lint targets of a range which tags to check.
import { once } from '@commitpact/core';
import type { Commit } from '../git/commits.ts';
import type { RangeHistory } from './range-history.ts';
import type { LintTarget } from './target.ts';

interface TaggingOptions {
  /** The commits that have just got a tag. They are checked even if the range does not have them. */
  newlyTagged?: readonly Commit[];
  /** All commits of the run, if it has more than one range. */
  checkedCommits?: readonly Commit[];
}

/** `tagsBySha` has the names of the tags to check, by the id of their commit. */
export function addTags(
  history: RangeHistory,
  tagsBySha: ReadonlyMap<string, readonly string[]>,
  { newlyTagged = [], checkedCommits = history.commits }: TaggingOptions = {},
): RangeHistory {
  const getCheckedShas = once(() => new Set(checkedCommits.map(({ sha }) => sha)));
  const isInRange = (sha: string): boolean => getCheckedShas().has(sha);
  const getTarget = (commit: Commit): LintTarget => {
    const target = history.getTarget(commit);
    const names = tagsBySha.get(commit.sha);
    return names
      ? { ...target, tags: { names, isInRange }, isAlreadyPushed: !isInRange(commit.sha) }
      : target;
  };
  return { ...history, getTarget, alreadyPushed: newlyTagged.filter(({ sha }) => !isInRange(sha)) };
}
