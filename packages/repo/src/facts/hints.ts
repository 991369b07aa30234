// Reads what the staged files reveal about a commit. The prompt uses this to preselect a type and a scope.
import { getFileName, getParentFolder } from '@commitpact/core';
import type { BumpLevel, VersionOptions } from '@commitpact/core';
import { getBumpBetween } from '@commitpact/release';
import type { Change } from '../change/change.ts';
import type { GitTree } from '../git/trees.ts';
import { findProject } from '../project/project.ts';
import { readTouchedVersions } from '../project/versions.ts';
import { readPackageInfo, readWorkspace } from '../project/workspace.ts';
import { readChangesetLevels } from './changesets.ts';

export interface ChangeHints {
  /** The changed files. `packageNames` is empty for a file that is not in a member of a workspace. */
  files: { path: string; packageNames: string[] }[];
  /** One entry for each version that changes: the level of the bump, and the major version before it. */
  bumps: { level: BumpLevel; major: number }[];
  /** The bump levels in the changesets that the change adds or edits. */
  changesets: BumpLevel[];
}

export async function readChangeHints(change: Change, options: VersionOptions): Promise<ChangeHints> {
  const project = await findProject(change.after, options);
  const workspace = await readWorkspace(change.after, project.folder, project.packageGlobs);
  const files: ChangeHints['files'] = [];
  for (const path of await change.paths()) {
    const manifest = await workspace?.findOwner(path);
    files.push({ path, packageNames: manifest ? await listPackageNames(change.after, manifest) : [] });
  }
  const bumps = (await readTouchedVersions(change, project, options)).flatMap(({ main }) => {
    const from = main.before.version;
    const to = main.after.version;
    if (!from || !to || from.text === to.text) return [];
    return { level: getBumpBetween(from, to), major: from.numbers[0] ?? 0 };
  });
  return { files, bumps, changesets: await readChangesetLevels(change, project) };
}

/** The names that a scope may use for a package. For `@acme/ui` in `packages/web`: `web`, `@acme/ui` and `ui`. */
export async function listPackageNames(tree: GitTree, manifest: string): Promise<string[]> {
  const folderName = getFileName(getParentFolder(manifest));
  const name = (await readPackageInfo(tree, manifest))?.name;
  return name ? [folderName, name, getFileName(name)] : [folderName];
}
