import { isDeepStrictEqual } from 'node:util';
import { createGlobMatcher, isInside, joinPath, getParentFolder, getRelativePath } from '@commitpact/core';
import type { PathMatcher, VersionOptions } from '@commitpact/core';
import type { Change } from '../change/change.ts';
import type { GitTree } from '../git/trees.ts';
import { ignoreUnreadable, readManifest } from './manifest.ts';
import type { VersionedProject } from './project.ts';
import { getEcosystem, readPackageInfo, readWorkspace } from './workspace.ts';
import type { Workspace } from './workspace.ts';

export interface TouchedPackage {
  folder: string;
  /** Its name, if it is one package among several. */
  name: string | undefined;
  /** False for a private root, and for a member that only follows its siblings' new versions. */
  needsBump: boolean;
}

export interface TouchedPackages {
  workspace: Workspace | undefined;
  packages: TouchedPackage[];
}

const DEFAULT_IGNORED = [
  '**/*.{md,mdx,markdown}',
  '**/*.{test,spec}.*',
  '**/*.test-d.ts',
  '**/{test_*,*_test,conftest}.py',
  '**/{test,tests,__tests__,__mocks__,__snapshots__,__fixtures__}/**',
];

/** The packages that a change touches. A project that is no workspace is one package. */
export async function findTouchedPackages(
  change: Change,
  { folder: root }: VersionedProject,
  options: VersionOptions,
): Promise<TouchedPackages> {
  const workspace = await readWorkspace(change.after, root);
  if (!workspace) {
    const isTouched = root === '' || (await change.paths()).some((file) => isInside(root, file));
    return { workspace, packages: isTouched ? [{ folder: root, name: undefined, needsBump: true }] : [] };
  }

  const filesByOwner = [...(await groupByOwner(change, workspace, root, options))];
  const found = await Promise.all(
    filesByOwner.map(([manifest]) => packageOf(change.after, workspace, root, manifest)),
  );
  const names = new Set(found.map(({ ownName }) => ownName));
  const follows = await Promise.all(
    filesByOwner.map(async ([manifest, files]) => {
      if (files.some((file) => file !== manifest)) return false;
      const [before, after] = await Promise.all(
        [change.before, change.after].map((tree) => readManifest(tree, manifest).catch(ignoreUnreadable)),
      );
      const [old, now] = [before, after].map((data) => getEcosystem(manifest)?.ownPart(data ?? {}, names));
      return isDeepStrictEqual(old, now);
    }),
  );
  const hasLeader = found.some(({ needsBump }, index) => needsBump && !follows[index]);
  const packages = found.map((each, index) =>
    hasLeader && follows[index] ? { ...each, needsBump: false } : each,
  );
  return { workspace, packages: oneForEachFolder(packages) };
}

/** The packages that can be released: the members, and a root that is not private. */
export async function listAllPackages(
  tree: GitTree,
  { folder: root }: VersionedProject,
): Promise<TouchedPackages> {
  const workspace = await readWorkspace(tree, root);
  if (!workspace) return { workspace, packages: [{ folder: root, name: undefined, needsBump: true }] };
  const manifests = [rootManifestOf(workspace, root), ...(await workspace.members())];
  const packages = await Promise.all(manifests.map((manifest) => packageOf(tree, workspace, root, manifest)));
  return { workspace, packages: oneForEachFolder(packages.filter(({ needsBump }) => needsBump)) };
}

const rootManifestOf = ({ groups }: Workspace, root: string): string =>
  joinPath(root, groups[0]?.ecosystem.manifest ?? '');

/** A member that inherits its version stands for the root, which holds that. */
async function packageOf(
  tree: GitTree,
  { groups }: Workspace,
  root: string,
  manifest: string,
): Promise<TouchedPackage & { ownName: string | undefined }> {
  const {
    name,
    isPrivate = true,
    isInternal,
    inheritsVersion,
  } = (await readPackageInfo(tree, manifest)) ?? {};
  const folder = getParentFolder(manifest);
  if (inheritsVersion) return { folder: root, name: undefined, ownName: name, needsBump: true };
  const needsBump = folder === root ? !isPrivate || groups.some(({ keepsRoot }) => keepsRoot) : !isInternal;
  return { folder, name, ownName: name, needsBump };
}

function oneForEachFolder(packages: readonly TouchedPackage[]): TouchedPackage[] {
  const byFolder = new Map<string, TouchedPackage>();
  for (const each of packages) if (!byFolder.get(each.folder)?.needsBump) byFolder.set(each.folder, each);
  return [...byFolder.values()];
}

/** The files that count, by the manifest of their package. */
async function groupByOwner(
  change: Change,
  workspace: Workspace,
  root: string,
  options: VersionOptions,
): Promise<Map<string, string[]>> {
  const [paths, isIgnored] = await Promise.all([change.paths(), ignoredPaths(options)]);
  const filesByOwner = new Map<string, string[]>();
  let earlier: Promise<Workspace | undefined> | undefined;
  for (const file of paths.filter((each) => isInside(root, each))) {
    const member = await workspace.ownerOf(file);
    const owner = member ?? rootManifestOf(workspace, root);
    if (member === undefined) {
      if (workspace.groups.some(({ ecosystem }) => ecosystem.sharedFiles.test(getRelativePath(root, file))))
        continue;
      // The files of a package that was moved or deleted do not fall to the root.
      earlier ??= readWorkspace(change.before, root).catch(ignoreUnreadable);
      if ((await (await earlier)?.ownerOf(file)) !== undefined) continue;
    }
    // The built-in globs see only the path inside the package, which may itself be in a folder named `test`.
    const views = [
      getRelativePath(getParentFolder(owner), file),
      ...(options.ignorePaths ? [getRelativePath(root, file)] : []),
    ];
    if (file !== owner && views.some(isIgnored)) continue;
    const files = filesByOwner.get(owner) ?? [];
    filesByOwner.set(owner, files);
    files.push(file);
  }
  return filesByOwner;
}

function ignoredPaths({ ignorePaths }: VersionOptions): Promise<PathMatcher> {
  // People name a folder to mean all that is in it.
  return createGlobMatcher(
    ignorePaths?.flatMap((glob) => [glob, `${glob.replace(/\/$/, '')}/**`]) ?? DEFAULT_IGNORED,
  );
}
