import type { ApiDiff } from '@commitpact/api-diff';
import { isInside, joinPath, nameOf, parentOf } from '@commitpact/core';
import type { Settings } from '@commitpact/core';
import { findProject, ignoreUnreadable, readManifest, readWorkspace } from '@commitpact/repo';
import type { Change } from '@commitpact/repo';

const npmFolders = (manifests: readonly (string | undefined)[]): string[] =>
  manifests.flatMap((file) => (file?.endsWith('/package.json') ? parentOf(file) : []));

/** How a change alters the public API of each package that it touches. */
export async function apiDiffOf(change: Change, settings: Settings): Promise<ApiDiff> {
  const { before, after } = change;
  const [{ diffApi }, changedPaths, { folder: root }] = await Promise.all([
    import('@commitpact/api-diff'),
    change.paths(),
    findProject(after, settings.version),
  ]);
  const workspace = await readWorkspace(after, root).catch(ignoreUnreadable);
  const touched = new Set<string>();
  for (const file of changedPaths)
    if (isInside(root, file)) touched.add(npmFolders([await workspace?.ownerOf(file)])[0] ?? root);

  const nameIn = async (tree: Change['after'], folder: string): Promise<unknown> =>
    (await readManifest(tree, joinPath(folder, 'package.json')).catch(ignoreUnreadable))?.name;
  /** A moved package is known by its name. A new one has nothing to break. */
  const earlierFolderOf = async (folder: string): Promise<string | undefined> => {
    if (folder === root || (await before.idOf(`${folder}/package.json`)) !== undefined) return folder;
    const name = await nameIn(after, folder);
    for (const manifest of changedPaths.filter((file) => nameOf(file) === 'package.json'))
      if (name !== undefined && (await nameIn(before, parentOf(manifest))) === name)
        return parentOf(manifest);
    return undefined;
  };
  const packages = [];
  for (const folder of touched) {
    const earlier = await earlierFolderOf(folder);
    if (earlier !== undefined) packages.push({ before: earlier, after: folder });
  }
  const workspaceFolders = npmFolders(packages.length > 0 ? ((await workspace?.members()) ?? []) : []);
  return diffApi({ before, after, changedPaths, packages, workspaceFolders, options: settings.api });
}
