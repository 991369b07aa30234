// Reads the branches and tags of a repository.
import fs from 'node:fs';
import path from 'node:path';
import { memoize } from '@commitpact/core';
import type { Repository } from './repository.ts';

export interface GitRef {
  /** The full name, such as `refs/heads/main`. */
  name: string;
  /** For an annotated tag, this is the id of the tagged commit, not the id of the tag object. */
  sha: string;
  /** The ref that a symbolic ref such as `refs/remotes/origin/HEAD` points to. Empty for other refs. */
  target: string;
}

/** All local branches, remote branches and tags. They are read once for each `Repository` object. */
export const listRefs: (repository: Repository) => Promise<GitRef[]> = memoize(
  async (repository: Repository) => {
    const format = '--format=%(refname) %(objectname) %(*objectname) %(symref)';
    const output = await repository.git(['for-each-ref', format, 'refs/heads', 'refs/remotes', 'refs/tags']);
    return (output.toString().match(/.+/g) ?? []).map((line) => {
      const [name = '', id = '', taggedId, target = ''] = line.split(' ');
      return { name, sha: taggedId || id, target };
    });
  },
);

/** Maps the id of each tagged commit to its tag names, such as `v1.2.0`. */
export const getTagsByCommit = memoize(
  async (repository: Repository): Promise<ReadonlyMap<string, string[]>> => {
    const tags = new Map<string, string[]>();
    for (const { name, sha } of await listRefs(repository))
      if (name.startsWith('refs/tags/'))
        tags.set(sha, [...(tags.get(sha) ?? []), name.slice('refs/tags/'.length)]);
    return tags;
  },
);

/** Returns `main` for `refs/heads/main` and for `refs/remotes/origin/main`. Undefined if the ref is not a branch. */
export function getBranchOfRef(name: string): string | undefined {
  return /^refs\/(?:heads|remotes\/[^/]+)\/(.+)$/.exec(name)?.[1];
}

/** Returns `main` if the user typed `main` or `origin/main`. Undefined if no such branch exists. */
export async function resolveBranchName(repository: Repository, name: string): Promise<string | undefined> {
  const fullNames = [name, `refs/heads/${name}`, `refs/remotes/${name}`];
  const ref = (await listRefs(repository)).find((candidate) => fullNames.includes(candidate.name));
  return ref && getBranchOfRef(ref.target || ref.name);
}

/** The checked-out branch. During a rebase HEAD is detached, so this is the branch that is being rebased. */
export const getCheckedOutBranch: (repository: Repository) => Promise<string | undefined> = memoize(
  async (repository: Repository) => {
    const name =
      (await repository.tryGit(['symbolic-ref', '--quiet', 'HEAD'])) ??
      readGitFile(repository, 'rebase-merge/head-name') ??
      readGitFile(repository, 'rebase-apply/head-name');
    return name === undefined ? undefined : getBranchOfRef(name.trim());
  },
);

/** Reads a file in the `.git` folder, such as `MERGE_HEAD`. Undefined if it does not exist. */
export function readGitFile({ gitDir }: Repository, name: string): string | undefined {
  const file = path.join(gitDir, name);
  return fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined;
}

/** The tag that `commitlint --from-last-tag` starts from. */
export function findLastTag(repository: Repository): Promise<string | undefined> {
  return repository.tryGit(['describe', '--abbrev=0', '--first-parent', '--tags']);
}
