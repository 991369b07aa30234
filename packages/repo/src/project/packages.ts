// Finds out which packages a change touches, and which of them need a version bump.
import { isDeepStrictEqual } from 'node:util';
import { createGlobMatcher, isInside, getFileName, getParentFolder, getRelativePath } from '@commitpact/core';
import type { PathMatcher, VersionOptions } from '@commitpact/core';
import type { EffectiveVersionOptions } from '@commitpact/release';
import type { Change } from '../change/change.ts';
import type { GitTree } from '../git/trees.ts';
import { ignoreUnreadable, readManifest } from './manifest.ts';
import type { VersionedProject } from './project.ts';
import { getEcosystem, readPackageInfo, readWorkspace } from './workspace.ts';
import type { Workspace } from './workspace.ts';

export interface TouchedPackage {
  folder: string;
  /** The name of the package. It is set only in a workspace. */
  name: string | undefined;
  /**
   * False if only ignored files have changed, for a private workspace root, and for a member that is never released. Also false for a member whose only
   * change is that it depends on the new versions of other members.
   */
  needsBump: boolean;
}

export interface TouchedPackages {
  workspace: Workspace | undefined;
  packages: TouchedPackage[];
}

interface WorkspacePackage extends TouchedPackage {
  /** The name in the manifest. Unlike `name`, it is also set for a member that inherits its version. */
  manifestName: string | undefined;
}

/** In a workspace, documentation and tests do not touch a package. The option `ignorePaths` replaces this list. */
const DEFAULT_IGNORED_PATHS = [
  '**/*.{md,mdx,markdown}',
  '**/*.{test,spec}.*',
  '**/*.test-d.ts',
  '**/{test_*,*_test,conftest}.py',
  '**/{test,tests,__tests__,__mocks__,__snapshots__,__fixtures__}/**',
];

/** Lists the packages that a change touches. A project without a workspace is a single package. */
export async function findTouchedPackages(
  change: Change,
  { folder: root, packageGlobs, hasIgnoredPaths }: VersionedProject,
  options: EffectiveVersionOptions,
): Promise<TouchedPackages> {
  const workspace = await readWorkspace(change.after, root, packageGlobs);
  if (!workspace) {
    const isTouched = root === '' || (await change.paths()).some((file) => isInside(root, file));
    const needsBump = !hasIgnoredPaths || !(await changesOnlyIgnoredFiles(change, root, options));
    return { workspace, packages: isTouched ? [{ folder: root, name: undefined, needsBump }] : [] };
  }

  const filesByManifest = [...(await groupFilesByManifest(change, workspace, root, options))];
  const touched = await Promise.all(
    filesByManifest.map(([manifest]) => readWorkspacePackage(change.after, workspace, root, manifest)),
  );
  // When one package is bumped, the packages that depend on it update their ranges. That alone requires no bump,
  // as long as some package has a real change.
  const touchedNames = new Set(touched.map(({ manifestName }) => manifestName));
  const isOnlyFollowing = await Promise.all(
    filesByManifest.map(([manifest, files]) => changesOnlyVersions(change, manifest, files, touchedNames)),
  );
  const hasRealChange = touched.some(({ needsBump }, index) => needsBump && !isOnlyFollowing[index]);
  const packages = touched.map((pkg, index) =>
    hasRealChange && isOnlyFollowing[index] ? { ...pkg, needsBump: false } : pkg,
  );
  return { workspace, packages: keepOnePerFolder(packages) };
}

/** False for an empty commit, because its message is all that it has to say. */
async function changesOnlyIgnoredFiles(
  change: Change,
  root: string,
  options: EffectiveVersionOptions,
): Promise<boolean> {
  const [paths, isIgnored] = await Promise.all([change.paths(), createIgnoreMatcher(options, [])]);
  const files = paths.filter((file) => isInside(root, file));
  return (
    files.length > 0 &&
    files.every((file) => isIgnored(getRelativePath(root, file)) || isIgnoredByTool(file, root, options))
  );
}

function isIgnoredByTool(file: string, packageFolder: string, { tool }: EffectiveVersionOptions): boolean {
  if (!tool?.ignoresPath || !isInside(tool.folder, file)) return false;
  return tool.ignoresPath(getRelativePath(tool.folder, file), getRelativePath(tool.folder, packageFolder));
}

/** Lists the packages that can be released: the members of the workspace, and its root unless that is private. */
export async function listAllPackages(
  tree: GitTree,
  { folder: root, packageGlobs }: VersionedProject,
): Promise<TouchedPackages> {
  const workspace = await readWorkspace(tree, root, packageGlobs);
  if (!workspace) return { workspace, packages: [{ folder: root, name: undefined, needsBump: true }] };
  const manifests = [workspace.rootManifest, ...(await workspace.members())];
  const packages = await Promise.all(
    manifests.map((manifest) => readWorkspacePackage(tree, workspace, root, manifest)),
  );
  return { workspace, packages: keepOnePerFolder(packages.filter(({ needsBump }) => needsBump)) };
}

async function readWorkspacePackage(
  tree: GitTree,
  { groups, keepsRoot }: Workspace,
  root: string,
  manifest: string,
): Promise<WorkspacePackage> {
  const info = await readPackageInfo(tree, manifest);
  // If the root declares a workspace but its manifest cannot be read, it is most likely not a package.
  const { name, isPrivate = groups.length > 0, isInternal, inheritsVersion } = info ?? {};
  // With `version.workspace = true` in Cargo.toml, the version to bump is the one in the root's manifest.
  if (inheritsVersion) return { folder: root, name: undefined, manifestName: name, needsBump: true };
  const folder = getParentFolder(manifest);
  const needsBump = folder === root ? !isPrivate || keepsRoot : !isInternal;
  // We read no name from a file such as Chart.yaml. Its folder's name is the one that tags and scopes use.
  const shownName = info || folder === root ? name : getFileName(folder);
  return { folder, name: shownName, manifestName: name, needsBump };
}

/** True if only the manifest has changed, and in it only the version and the ranges of `siblingNames`. */
async function changesOnlyVersions(
  change: Change,
  manifest: string,
  changedFiles: readonly string[],
  siblingNames: ReadonlySet<unknown>,
): Promise<boolean> {
  if (!getEcosystem(manifest) || changedFiles.some((file) => file !== manifest)) return false;
  const readWithoutVersions = async (tree: GitTree): Promise<unknown> => {
    const data = await readManifest(tree, manifest).catch(ignoreUnreadable);
    return getEcosystem(manifest)?.omitVersions(data ?? {}, siblingNames);
  };
  const [before, after] = await Promise.all([change.before, change.after].map(readWithoutVersions));
  return isDeepStrictEqual(before, after);
}

/** Several entries can have the same folder, such as members that inherit their version. One that needs a bump wins. */
function keepOnePerFolder(packages: readonly TouchedPackage[]): TouchedPackage[] {
  const byFolder = new Map<string, TouchedPackage>();
  for (const pkg of packages) if (!byFolder.get(pkg.folder)?.needsBump) byFolder.set(pkg.folder, pkg);
  return [...byFolder.values()];
}

/** Groups the changed files by the manifest of their package. Ignored files are left out. */
async function groupFilesByManifest(
  change: Change,
  workspace: Workspace,
  root: string,
  options: EffectiveVersionOptions,
): Promise<Map<string, string[]>> {
  const [paths, isIgnored] = await Promise.all([
    change.paths(),
    createIgnoreMatcher(options, DEFAULT_IGNORED_PATHS),
  ]);
  const filesByManifest = new Map<string, string[]>();
  let oldWorkspace: Promise<Workspace | undefined> | undefined;
  for (const file of paths) {
    if (!isInside(root, file)) continue;
    const pathInProject = getRelativePath(root, file);
    const memberManifest = await workspace.findOwner(file);
    if (memberManifest === undefined) {
      // A file such as the lock file changes together with any member, so it does not touch the root package.
      if (workspace.groups.some(({ ecosystem }) => ecosystem.sharedFiles.test(pathInProject))) continue;
      // The old files of a package that was moved or deleted do not belong to the root package either.
      oldWorkspace ??= readWorkspace(change.before, root, options.packages).catch(ignoreUnreadable);
      if ((await (await oldWorkspace)?.findOwner(file)) !== undefined) continue;
    }
    const manifest = memberManifest ?? workspace.rootManifest;
    // The default globs are tested only against the path inside the package, because the package itself may be in a
    // folder named `test`. The user's globs are also tested against the path inside the project.
    const pathInPackage = getRelativePath(getParentFolder(manifest), file);
    const pathsToTest = options.ignorePaths ? [pathInPackage, pathInProject] : [pathInPackage];
    const isLeftOut =
      pathsToTest.some(isIgnored) || isIgnoredByTool(file, getParentFolder(manifest), options);
    if (file !== manifest && isLeftOut) continue;
    const files = filesByManifest.get(manifest) ?? [];
    files.push(file);
    filesByManifest.set(manifest, files);
  }
  return filesByManifest;
}

function createIgnoreMatcher(
  { ignorePaths }: VersionOptions,
  defaultGlobs: readonly string[],
): Promise<PathMatcher> {
  // A user who writes `docs` or `docs/` means `docs/**`.
  const globs = ignorePaths?.flatMap((glob) => [glob, `${glob.replace(/\/$/, '')}/**`]);
  return createGlobMatcher(globs ?? defaultGlobs);
}
