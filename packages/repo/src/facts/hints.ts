// What a change says of itself, before it has a message.
import { getFileName, getParentFolder } from '@commitpact/core';
import type { BumpLevel, VersionOptions } from '@commitpact/core';
import { getBumpBetween } from '@commitpact/release';
import type { Change } from '../change/change.ts';
import { findProject } from '../project/project.ts';
import { readTouchedVersions } from '../project/versions.ts';
import { readPackageInfo, readWorkspace } from '../project/workspace.ts';
import { readChangesetLevels } from './changesets.ts';

export interface ChangeHints {
  /** Each file, with the names of its package where it is in a workspace: the folder's first. */
  files: { path: string; packageNames: string[] }[];
  /** The versions that it moves. */
  steps: { step: BumpLevel; major: number }[];
  changesets: BumpLevel[];
}

export async function readChangeHints(change: Change, options: VersionOptions): Promise<ChangeHints> {
  const project = await findProject(change.after, options);
  const workspace = await readWorkspace(change.after, project.folder);
  const files: ChangeHints['files'] = [];
  for (const path of await change.paths()) {
    const manifest = await workspace?.findOwner(path);
    const name = manifest && (await readPackageInfo(change.after, manifest))?.name;
    const names = manifest
      ? [getFileName(getParentFolder(manifest)), ...(name ? [name, getFileName(name)] : [])]
      : [];
    files.push({ path, packageNames: names });
  }
  const steps = (await readTouchedVersions(change, project, options)).flatMap(({ main }) => {
    const [from, to] = [main.before.version, main.after.version];
    return from && to && from.text !== to.text
      ? { step: getBumpBetween(from, to), major: from.numbers[0] ?? 0 }
      : [];
  });
  return { files, steps, changesets: await readChangesetLevels(change, project) };
}
