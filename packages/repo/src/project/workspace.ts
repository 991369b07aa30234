// Reads the workspace of a monorepo from a git tree. The packages of a workspace are called its members.
import {
  listFolderAndParents,
  createGlobMatcher,
  isInside,
  joinPath,
  getFileName,
  getParentFolder,
  getRelativePath,
} from '@commitpact/core';
import { WORKSPACE_KINDS, findDeclaredWorkspaces } from '@commitpact/release';
import type { PlainObject, Ecosystem, WorkspaceGroup, PackageInfo } from '@commitpact/release';
import type { GitTree } from '../git/trees.ts';
import { ignoreUnreadable, readManifest } from './manifest.ts';

export interface Workspace {
  /** A project can declare several workspaces at once, for example one for npm and one for Cargo. */
  groups: readonly WorkspaceGroup[];
  /** The one file that holds the version of all packages. It is set for lerna's fixed mode. */
  sharedVersionFile: string | undefined;
  /** The path of the manifest of the member that contains `file`. This reads only the folders above the file. */
  findOwner(file: string): Promise<string | undefined>;
  /** The paths of the manifests of all members. */
  members(): Promise<string[]>;
}

/** Undefined if the folder `root` declares no workspace. */
export async function readWorkspace(tree: GitTree, root: string): Promise<Workspace | undefined> {
  const declared = findDeclaredWorkspaces(await readWorkspaceFiles(tree, root));
  if (!declared) return undefined;
  const { groups, sharedVersionFile } = declared;
  const matchers = await Promise.all(
    groups.map(({ globs }) => createGlobMatcher([...globs, '!**/node_modules/**'])),
  );

  /** Undefined if the folder is not a member. */
  const findMemberManifest = async (folder: string): Promise<string | undefined> => {
    for (const [index, { ecosystem, marker = ecosystem.manifest }] of groups.entries()) {
      if (!matchers[index]?.(getRelativePath(root, folder))) continue;
      const names = await tree.listNames(folder);
      if (names.has(ecosystem.manifest) && names.has(marker)) return joinPath(folder, ecosystem.manifest);
    }
    return undefined;
  };
  const listMembersBelow = async (folder: string, depth: number): Promise<string[]> => {
    const subfolders = [...(await tree.list(folder))].filter(([, { kind }]) => kind === 'folder');
    const manifestLists = subfolders.map(async ([name]) => {
      const subfolder = joinPath(folder, name);
      const manifest = await findMemberManifest(subfolder);
      const nestedManifests = depth > 1 ? await listMembersBelow(subfolder, depth - 1) : [];
      return manifest === undefined ? nestedManifests : [manifest, ...nestedManifests];
    });
    return (await Promise.all(manifestLists)).flat();
  };

  return {
    groups,
    sharedVersionFile: sharedVersionFile && joinPath(root, sharedVersionFile),
    members: () => listMembersBelow(root, getMaxDepth(groups)),
    async findOwner(file) {
      for (const folder of listFolderAndParents(getParentFolder(file))) {
        if (folder === root || !isInside(root, folder)) continue;
        const manifest = await findMemberManifest(folder);
        if (manifest !== undefined) return manifest;
      }
      return undefined;
    },
  };
}

/** Parses the files in `root` that can declare a workspace, such as package.json and pnpm-workspace.yaml. */
async function readWorkspaceFiles(tree: GitTree, root: string): Promise<Map<string, PlainObject>> {
  const names = await tree.listNames(root);
  const files = new Map<string, PlainObject>();
  for (const { file, ecosystem } of WORKSPACE_KINDS) {
    if (!names.has(file)) continue;
    // An invalid manifest is reported later, when its version is read. nx.json may have comments, which JSON forbids.
    const mayBeUnreadable = file === ecosystem.manifest || file === 'nx.json';
    const reading = readManifest(tree, joinPath(root, file));
    const data = await (mayBeUnreadable ? reading.catch(ignoreUnreadable) : reading);
    files.set(file, data ?? {});
  }
  return files;
}

/** How many folders deep a member can be. It is 2 for `packages/*`, and there is no limit for a glob with `**`. */
function getMaxDepth(groups: readonly WorkspaceGroup[]): number {
  const globs = groups.flatMap((group) => group.globs);
  return Math.max(...globs.map((glob) => (glob.includes('**') ? Infinity : glob.split('/').length)));
}

/** The ecosystem that a manifest belongs to, such as npm for `packages/a/package.json`. */
export const getEcosystem = (manifest: string): Ecosystem | undefined =>
  WORKSPACE_KINDS.find(({ ecosystem }) => ecosystem.manifest === getFileName(manifest))?.ecosystem;

/** Reads the name and other properties of a package. Undefined if its manifest is missing or invalid. */
export async function readPackageInfo(tree: GitTree, manifest: string): Promise<PackageInfo | undefined> {
  const ecosystem = getEcosystem(manifest);
  const data = ecosystem && (await readManifest(tree, manifest).catch(ignoreUnreadable));
  return data && ecosystem?.getPackageInfo(data);
}
