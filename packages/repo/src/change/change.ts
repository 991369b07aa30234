import { once } from '@commitpact/core';
import type { Author } from '@commitpact/core';
import { findCommit } from '../git/commits.ts';
import type { Commit } from '../git/commits.ts';
import { readGitFile } from '../git/refs.ts';
import { createShallowCloneError } from '../git/repository.ts';
import type { Repository } from '../git/repository.ts';
import { getEntryKind } from '../git/tree-object.ts';
import type { StoredEntry } from '../git/tree-object.ts';
import { GitTree } from '../git/trees.ts';
import type { StagedFiles } from '../git/trees.ts';

/** A staged commit, an amend, a commit in history or a whole branch. */
export interface Change {
  repository: Repository;
  before: GitTree;
  after: GitTree;
  /** The files that differ. A move is a deletion and an addition. */
  paths(): Promise<readonly string[]>;
  /** The commits that it builds on: none for a first commit, several for a merge. */
  parents: readonly string[];
  /** Its own commit, once that is made. */
  sha?: string | undefined;
  /** Undefined where that is unknown, or several have written it. */
  author?: Author | undefined;
  /** Whether `after` is the index, so that the user can still mend it. */
  isStaged?: boolean | undefined;
  /** Whether it will replace HEAD. */
  isAmend?: boolean | undefined;
  /** Whether it sums up commits that may each have carried a bump. */
  spansCommits?: boolean | undefined;
}

export function createChange(before: GitTree, after: GitTree, parents: readonly string[]): Change {
  return {
    repository: after.repository,
    before,
    after,
    parents,
    paths: once(() => before.listChangedPaths(after)),
  };
}

/** `known` spares a look-up for each parent in a range. */
export async function readCommitChange(
  repository: Repository,
  { sha, tree, parents, author }: Commit,
  known?: ReadonlyMap<string, Commit>,
): Promise<Change> {
  const before = await readCommitTree(repository, parents[0], known);
  return Object.assign(createChange(before, new GitTree(repository, tree), parents), { sha, author });
}

/** The tree of the commit that a change builds on; the empty tree when there is none. */
export async function readCommitTree(
  repository: Repository,
  sha: string | undefined,
  known?: ReadonlyMap<string, Commit>,
): Promise<GitTree> {
  if (sha === undefined) return new GitTree(repository, undefined);
  const commit = known?.get(sha) ?? (await findCommit(repository, sha));
  if (!commit)
    throw createShallowCloneError(
      `the parent commit ${sha.slice(0, 7)}, so the changed files cannot be read`,
    );
  return new GitTree(repository, commit.tree);
}

export interface StagedOptions {
  /** The commit will replace HEAD. */
  isAmend?: boolean | undefined;
}

/** The commit about to be made. `git commit -a` and `git commit PATH` name their index in the environment. */
export async function readStagedChange(
  repository: Repository,
  { isAmend }: StagedOptions = {},
): Promise<Change> {
  const head = await findCommit(repository, 'HEAD');
  const merged = readGitFile(repository, 'MERGE_HEAD')?.match(/\w+/g) ?? [];
  const parents = !head ? [] : isAmend ? head.parents : [head.sha, ...merged];
  const [before, staged] = await Promise.all([
    readCommitTree(repository, parents[0], head && new Map([[head.sha, head]])),
    readStaged(repository, head?.tree),
  ]);
  const { GIT_AUTHOR_NAME: name, GIT_AUTHOR_EMAIL: email = '' } = process.env;
  return {
    ...createChange(before, new GitTree(repository, head?.tree, staged), parents),
    // git tells a hook who the author will be.
    author: name === undefined ? undefined : { name, email },
    isStaged: true,
    isAmend,
  };
}

async function readStaged(repository: Repository, headTree: string | undefined): Promise<StagedFiles> {
  const base =
    headTree ?? (await repository.git(['hash-object', '-t', 'tree', '--stdin'], '')).toString().trim();
  const options = ['--cached', '-z', '--no-renames', '--ignore-submodules=none', '--ita-invisible-in-index'];
  const fields = (await repository.git(['diff-index', ...options, base, '--'])).toString().split('\0');
  const staged = new Map<string, StoredEntry | undefined>();
  for (let index = 0; index + 1 < fields.length; index += 2) {
    const [, mode = '', , id = '', status] = fields[index]?.split(' ') ?? [];
    // git refuses to commit an unmerged file, so its content does not matter.
    if (status !== 'U')
      staged.set(fields[index + 1] ?? '', status === 'D' ? undefined : { kind: getEntryKind(mode), id });
  }
  return staged;
}
