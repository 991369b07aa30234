// Reads the tags, commits and packages that a release tool would look at.
import { getRelativePath, isInside, joinPath, getParentFolder, once } from '@commitpact/core';
import type { Tree, VersionOptions } from '@commitpact/core';
import type { HistoryCommit, ReleaseHistory } from '@commitpact/release';
import { readCommitChange } from '../change/change.ts';
import { listCommits } from '../git/commits.ts';
import type { Commit } from '../git/commits.ts';
import type { Repository } from '../git/repository.ts';
import { GitTree } from '../git/trees.ts';
import { detectVersionFiles } from '../project/project.ts';
import { readVersion } from '../project/version-files.ts';
import { readPackageInfo, readWorkspace } from '../project/workspace.ts';

/** `tip` is the commit that would be released, and `folder` is the project's folder. */
export function createReleaseHistory(
  repository: Repository,
  tip: Commit,
  { folder, branch, options }: { folder: string; branch: string | undefined; options: VersionOptions },
): ReleaseHistory {
  const gitTree = new GitTree(repository, tip.tree);
  const tree: Tree = {
    list: (name) => gitTree.list(joinPath(folder, name)),
    read: (file) => gitTree.read(joinPath(folder, file)),
  };
  return {
    tree,
    branch,
    listTags: once(() => listMergedTags(repository, tip.sha)),
    listCommits: (releasedShas) => listHistoryCommits(repository, tip.sha, releasedShas, folder),
    listPackages: once(() => listPackages(gitTree, folder, options)),
  };
}

async function listMergedTags(repository: Repository, sha: string): ReturnType<ReleaseHistory['listTags']> {
  const format = '--format=%(refname:strip=2) %(objectname) %(*objectname)';
  const output = await repository.git(['for-each-ref', `--merged=${sha}`, format, 'refs/tags']);
  return (output.toString().match(/.+/g) ?? []).map((line) => {
    const [name = '', id = '', taggedId] = line.split(' ');
    return { name, sha: taggedId || id };
  });
}

async function listHistoryCommits(
  repository: Repository,
  tipSha: string,
  releasedShas: readonly string[],
  folder: string,
): Promise<HistoryCommit[]> {
  const commits = await listCommits(repository, { tips: [tipSha], excluded: releasedShas });
  const knownCommits = new Map(commits.map((commit) => [commit.sha, commit]));
  return commits.map((commit) => ({
    sha: commit.sha,
    text: commit.message,
    parents: commit.parents,
    author: commit.author,
    listPaths: once(async () => {
      const paths = await (await readCommitChange(repository, commit, knownCommits)).paths();
      return paths.filter((file) => isInside(folder, file)).map((file) => getRelativePath(folder, file));
    }),
  }));
}

async function listPackages(
  tree: GitTree,
  root: string,
  options: VersionOptions,
): ReturnType<ReleaseHistory['listPackages']> {
  const members = (await (await readWorkspace(tree, root))?.members()) ?? [];
  const folders = [...new Set([root, ...members.map(getParentFolder)])];
  return Promise.all(
    folders.map(async (folder) => {
      const [file] = await detectVersionFiles(tree, folder);
      return {
        name: file && (await readPackageInfo(tree, file.path))?.name,
        folder: folder === root ? '' : getRelativePath(root, folder),
        version: file && (await readVersion(tree, file, options)).version?.raw,
      };
    }),
  );
}
