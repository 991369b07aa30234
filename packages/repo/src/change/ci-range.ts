// Which commits a CI event answers for.
import { CommitpactError } from '@commitpact/core';
import type { CiEvent } from '../ci/service.ts';
import { findCommit, findMergeBase, requireCommit } from '../git/commits.ts';
import type { Commit, CommitRange } from '../git/commits.ts';
import { createShallowCloneError } from '../git/repository.ts';
import type { Repository } from '../git/repository.ts';
import { COMMON_DEFAULT_BRANCHES, findDefaultBranch, listReleaseTips, listBranchTips } from './base.ts';

export interface FoundRange extends CommitRange {
  /** What stands in, where the event does not name the commits. */
  about?: string | undefined;
}

export async function findRangeOfEvent(repository: Repository, event: CiEvent): Promise<FoundRange> {
  if (event.head === undefined)
    return { tips: [], excluded: [], about: 'none, because the branch was deleted' };
  const head = await findCommit(repository, event.head);
  if (!head) {
    if (repository.isShallow)
      throw createShallowCloneError(`the newest commit of the ${event.name} (${event.head})`);
    throw new CommitpactError(
      `This clone does not have the newest commit of the ${event.name}. Run git fetch origin ${event.head} first.`,
    );
  }
  const before = event.before === undefined ? undefined : await findCommit(repository, event.before);
  const base = event.baseBranch ?? (await findDefaultBranch(repository));
  const isOnBase = event.kind !== 'request' && base !== undefined && event.branch === base;
  const upTo = (excluded: readonly (string | undefined)[], about?: string): FoundRange => ({
    tips: [head.sha],
    excluded: excluded.filter((sha) => sha !== undefined),
    about,
  });
  const newest = async (): Promise<FoundRange> => {
    const [parent] = head.parents;
    if (parent) await requireCommit(repository, parent, 'the parent of the newest commit');
    return upTo(
      [parent],
      `the newest commit only, because the ${event.name} does not say which commits are new`,
    );
  };

  const baseTips = isOnBase || event.isInFork || !base ? [] : await sharedTips(repository, base);
  const isTopic = event.kind !== 'request' && !isOnBase && !isLongLived(event);
  const isFromBefore = before !== undefined && (event.kind !== 'other' || before.sha !== head.sha);
  if (baseTips.length > 0) {
    const settled = isTopic
      ? await settledBelow(repository, before && before.sha !== head.sha ? before.sha : head.parents[0])
      : NOTHING;
    const excluded = [
      isTopic || !isFromBefore ? undefined : before.sha,
      ...baseTips,
      ...settled.branches,
      ...settled.releases,
    ];
    const name = event.branch ?? 'HEAD';
    const isGuess = event.baseBranch === undefined;
    if (!(await isAmong(repository, head, [...baseTips, ...settled.branches])))
      return upTo(
        excluded,
        isGuess
          ? `${name} against the default branch ${base}, because the ${event.name} does not name a target branch`
          : undefined,
      );
    // The base holds the head by now, and so cannot tell where the branch began.
    if (isFromBefore) return upTo([before.sha]);
    if (event.kind === 'push') return upTo(excluded, `none, because ${name} has no commits of its own`);
    if (event.kind === 'other') return newest();
    throw new CommitpactError(
      `The branch ${base} already has every commit of the ${event.name}, so the start of the range is unknown. Name the range with --from and --to.`,
    );
  }
  if (isFromBefore && !isTopic) return upTo([before.sha]);

  if (isOnBase && event.kind === 'other') return newest();
  if (repository.isShallow) throw createShallowCloneError(`the commit that the ${event.name} starts from`);
  if (!isOnBase) throw missingBase(event, base);
  // The first push of the default branch brings all of it. After a force push, the old tip is gone.
  if (event.before === undefined) return upTo([]);
  const oldest = event.oldest === undefined ? undefined : await findCommit(repository, event.oldest);
  return oldest ? upTo(oldest.parents) : newest();
}

const isLongLived = ({ isProtected, branch = '' }: CiEvent): boolean =>
  isProtected === true || COMMON_DEFAULT_BRANCHES.includes(branch);

const isAmong = async (repository: Repository, { sha }: Commit, tips: readonly string[]): Promise<boolean> =>
  (await findMergeBase(repository, [sha], tips)) === sha;

/** A checkout may leave the local branch stale or, as CircleCI's does, move it to the commit under test. */
async function sharedTips(repository: Repository, branch: string): Promise<string[]> {
  const remote = await listBranchTips(repository, branch, true);
  return remote.length > 0 ? remote : listBranchTips(repository, branch);
}

const NOTHING: Record<'branches' | 'releases', string[]> = { branches: [], releases: [] };

/** A topic may have left `develop` or a release of `1.x`, whose commits are not its own. */
async function settledBelow(repository: Repository, commit: string | undefined): Promise<typeof NOTHING> {
  const below = commit && (await repository.tryGit(['tag', '--no-column', '--merged', commit]))?.split('\n');
  const tips = await Promise.all(
    COMMON_DEFAULT_BRANCHES.map((name) => listBranchTips(repository, name, true)),
  );
  const releases = await listReleaseTips(repository, (tag) => Array.isArray(below) && below.includes(tag));
  return { branches: tips.flat(), releases };
}

function missingBase({ name, isInFork, before }: CiEvent, base: string | undefined): CommitpactError {
  if (base === undefined)
    return new CommitpactError(
      `The ${name} does not name a target branch, and this clone has no default branch (tried: origin/HEAD, ${COMMON_DEFAULT_BRANCHES.join(', ')}). Fetch the default branch, or name the range with --from and --to.`,
    );
  const fetch = isInFork
    ? `Fetch ${before ?? base} from the target project`
    : `Run git fetch origin ${base}:refs/remotes/origin/${base}`;
  return new CommitpactError(
    `The ${name} starts from ${base}, but this clone does not have that branch. ${fetch} first.`,
  );
}
