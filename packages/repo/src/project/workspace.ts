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

/** The workspaces of a root, as one tree has them. */
export interface Workspace {
  groups: readonly WorkspaceGroup[];
  /** With lerna's fixed mode, the one file that holds the version of all packages. */
  sharedVersionFile: string | undefined;
  /** The manifest of the member that `file` belongs to. Only the folders above it are looked at. */
  ownerOf(file: string): Promise<string | undefined>;
  /** The manifests of all members. */
  members(): Promise<string[]>;
}

export async function readWorkspace(tree: GitTree, root: string): Promise<Workspace | undefined> {
  const names = await tree.listNames(root);
  const files = new Map<string, PlainObject>();
  for (const { file, ecosystem } of WORKSPACE_KINDS) {
    if (!names.has(file)) continue;
    const reading = readManifest(tree, joinPath(root, file));
    // A broken manifest is reported when its version is read. Nx allows comments in its file.
    const data = await (file === ecosystem.manifest || file === 'nx.json'
      ? reading.catch(ignoreUnreadable)
      : reading);
    files.set(file, data ?? {});
  }
  const declared = findDeclaredWorkspaces(files);
  if (!declared) return undefined;
  const { groups, sharedVersionFile } = declared;

  const matchers = await Promise.all(
    groups.map(({ globs }) => createGlobMatcher([...globs, '!**/node_modules/**'])),
  );
  const manifestIn = async (folder: string): Promise<string | undefined> => {
    for (const [index, { ecosystem, marker = ecosystem.manifest }] of groups.entries()) {
      const inside = matchers[index]?.(getRelativePath(root, folder))
        ? await tree.listNames(folder)
        : undefined;
      if (inside?.has(ecosystem.manifest) && inside.has(marker)) return joinPath(folder, ecosystem.manifest);
    }
    return undefined;
  };
  const depth = Math.max(
    ...groups.flatMap(({ globs }) =>
      globs.map((glob) => (glob.includes('**') ? Infinity : glob.split('/').length)),
    ),
  );
  const membersIn = async (folder: string, levels: number): Promise<string[]> => {
    const inside = [...(await tree.list(folder))]
      .filter(([, { kind }]) => kind === 'folder')
      .map(async ([name]) => {
        const child = joinPath(folder, name);
        return [(await manifestIn(child)) ?? [], levels > 1 ? await membersIn(child, levels - 1) : []].flat();
      });
    return (await Promise.all(inside)).flat();
  };

  return {
    groups,
    sharedVersionFile: sharedVersionFile && joinPath(root, sharedVersionFile),
    members: () => membersIn(root, depth),
    async ownerOf(file) {
      for (const folder of listFolderAndParents(getParentFolder(file))) {
        const manifest = folder !== root && isInside(root, folder) ? await manifestIn(folder) : undefined;
        if (manifest !== undefined) return manifest;
      }
      return undefined;
    },
  };
}

export const getEcosystem = (manifest: string): Ecosystem | undefined =>
  WORKSPACE_KINDS.find(({ ecosystem }) => ecosystem.manifest === getFileName(manifest))?.ecosystem;

/** What a manifest says of its package. Undefined if it is missing or broken. */
export async function readPackageInfo(tree: GitTree, manifest: string): Promise<PackageInfo | undefined> {
  const ecosystem = getEcosystem(manifest);
  const data = ecosystem && (await readManifest(tree, manifest).catch(ignoreUnreadable));
  return data && ecosystem?.describe(data);
}
