// What a push would send, from what git tells a pre-push hook.
import { toBranchName, toCommitId } from '../ci/service.ts';
import { findCommit } from '../git/commits.ts';
import type { ListOptions } from '../git/commits.ts';
import { getBranchOfRef, listRefs } from '../git/refs.ts';
import type { Repository } from '../git/repository.ts';
import { COMMON_DEFAULT_BRANCHES, findDefaultBranch, listReleaseTips } from './base.ts';
import { splitGitCommand } from './commit-arguments.ts';
import { findParentGit } from './parent-git.ts';
import { readHistory } from './ranges.ts';
import type { RangeHistory } from './ranges.ts';
import { getCurrentBranch } from './target.ts';

export interface RefUpdate {
  /** The remote's ref, or `HEAD` where that is unknown, and its commit after and before the push. */
  ref: string;
  after: string | undefined;
  before: string | undefined;
}

/** git's lines, or the variables of the pre-commit framework, which reads those lines itself. */
export function parseRefUpdates(input: string, env: NodeJS.ProcessEnv): RefUpdate[] {
  // The first word is the source as it was typed, and may have spaces: `HEAD@{2 days ago}`.
  const updates = [...input.matchAll(/ ([0-9a-f]{40,64}) (\S+) ([0-9a-f]{40,64})\r?$/gm)].map(
    ([, after, ref = '', before]) => ({ ref, after: toCommitId(after), before: toCommitId(before) }),
  );
  const { PRE_COMMIT_REMOTE_BRANCH: ref, PRE_COMMIT_FROM_REF: before, PRE_COMMIT_TO_REF: after } = env;
  return updates.length > 0 || !ref
    ? updates
    : [{ ref, after: after ?? env.PRE_COMMIT_LOCAL_BRANCH, before }];
}

/** Whether the `git push` above us may send the checked-out branch: it names that one, or no ref at all. */
export async function mayPushHead(repository: Repository): Promise<boolean> {
  const { name, args } = splitGitCommand(findParentGit() ?? []);
  if (name !== 'push') return true;
  const sources = args
    .filter((word) => !word.startsWith('-'))
    .slice(1)
    .map((spec) => spec.replace(/^\+|:.*/g, ''));
  const own = ['HEAD', '@', await getCurrentBranch(repository)];
  return sources.length > 0
    ? sources.some((source) => own.includes(toBranchName(source)))
    : !args.includes('--tags');
}

/** Other refs, such as notes, hold commits that tools write. `refs/for` is Gerrit's. */
const HOLDS_WORK = /^refs\/(?:heads|tags|for)\/|^HEAD$/;

/** One history for each ref that sends commits. No commit is in two. */
export async function readPushedHistories(
  repository: Repository,
  updates: readonly RefUpdate[],
  remote: string | undefined,
  options?: ListOptions,
): Promise<RangeHistory[]> {
  const seen = await publishedTips(repository, remote);
  const commitOf = async (name: string | undefined): Promise<string | undefined> =>
    name && (await findCommit(repository, name))?.sha;
  const isPushed = (name: string): boolean => updates.some(({ ref }) => ref === name);
  const histories: RangeHistory[] = [];
  // Branches first: a tag's commits then get the ticket of their branch.
  for (const { ref, after, before } of updates.toSorted((a, b) => a.ref.localeCompare(b.ref))) {
    const [tip, from] = HOLDS_WORK.test(ref) ? await Promise.all([commitOf(after), commitOf(before)]) : [];
    if (!tip) continue;
    const branch = async (): Promise<string | undefined> =>
      getBranchOfRef(ref) ?? getCurrentBranch(repository);
    // git does not track a remote's tags, but a new branch that starts at a release starts at a published one.
    const starts = from ? [from] : await listReleaseTips(repository, (tag) => !isPushed(`refs/tags/${tag}`));
    const range = { tips: [tip], excluded: [...seen, ...starts] };
    histories.push(await readHistory(repository, range, { from, branch }, options));
    seen.push(tip);
  }
  return histories;
}

/** What the remote has and, since a fork may lag behind, the long-lived branches of the others. */
async function publishedTips(repository: Repository, remote: string | undefined): Promise<string[]> {
  const all = (await listRefs(repository)).filter(({ name }) => name.startsWith('refs/remotes/'));
  const own = all.filter(({ name }) => name.startsWith(`refs/remotes/${remote}/`));
  const longLived = [await findDefaultBranch(repository), ...COMMON_DEFAULT_BRANCHES];
  const others = all.filter(({ name }) => longLived.includes(getBranchOfRef(name)));
  // Of a URL or a new remote, nothing is known.
  return (own.length > 0 ? [...own, ...others] : all).map(({ sha }) => sha);
}
