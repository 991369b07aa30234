import { CommitpactError, once } from '@commitpact/core';
import type { CiEvent } from '../ci/service.ts';
import { findCommit, listCommits, findMergeBase, requireCommit } from '../git/commits.ts';
import type { Commit, ListOptions } from '../git/commits.ts';
import { resolveBranchName, findLastTag } from '../git/refs.ts';
import { createShallowCloneError } from '../git/repository.ts';
import type { Repository } from '../git/repository.ts';
import { createChange, readCommitTree } from './change.ts';
import { findRangeOfEvent } from './ci-range.ts';
import type { FoundRange } from './ci-range.ts';
import { getCurrentBranch, createChangeTarget, createRangeTargets } from './target.ts';
import type { LintTarget, BranchTip } from './target.ts';

/** commitlint's ways to name commits. */
export interface RangeFlags {
  from?: string | undefined;
  to?: string | undefined;
  last?: boolean | undefined;
  fromLastTag?: boolean | undefined;
}

export interface RangeHistory {
  range: FoundRange;
  /** Newest first. */
  commits: readonly Commit[];
  getTarget: (commit: Commit) => LintTarget;
}

export async function readHistoryFromFlags(
  repository: Repository,
  flags: RangeFlags,
  options: ListOptions = {},
): Promise<RangeHistory> {
  const tip = flags.to ? await requireCommit(repository, flags.to, '--to') : await requireHead(repository);
  let from = flags.from || undefined;
  if (from === undefined && flags.fromLastTag) {
    from = await findLastTag(repository);
    if (from === undefined && repository.isShallow) throw createShallowCloneError('the last tag');
    // Like commitlint, we check nothing when there is no tag.
    from = from === undefined ? tip.sha : `refs/tags/${from}`;
  }
  const excluded = from === undefined ? [] : [(await requireCommit(repository, from, '--from')).sha];
  const range = { tips: [tip.sha], excluded };
  const commits = await listCommits(repository, range, flags.last ? { ...options, limit: 1 } : options);
  const branch = once(
    async () => (flags.to && (await resolveBranchName(repository, flags.to))) || getCurrentBranch(repository),
  );
  return { range, commits, getTarget: createRangeTargets(repository, commits, { from, branch }) };
}

async function requireHead(repository: Repository): Promise<Commit> {
  const head = await findCommit(repository, 'HEAD');
  if (head) return head;
  if (repository.isShallow) throw createShallowCloneError('a commit at HEAD');
  throw new CommitpactError('Nothing is committed yet. Make a commit first.');
}

/** The commits that a pull request or a push brings. */
export async function readHistoryFromEvent(
  repository: Repository,
  event: CiEvent,
  options?: ListOptions,
): Promise<RangeHistory> {
  const range = await findRangeOfEvent(repository, event);
  const { kind, baseBranch: name, branch, before, commitCount = 0, isInFork } = event;
  const base = kind === 'request' && name !== undefined ? { name, tips: range.excluded } : undefined;
  const line = { from: range.excluded[0], branch: () => Promise.resolve(branch), base };
  const history = await readHistory(repository, range, line, options);
  // Some of the request is missing when the job has checked the fork out, whose own branch passed for the target.
  const isPicked = Boolean(options?.logArgs ?? options?.paths);
  const isShort =
    history.commits.length < commitCount &&
    !isPicked &&
    !isInFork &&
    before &&
    (await findCommit(repository, before));
  return isShort ? readHistoryFromEvent(repository, { ...event, isInFork: true }, options) : history;
}

export async function readHistory(
  repository: Repository,
  range: FoundRange,
  line: Omit<BranchTip, 'change'>,
  options?: ListOptions,
): Promise<RangeHistory> {
  const commits = await listCommits(repository, range, options);
  // A range that is cut short would pass for its older commits without a look at them.
  const known = new Map(commits.map((commit) => [commit.sha, commit]));
  if (repository.isShallow)
    await Promise.all(
      commits.flatMap(({ parents }) => parents.map((sha) => readCommitTree(repository, sha, known))),
    );
  return { range, commits, getTarget: createRangeTargets(repository, commits, line) };
}

/** A whole range as one change, which is what a squash merge commits under the pull request's title. */
export function createSquashTarget(
  repository: Repository,
  { range: { tips, excluded }, commits }: RangeHistory,
): LintTarget {
  const authors = new Set(commits.filter(({ parents }) => parents.length < 2).map(({ author }) => author));
  const change = once(async () => {
    const base = await findMergeBase(repository, tips, excluded);
    if (base === undefined && repository.isShallow)
      throw createShallowCloneError('the commit that the branch starts from');
    const [before, after] = await Promise.all([
      readCommitTree(repository, base),
      readCommitTree(repository, tips[0]),
    ]);
    return {
      ...createChange(before, after, base === undefined ? [] : [base]),
      spansCommits: true,
      author: authors.size === 1 ? [...authors][0] : undefined,
    };
  });
  return createChangeTarget(repository, change);
}
