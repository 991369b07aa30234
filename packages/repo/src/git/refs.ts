import fs from 'node:fs';
import path from 'node:path';
import { memoize } from '@commitpact/core';
import type { Repository } from './repository.ts';

export interface Ref {
  /** The full name, such as `refs/heads/main`. */
  name: string;
  /** For an annotated tag, the commit that it marks. */
  sha: string;
  /** What a symbolic ref points to. */
  target: string;
}

export const listRefs: (repository: Repository) => Promise<Ref[]> = memoize(
  async (repository: Repository) => {
    const format = '--format=%(refname) %(objectname) %(*objectname) %(symref)';
    const output = await repository.git(['for-each-ref', format, 'refs/heads', 'refs/remotes', 'refs/tags']);
    return (output.toString().match(/.+/g) ?? []).map((line) => {
      const [name = '', id = '', peeled, target = ''] = line.split(' ');
      return { name, sha: peeled || id, target };
    });
  },
);

export const getTagsByCommit = memoize(
  async (repository: Repository): Promise<ReadonlyMap<string, string[]>> => {
    const tags = new Map<string, string[]>();
    for (const { name, sha } of await listRefs(repository))
      if (name.startsWith('refs/tags/'))
        tags.set(sha, [...(tags.get(sha) ?? []), name.slice('refs/tags/'.length)]);
    return tags;
  },
);

/** `main` for `refs/heads/main` and `refs/remotes/origin/main`. Undefined for what is no branch. */
export function getBranchOfRef(name: string): string | undefined {
  return /^refs\/(?:heads|remotes\/[^/]+)\/(.+)$/.exec(name)?.[1];
}

/** The branch that a user means by `main` or `origin/main`, if it is one. */
export async function resolveBranchName(repository: Repository, name: string): Promise<string | undefined> {
  const names = [name, `refs/heads/${name}`, `refs/remotes/${name}`];
  const ref = (await listRefs(repository)).find((each) => names.includes(each.name));
  return ref && getBranchOfRef(ref.target || ref.name);
}

/** The checked-out branch, or the one being rebased. */
export const getCheckedOutBranch: (repository: Repository) => Promise<string | undefined> = memoize(
  async (repository: Repository) => {
    const name =
      (await repository.tryGit(['symbolic-ref', '--quiet', 'HEAD'])) ??
      readGitFile(repository, 'rebase-merge/head-name') ??
      readGitFile(repository, 'rebase-apply/head-name');
    return name === undefined ? undefined : getBranchOfRef(name.trim());
  },
);

/** One of the files in which git keeps the state of an operation. */
export function readGitFile({ gitDir }: Repository, name: string): string | undefined {
  const file = path.join(gitDir, name);
  return fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined;
}

/** The tag that `commitlint --from-last-tag` starts from. */
export function findLastTag(repository: Repository): Promise<string | undefined> {
  return repository.tryGit(['describe', '--abbrev=0', '--first-parent', '--tags']);
}
