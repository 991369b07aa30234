import { getCiBranch } from '../ci/index.ts';
import type { Commit } from '../git/commits.ts';
import { getCheckedOutBranch } from '../git/refs.ts';
import type { Repository } from '../git/repository.ts';
import { readCommitChange } from './change.ts';
import type { Change } from './change.ts';

export interface BaseBranch {
  name: string;
  tips: readonly string[];
}

/** The newest end of a line of work. */
export interface BranchTip {
  change: Change;
  /** What a range starts from, as it was named. */
  from?: string | undefined;
  /** The target of a pull request, as its event gives it. */
  base?: BaseBranch | undefined;
  /** The branch that the work is on, where that is known. */
  branch(): Promise<string | undefined>;
}

/** What a message speaks of. Each part is worked out when a rule first asks for it. */
export interface LintTarget {
  /** Undefined where there is none, or git cannot be run. */
  repository?: Repository | undefined;
  /** The message as git records it, where that is known better than from the text under lint. */
  message?: string | undefined;
  /** The commit, where it is one of a range. */
  commit?: Commit | undefined;
  /** Undefined for text that belongs to no commit. */
  change(): Promise<Change | undefined>;
  /** The tip, if this message is the one that answers for the whole branch. */
  tip(): Promise<BranchTip | undefined>;
  branch(): Promise<string | undefined>;
  /** Why there is no change, when that is trouble and not just the nature of the text. */
  error?: string | undefined;
}

const nothing = (): Promise<undefined> => Promise.resolve(undefined);

export async function getCurrentBranch(repository: Repository): Promise<string | undefined> {
  return (await getCheckedOutBranch(repository)) ?? getCiBranch(process.env);
}

/** A message with no change, such as a pull request's title on standard input. */
export function createTextTarget(repository?: Repository): LintTarget {
  return {
    repository,
    change: nothing,
    tip: nothing,
    branch: repository ? () => getCurrentBranch(repository) : nothing,
  };
}

/** Trouble with git is kept for the rules that ask about the change. */
export function createFailedTarget(error: Error): LintTarget {
  return { ...createTextTarget(), change: () => Promise.reject(error), tip: () => Promise.reject(error) };
}

/** A single change, which is also the tip of its branch. */
export function createChangeTarget(repository: Repository, change: () => Promise<Change>): LintTarget {
  const branch = (): Promise<string | undefined> => getCurrentBranch(repository);
  return {
    repository,
    change,
    branch,
    tip: async () => ({ change: await change(), from: undefined, branch }),
  };
}

/**
 * Gives each commit of a range, newest first, its target. The tip may be a merge that commitlint ignores,
 * so the first commit that a rule asks about answers for the branch.
 */
export function createRangeTargets(
  repository: Repository,
  commits: readonly Commit[],
  { branch = () => getCurrentBranch(repository), ...line }: Partial<Omit<BranchTip, 'change'>> = {},
): (commit: Commit) => LintTarget {
  const known = new Map(commits.map((commit) => [commit.sha, commit]));
  let answering: string | undefined;
  return (commit) => ({
    repository,
    message: commit.message,
    commit,
    branch,
    change: () => readCommitChange(repository, commit, known),
    async tip() {
      if ((answering ??= commit.sha) !== commit.sha) return undefined;
      return { change: await readCommitChange(repository, commits[0] ?? commit, known), branch, ...line };
    },
  });
}
