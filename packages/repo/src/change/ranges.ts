import { CommitpactError, once } from '@commitpact/core';
import { findCommit, listCommits, mergeBase, requireCommit } from '../git/commits.ts';
import type { Commit, ListOptions, Range } from '../git/commits.ts';
import { branchNamed, lastTag } from '../git/refs.ts';
import { shallowError } from '../git/repository.ts';
import type { Repository } from '../git/repository.ts';
import { defaultBranchOf, tipsOfBranch } from './base.ts';
import { changeBetween, treeOf } from './change.ts';
import type { CiEvent } from './ci.ts';
import { branchOf, changeTarget, rangeTargets } from './target.ts';
import type { Target } from './target.ts';

/** commitlint's ways to name commits. */
export interface RangeFlags {
  from?: string | undefined;
  to?: string | undefined;
  last?: boolean | undefined;
  fromLastTag?: boolean | undefined;
}

export interface History {
  range: Range;
  /** Newest first. */
  commits: readonly Commit[];
  targetOf(commit: Commit): Target;
}

export async function historyOfFlags(
  repository: Repository,
  flags: RangeFlags,
  options: ListOptions = {},
): Promise<History> {
  const tip = await requireCommit(
    repository,
    flags.to || 'HEAD',
    flags.to ? '--to' : 'nothing is committed yet',
  );
  let from = flags.from || undefined;
  if (from === undefined && flags.fromLastTag) {
    from = await lastTag(repository);
    if (from === undefined && repository.isShallow) throw shallowError('the last tag');
    // Like commitlint, we check nothing when there is no tag.
    from = from === undefined ? tip.sha : `refs/tags/${from}`;
  }
  const excluded = from === undefined ? [] : [(await requireCommit(repository, from, '--from')).sha];
  const range = { tips: [tip.sha], excluded };
  const commits = await listCommits(repository, range, flags.last ? { ...options, limit: 1 } : options);
  const branch = once(
    async () => (flags.to && (await branchNamed(repository, flags.to))) || branchOf(repository),
  );
  return { range, commits, targetOf: rangeTargets(repository, commits, { from, branch }) };
}

/** The commits that a pull request or a push brings. */
export async function historyOfEvent(repository: Repository, event: CiEvent): Promise<History> {
  const range = await rangeOfEvent(repository, event);
  const commits = await listCommits(repository, range);
  // A range that is cut short would pass for its older commits without a look at them.
  const known = new Map(commits.map((commit) => [commit.sha, commit]));
  if (repository.isShallow)
    await Promise.all(commits.flatMap(({ parents }) => parents.map((sha) => treeOf(repository, sha, known))));
  const branch = (): Promise<string | undefined> => Promise.resolve(event.branch);
  return { range, commits, targetOf: rangeTargets(repository, commits, { from: range.excluded[0], branch }) };
}

async function rangeOfEvent(repository: Repository, event: CiEvent): Promise<Range> {
  if (event.head === undefined) return { tips: [], excluded: [] };
  const head = await requireCommit(repository, event.head, `the head of the ${event.name}`);
  const before = event.before === undefined ? undefined : await findCommit(repository, event.before);
  const baseBranch = event.baseBranch ?? (await defaultBranchOf(repository));
  const isOnBase = event.kind !== 'request' && event.branch === baseBranch;

  // What was merged in from the base has been checked there. Once the base holds the head, `before` must do.
  const baseTips = isOnBase || baseBranch === undefined ? [] : await tipsOfBranch(repository, baseBranch);
  const isMerged = before !== undefined && (await mergeBase(repository, [head.sha], baseTips)) === head.sha;
  const excluded = [...(before ? [before.sha] : []), ...(isMerged ? [] : baseTips)];
  if (excluded.length > 0) return { tips: [head.sha], excluded };

  if (repository.isShallow) throw shallowError(`the commit that the ${event.name} starts from`);
  if (!isOnBase && baseBranch !== undefined)
    throw new CommitpactError(
      `the ${event.name} starts from ${baseBranch}, which this clone lacks; run git fetch origin ${baseBranch} first`,
    );
  // The first push of the default branch brings all of it. After a force push, the old tip is gone.
  if (event.kind === 'push' && event.before === undefined) return { tips: [head.sha], excluded: [] };
  const oldest = event.oldest === undefined ? undefined : await findCommit(repository, event.oldest);
  return { tips: [head.sha], excluded: (oldest ?? head).parents };
}

/** A whole range as one change, which is what a squash merge commits under the pull request's title. */
export function squashTarget(
  repository: Repository,
  { range: { tips, excluded }, commits }: History,
): Target {
  const authors = new Set(commits.filter(({ parents }) => parents.length < 2).map(({ author }) => author));
  const change = once(async () => {
    const base = await mergeBase(repository, tips, excluded);
    if (base === undefined && repository.isShallow)
      throw shallowError('the commit that the branch starts from');
    const [before, after] = await Promise.all([treeOf(repository, base), treeOf(repository, tips[0])]);
    return {
      ...changeBetween(before, after, base === undefined ? [] : [base]),
      isSum: true,
      author: authors.size === 1 ? [...authors][0] : undefined,
    };
  });
  return changeTarget(repository, change);
}
