import type { PlainObject } from '../formats/data.ts';
import { cargo } from './cargo.ts';
import { lerna } from './lerna.ts';
import { npm, npmPackages } from './npm.ts';
import { nx } from './nx.ts';
import { pnpm } from './pnpm.ts';
import { uv } from './uv.ts';
import type { Ecosystem, WorkspaceLayout, WorkspaceKind } from './workspace.ts';

/** Within an ecosystem, the first that lists members counts. */
export const WORKSPACE_KINDS: readonly WorkspaceKind[] = [lerna, pnpm, npm, nx, cargo, uv];

export interface WorkspaceGroup extends WorkspaceLayout {
  ecosystem: Ecosystem;
}

export interface DeclaredWorkspaces {
  /** One for each ecosystem that has a workspace. */
  groups: WorkspaceGroup[];
  /** The file in the root that holds the one version of all packages, if there is one. */
  sharedVersionFile: string | undefined;
}

/** The workspaces that the files of a root declare. `files` has those of `WORKSPACE_KINDS` that are there. */
export function findDeclaredWorkspaces(
  files: ReadonlyMap<string, PlainObject>,
): DeclaredWorkspaces | undefined {
  const found = WORKSPACE_KINDS.flatMap((kind) => {
    const data = files.get(kind.file);
    const layout = data && kind.read(data);
    return layout ? [{ ...layout, ecosystem: kind.ecosystem, file: kind.file }] : [];
  });
  if (found.length === 0) return undefined;
  const groups = [...new Set(found.map(({ ecosystem }) => ecosystem))].flatMap((ecosystem) => {
    const own = found.filter((each) => each.ecosystem === ecosystem);
    const chosen = own.find(({ isDefault }) => !isDefault) ?? own[0];
    const globs = chosen?.globs.filter((glob) => !/^\.\/?$/.test(glob)) ?? [];
    return chosen && globs.some((glob) => !glob.startsWith('!')) ? [{ ...chosen, globs }] : [];
  });
  // The crates below one published npm package are its native parts, and are released with it.
  const root = files.get(npm.file);
  const isOnePackage =
    root?.version !== undefined && root.private !== true && groups[0]?.ecosystem !== npmPackages;
  if (groups.length === 0 || isOnePackage) return undefined;
  return { groups, sharedVersionFile: found.find(({ hasOneVersion }) => hasOneVersion)?.file };
}
