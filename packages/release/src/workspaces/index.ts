// Lists the kinds of workspace, and finds the workspaces that a project declares.
import type { PlainObject } from '../formats/data.ts';
import { cargo } from './cargo.ts';
import { lerna } from './lerna.ts';
import { npm, npmPackages } from './npm.ts';
import { nx } from './nx.ts';
import { pnpm } from './pnpm.ts';
import { uv } from './uv.ts';
import type { Ecosystem, WorkspaceLayout, WorkspaceKind } from './workspace.ts';

/** If several files of one ecosystem list members, the first kind in this list is used. */
export const WORKSPACE_KINDS: readonly WorkspaceKind[] = [lerna, pnpm, npm, nx, cargo, uv];

export interface WorkspaceGroup extends WorkspaceLayout {
  ecosystem: Ecosystem;
}

export interface DeclaredWorkspaces {
  /** There is one group for each ecosystem that has a workspace. */
  groups: WorkspaceGroup[];
  /** If all packages share one version, this is the file in the root that holds it, such as lerna.json. */
  sharedVersionFile: string | undefined;
}

/**
 * `files` has the parsed contents of the root's files that `WORKSPACE_KINDS` names, by file name.
 * Returns undefined if the project is a single package.
 */
export function findDeclaredWorkspaces(
  files: ReadonlyMap<string, PlainObject>,
): DeclaredWorkspaces | undefined {
  const layouts = WORKSPACE_KINDS.flatMap((kind) => {
    const data = files.get(kind.file);
    const layout = data && kind.read(data);
    return layout ? [{ ...layout, ecosystem: kind.ecosystem, file: kind.file }] : [];
  });
  if (layouts.length === 0) return undefined;
  const groups = [...new Set(layouts.map(({ ecosystem }) => ecosystem))].flatMap((ecosystem) => {
    const candidates = layouts.filter((layout) => layout.ecosystem === ecosystem);
    const layout = candidates.find(({ isDefault }) => !isDefault) ?? candidates[0];
    // The glob `.` is the root itself, which does not make the project a workspace.
    const globs = layout?.globs.filter((glob) => !/^\.\/?$/.test(glob)) ?? [];
    return layout && globs.some((glob) => !glob.startsWith('!')) ? [{ ...layout, globs }] : [];
  });
  // A published npm package may contain a Cargo workspace for its native code. All of it is released as one package.
  const rootManifest = files.get(npm.file);
  const isOnePackage =
    rootManifest?.version !== undefined &&
    rootManifest.private !== true &&
    groups[0]?.ecosystem !== npmPackages;
  if (groups.length === 0 || isOnePackage) return undefined;
  return { groups, sharedVersionFile: layouts.find(({ hasOneVersion }) => hasOneVersion)?.file };
}
