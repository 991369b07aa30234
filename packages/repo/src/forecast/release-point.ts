// Finds the state of the repository that a forecast is made for.
import { CommitpactError } from '@commitpact/core';
import { readCommitTree } from '../change/change.ts';
import { getCurrentBranch } from '../change/target.ts';
import type { ReleasePoint } from '../facts/release-history.ts';
import { findCommit, findMergeBase } from '../git/commits.ts';
import type { CommitRange } from '../git/commits.ts';
import type { Repository } from '../git/repository.ts';

export async function readHeadPoint(repository: Repository): Promise<ReleasePoint> {
  const head = await findCommit(repository, 'HEAD');
  if (!head) throw new CommitpactError('Nothing is committed yet. Make a commit first.');
  return {
    tips: [head.sha],
    tree: await readCommitTree(repository, head.sha),
    branch: await getCurrentBranch(repository),
  };
}

/**
 * The state after merging `range.tips` into the `branch` at `range.excluded`. The target may have moved on, and may
 * have new releases. So its files are used, except for those that the pull request changes.
 */
export async function readMergePoint(
  repository: Repository,
  { tips, excluded }: CommitRange,
  branch: string | undefined,
): Promise<ReleasePoint> {
  const tree = await readCommitTree(repository, tips[0]);
  const start = await findMergeBase(repository, tips, excluded);
  const target = excluded.find((sha) => sha !== start);
  if (start === undefined || target === undefined) return { tips, tree, branch };

  const changedPaths = await (await readCommitTree(repository, start)).listChangedPaths(tree);
  const files = await Promise.all(changedPaths.map(async (file) => [file, await tree.read(file)] as const));
  const targetTree = await readCommitTree(repository, target);
  return { tips: [...tips, target], tree: targetTree.withFiles(new Map(files)), branch };
}
