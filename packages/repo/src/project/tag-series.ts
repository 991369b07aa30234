// Finds out which package a release tag belongs to. The tags of one package are a series, such as `ui@1.0.0` and `ui@1.1.0`.
import { getParentFolder, joinPath, listFolderAndParents } from '@commitpact/core';
import { findNamedPackage, getNameInPrefix, isProjectPrefix } from '@commitpact/release';
import type { Change } from '../change/change.ts';
import type { GitTree } from '../git/trees.ts';
import { listAllPackages } from './packages.ts';
import type { TouchedPackages } from './packages.ts';
import { detectVersionFiles } from './project.ts';
import type { VersionedProject } from './project.ts';
import { readPackageInfo } from './workspace.ts';

export interface TagSeries {
  /** The folder of the package. For tags such as `v1.2.3`, it is the project's folder. */
  folder: string;
  /** A team may have changed the format of its tags, so there can be several prefixes. */
  prefixes: string[];
}

export interface ProjectTagSeries extends TouchedPackages {
  series: TagSeries[];
}

/** A prefix is left out if it names nothing in `tree`, as `backup-` does in `backup-2026.1.5`. */
export async function groupPrefixesByPackage(
  prefixes: ReadonlySet<string>,
  tree: GitTree,
  project: VersionedProject,
): Promise<ProjectTagSeries> {
  const { workspace, packages } = await listAllPackages(tree, project);
  let namedPackages: { name: string | undefined; folder: string }[] | undefined;
  const findFolder = async (prefix: string): Promise<string | undefined> => {
    if (isProjectPrefix(prefix, project.tagPrefix)) return project.folder;
    const name = getNameInPrefix(prefix);
    if (name === undefined) return undefined;
    if (prefix === `${name}/v` && (await isGoModule(tree, name))) return name;
    namedPackages ??= await Promise.all(
      packages.map(async ({ name, folder }) => ({
        folder,
        name: name ?? (await readPackageName(tree, folder)),
      })),
    );
    return findNamedPackage(name, namedPackages)?.folder;
  };

  const prefixesByFolder = new Map<string, string[]>();
  for (const prefix of prefixes) {
    const folder = await findFolder(prefix);
    if (folder !== undefined) prefixesByFolder.set(folder, [...(prefixesByFolder.get(folder) ?? []), prefix]);
  }
  return {
    workspace,
    packages,
    series: [...prefixesByFolder].map(([folder, prefixes]) => ({ folder, prefixes })),
  };
}

async function readPackageName(tree: GitTree, folder: string): Promise<string | undefined> {
  const [file] = await detectVersionFiles(tree, folder);
  return file && (await readPackageInfo(tree, file.path))?.name;
}

export const isGoModule = async (tree: GitTree, folder: string): Promise<boolean> =>
  (await tree.getBlobId(joinPath(folder, 'go.mod'))) !== undefined;

/** A file belongs to the nearest Go module above it. An empty commit belongs to the module at the root. */
export async function touchesGoModule(change: Change, moduleFolder: string, tree: GitTree): Promise<boolean> {
  const folders = new Set((await change.paths()).map(getParentFolder));
  for (const changedFolder of folders.size > 0 ? folders : ['']) {
    for (const folder of listFolderAndParents(changedFolder)) {
      if (folder === moduleFolder) return true;
      // `sub/v2` holds the next major version of the module in `sub`, and has the same tags.
      const isMajorFolder = getParentFolder(folder) === moduleFolder && /(?:^|\/)v\d+$/.test(folder);
      if (!isMajorFolder && (await isGoModule(tree, folder))) break;
    }
  }
  return false;
}
