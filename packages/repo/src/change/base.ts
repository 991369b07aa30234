import { CommitpactError } from '@commitpact/core';
import { createTagClassifier } from '@commitpact/release';
import { readCiEvent, getCiTargetBranch } from '../ci/index.ts';
import { findCommit, listCommits, findMergeBase } from '../git/commits.ts';
import type { Commit } from '../git/commits.ts';
import { resolveBranchName, getBranchOfRef, listRefs, getTagsByCommit } from '../git/refs.ts';
import { createShallowCloneError } from '../git/repository.ts';
import type { Repository } from '../git/repository.ts';
import { createChange, readCommitTree } from './change.ts';
import type { Change } from './change.ts';
import type { BaseBranch, BranchTip } from './target.ts';

/** A branch, from where it left its base to its tip. */
export interface Branch {
  /** The base's name, for messages. */
  base: string;
  change: Change;
  /** Its commits, but for one that is still staged. */
  commits: readonly Commit[];
  /** Those of them that another branch has released, such as a hotfix that is merged back. */
  released: ReadonlySet<string>;
}

export interface BranchOptions {
  /** The option `base`. */
  base?: string | undefined;
  /** A tool's setting for it, which stands in for the default branch. */
  usualBase?: string | undefined;
  tagPrefix?: string | undefined;
}

export const COMMON_DEFAULT_BRANCHES = ['main', 'master', 'trunk', 'develop'];

export async function findDefaultBranch(repository: Repository): Promise<string | undefined> {
  const refs = await listRefs(repository);
  const remoteHeads = refs.filter(({ name, target }) => target && name.endsWith('/HEAD'));
  const remoteHead = remoteHeads.find(({ name }) => name === 'refs/remotes/origin/HEAD') ?? remoteHeads[0];
  const guesses = [
    process.env.CI_DEFAULT_BRANCH,
    remoteHead && getBranchOfRef(remoteHead.target),
    ...COMMON_DEFAULT_BRANCHES,
    // It is the user's choice for new repositories, and so says least about this one.
    await repository.getConfigValue('init.defaultbranch'),
  ];
  const branches = new Set(refs.map(({ name }) => getBranchOfRef(name)));
  return guesses.find((name) => name !== undefined && branches.has(name));
}

/** Where the branch is, here and on each remote: either may be ahead of the other. */
export async function listBranchTips(
  repository: Repository,
  branch: string,
  onlyRemote = false,
): Promise<string[]> {
  return (await listRefs(repository))
    .filter(({ name }) => getBranchOfRef(name) === branch && !(onlyRemote && name.startsWith('refs/heads/')))
    .map(({ sha }) => sha);
}

/** The commits of the release tags that `counts`, a package's `name@1.2.3` too. Nobody can reword those. */
export async function listReleaseTips(
  repository: Repository,
  counts: (tag: string) => boolean,
): Promise<string[]> {
  const kindOf = createTagClassifier(undefined);
  return [...(await getTagsByCommit(repository))]
    .filter(([, tags]) =>
      tags.some((tag) => kindOf(tag.replace(/^.*(?:[@/]|-(?=v))/, '')) === 'release' && counts(tag)),
    )
    .map(([sha]) => sha);
}

/** The branch that ends at `tip`. */
export async function readBranch(tip: BranchTip, options: BranchOptions): Promise<Branch> {
  const { change } = tip;
  const { repository } = change;
  // A first commit has no base, and a sum of commits already starts at its own.
  if (change.parents.length === 0 || change.spansCommits)
    return { base: 'its base', change, commits: [], released: new Set() };

  const tips = change.sha === undefined ? change.parents : [change.sha];
  const base = await findBase(tip, options);
  let start = await findMergeBase(repository, tips, base.tips);
  if (start === undefined && base.tips.length > 0 && repository.isShallow)
    throw createShallowCloneError(`the commit where the branch left ${base.name}`);

  // Work on the base itself is measured from where the range starts, or else a commit at a time.
  const isOnBase = base.tips.length === 0 || start === change.sha;
  const from = isOnBase && tip.from !== undefined ? await findCommit(repository, tip.from) : undefined;
  if (isOnBase) start = from ? await findMergeBase(repository, tips, [from.sha]) : change.parents[0];
  const excluded = isOnBase ? (start === undefined ? [] : [start]) : base.tips;
  const all = await listCommits(repository, { tips, excluded });
  const { released, last } = isOnBase
    ? { released: new Set<string>(), last: undefined }
    : await releasedAmong(all, change, base.name, options.tagPrefix);

  // What a long-lived branch such as `1.x` has released is behind it, unless it has taken in the base since.
  const own =
    last && (start === undefined || (await findMergeBase(repository, [last.sha], [start])) === start)
      ? last
      : undefined;
  const behind = selectAncestors(all, own ? [own.sha] : []);
  const commits = all.filter(({ sha }) => !behind.has(sha));
  start = own?.sha ?? start;
  const whole = createChange(
    await readCommitTree(repository, start),
    change.after,
    start === undefined ? [] : [start],
  );
  return {
    base: own?.tag ?? base.name,
    change: {
      ...whole,
      isStaged: change.isStaged,
      isAmend: change.isAmend,
      spansCommits: (isOnBase && commits.length > 1) || released.size > behind.size,
    },
    commits,
    released,
  };
}

/** The commits that a release tag reaches or that were merged in from another long-lived branch, and the newest tag. */
async function releasedAmong(
  commits: readonly Commit[],
  { repository, sha: own, parents }: Change,
  base: string,
  tagPrefix: string | undefined,
): Promise<{ released: Set<string>; last: { sha: string; tag: string } | undefined }> {
  const [tags, kindOfTag] = [await getTagsByCommit(repository), createTagClassifier(tagPrefix)];
  const tagged = commits.flatMap(({ sha }) => {
    const tag = sha === own ? undefined : tags.get(sha)?.find((name) => kindOfTag(name) === 'release');
    return tag === undefined ? [] : [{ sha, tag }];
  });
  const ends = tagged.map(({ sha }) => sha);
  const head = own ?? parents[0] ?? '';
  const hasMerge = commits.some((commit) => commit.parents.length > 1);
  for (const name of hasMerge ? COMMON_DEFAULT_BRANCHES.filter((each) => each !== base) : []) {
    const shared = await findMergeBase(repository, [head], await listBranchTips(repository, name));
    if (shared !== undefined && shared !== head) ends.push(shared);
  }
  return { released: selectAncestors(commits, ends), last: tagged[0] };
}

/** Those of `commits` that `ends` are or reach. Children come before their parents. */
export function selectAncestors(commits: readonly Commit[], ends: readonly string[]): Set<string> {
  const reached = new Set(ends);
  for (const { sha, parents } of commits)
    if (reached.has(sha)) for (const parent of parents) reached.add(parent);
  return new Set(commits.map(({ sha }) => sha).filter((sha) => reached.has(sha)));
}

async function findBase(tip: BranchTip, { base: configured, usualBase }: BranchOptions): Promise<BaseBranch> {
  if (tip.base && configured === undefined) return tip.base;
  const { repository } = tip.change;
  const own = await tip.branch();
  const fromBranch = tip.from === undefined ? undefined : await resolveBranchName(repository, tip.from);
  const requestTarget = getCiTargetBranch(process.env) ?? eventTarget();
  const name =
    configured ??
    requestTarget ??
    (fromBranch === own ? undefined : fromBranch) ??
    (usualBase !== undefined && (await listBranchTips(repository, usualBase)).length > 0
      ? usualBase
      : await findDefaultBranch(repository));

  if (name !== undefined) {
    const tips = await listBranchTips(repository, name, name === own);
    if (tips.length > 0 || name === own) return { name, tips };
    const commit = await findCommit(repository, name);
    if (commit) return { name, tips: [commit.sha] };
  }
  const from =
    tip.from === undefined || configured !== undefined ? undefined : await findCommit(repository, tip.from);
  if (from) return { name: name ?? from.sha.slice(0, 7), tips: [from.sha] };
  if (repository.isShallow)
    throw createShallowCloneError(`the base branch${name === undefined ? '' : ` ${name}`}`);
  throw new CommitpactError(
    name === undefined
      ? `No base branch was found (tried: origin/HEAD, ${COMMON_DEFAULT_BRANCHES.join(', ')}). Name it in the option "base", for example { base: "stable" }.`
      : `The base branch ${name} is not in this clone. Run git fetch origin ${name}, or correct the option "base".`,
  );
}

function eventTarget(): string | undefined {
  const event = readCiEvent(process.env);
  return event?.kind === 'request' ? event.baseBranch : undefined;
}
