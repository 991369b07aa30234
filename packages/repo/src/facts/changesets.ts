// Reads the facts for the release tool Changesets. A changeset is a Markdown file in the folder `.changeset`.
// It names packages, and for each of them the bump that the next release should make.
import { createGlobMatcher, joinPath, getFileName, getParentFolder } from '@commitpact/core';
import type { BumpLevel, Settings } from '@commitpact/core';
import {
  hasVersionChanged,
  isPlaceholder,
  loadChangesets,
  toStrings,
  getNestedValue,
} from '@commitpact/release';
import type { ChangedPackage, Changeset, ChangesetFacts, PlainObject } from '@commitpact/release';
import type { Change } from '../change/change.ts';
import type { GitTree } from '../git/trees.ts';
import {
  UnreadableFileError,
  ignoreUnreadable,
  createCachedReader,
  readManifest,
} from '../project/manifest.ts';
import { listAllPackages, findTouchedPackages } from '../project/packages.ts';
import type { VersionedProject } from '../project/project.ts';
import { readTouchedVersions } from '../project/versions.ts';
import type { BranchWithCommits } from './branch.ts';
import { toPackageCommits } from './package-commits.ts';
import type { PackageFilter, PendingOrPastCommit } from './package-commits.ts';

const getChangesetFolder = ({ folder }: VersionedProject): string => joinPath(folder, '.changeset');

/** Files in that folder which are not changesets: hidden files, the README and instructions for coding agents. */
const IGNORED_FILE_NAME = /^(?:\.|(?:readme|agents|claude|gemini)\.md$)/i;

const isChangesetFile = (file: string, project: VersionedProject): boolean =>
  getParentFolder(file) === getChangesetFolder(project) &&
  file.endsWith('.md') &&
  !IGNORED_FILE_NAME.test(getFileName(file));

const listChangedChangesets = async (change: Change, project: VersionedProject): Promise<string[]> =>
  (await change.paths()).filter((file) => isChangesetFile(file, project));

/** Reads one changeset, as a map from package names to bump levels. */
const readChangeset = createCachedReader(async (text) => (await loadChangesets()).parseChangeset(text));

const readPackageJson = (tree: GitTree, folder: string): Promise<PlainObject | undefined> =>
  readManifest(tree, joinPath(folder, 'package.json')).catch(ignoreUnreadable);

export const readChangesetsConfig = async (tree: GitTree, project: VersionedProject): Promise<PlainObject> =>
  (await readManifest(tree, `${getChangesetFolder(project)}/config.json`)) ?? {};

export async function readChangesetsBaseBranch(
  tree: GitTree,
  project: VersionedProject,
): Promise<string | undefined> {
  const { baseBranch } = await readChangesetsConfig(tree, project);
  return typeof baseBranch === 'string' ? baseBranch : undefined;
}

/** Every entry of the changesets that a change adds or edits. An invalid changeset is skipped. */
async function readChangesetEntries(
  change: Change,
  project: VersionedProject,
): Promise<[string, BumpLevel][]> {
  const files = await listChangedChangesets(change, project);
  const changesets = await Promise.all(
    files.map((file) => readChangeset(change.after, file).catch(ignoreUnreadable)),
  );
  return changesets.flatMap((entries) => [...(entries ?? [])]);
}

/** The names of the packages that have the level `major` in a changeset which the change adds or edits. */
export async function findMajorChangesets(change: Change, project: VersionedProject): Promise<string[]> {
  const entries = await readChangesetEntries(change, project);
  return entries.filter(([, level]) => level === 'major').map(([name]) => name);
}

/** The bump levels in the changesets that a change adds or edits. */
export async function readChangesetLevels(change: Change, project: VersionedProject): Promise<BumpLevel[]> {
  return (await readChangesetEntries(change, project)).map(([, level]) => level);
}

/** True if a change does what the command `changeset version` does: it deletes changesets and changes a version. */
export async function consumesChangesets(
  change: Change,
  project: VersionedProject,
  settings: Settings,
): Promise<boolean> {
  // For a prerelease, Changesets 2 does not delete the changesets. It lists them in this file instead.
  const prereleaseFile = `${getChangesetFolder(project)}/pre.json`;
  for (const file of await change.paths()) {
    const isDeleted = isChangesetFile(file, project) && (await change.after.getBlobId(file)) === undefined;
    if (!isDeleted && file !== prereleaseFile) continue;
    const packages = await readTouchedVersions(change, project, settings.version);
    return packages.some(({ main }) => hasVersionChanged(main));
  }
  return false;
}

/** Reads the changesets of a branch, and the packages that may need one. `tip` is the newest change of the branch. */
export async function readChangesetFacts(
  { change, allCommits }: Pick<BranchWithCommits, 'change' | 'allCommits'>,
  tip: Change,
  project: VersionedProject,
  settings: Settings,
): Promise<ChangesetFacts> {
  const files = await readBranchChangesets(change, tip, project);
  const namesInChangesets = [...new Set(files.flatMap(({ releases }) => [...releases.keys()]))];
  const commits = await selectUnreleasedCommits(allCommits, project, settings);
  const packages = await listChangedPackages(change, commits, namesInChangesets, project, settings);
  const otherNames = namesInChangesets.filter((name) => !packages.some((pkg) => pkg.name === name));
  const unknownNames = await selectUnknownNames(otherNames, change.after, project);
  return { folder: getChangesetFolder(project), files, packages, unknownNames };
}

async function readBranchChangesets(
  change: Change,
  tip: Change,
  project: VersionedProject,
): Promise<Changeset[]> {
  const changesets: Changeset[] = [];
  for (const path of await listChangedChangesets(change, project)) {
    const isNew = tip.isStaged === true && (await tip.before.getBlobId(path)) === undefined;
    try {
      const releases = await readChangeset(change.after, path);
      if (releases) changesets.push({ path, releases, isNew });
    } catch (error) {
      if (!(error instanceof UnreadableFileError)) throw error;
      changesets.push({ path, releases: new Map(), isNew, error: error.message });
    }
  }
  return changesets;
}

/** The names that no package of the project has. */
async function selectUnknownNames(
  names: string[],
  tree: GitTree,
  project: VersionedProject,
): Promise<string[]> {
  if (names.length === 0) return [];
  const knownNames = new Set<unknown>();
  for (const { folder } of (await listAllPackages(tree, project)).packages)
    knownNames.add((await readPackageJson(tree, folder))?.name);
  return names.filter((name) => !knownNames.has(name));
}

/**
 * Leaves out each release on the branch, and the commits that it includes. The release has deleted their changesets,
 * so they would seem to have none. The size of that release is checked separately.
 */
async function selectUnreleasedCommits(
  commits: readonly PendingOrPastCommit[],
  project: VersionedProject,
  settings: Settings,
): Promise<PendingOrPastCommit[]> {
  const releasedShas = new Set<string | undefined>();
  const unreleased: PendingOrPastCommit[] = [];
  for (const entry of commits) {
    const change = await entry.change();
    const isReleased =
      releasedShas.has(entry.commit?.sha) ||
      (change.parents.length < 2 && (await consumesChangesets(change, project, settings)));
    if (isReleased) for (const parent of change.parents) releasedShas.add(parent);
    else unreleased.push(entry);
  }
  return unreleased;
}

/** The packages that the branch touches, without those whose version Changesets would not change. */
async function listChangedPackages(
  change: Change,
  commits: readonly PendingOrPastCommit[],
  namesInChangesets: readonly string[],
  project: VersionedProject,
  settings: Settings,
): Promise<ChangedPackage[]> {
  const { before, after, repository } = change;
  const config = await readChangesetsConfig(after, project);
  const { workspace, packages } = await findTouchedPackages(change, project, settings.version);
  const isIgnored = await createGlobMatcher(toStrings(config.ignore));
  // The packages of a `fixed` group are always released together, so a changeset for one of them covers all.
  const fixedGroups = await Promise.all(
    [config.fixed ?? []].flat().map((group) => createGlobMatcher(toStrings(group))),
  );
  const skipsPrivate = !bumpsPrivatePackages(config, await readPackageJson(after, project.folder));
  const isWholeRepository = !workspace && project.folder === '';

  const changedPackages: ChangedPackage[] = [];
  for (const { folder, needsBump } of packages) {
    // Changesets never bumps the root of a workspace.
    if (!needsBump || (workspace && folder === project.folder)) continue;
    const { name, version, private: isPrivate } = (await readPackageJson(after, folder)) ?? {};
    // It publishes a new package with the version that it has. 0.0.0 means that the package has no version yet.
    if (version !== '0.0.0' && !(await readPackageJson(before, folder))) continue;
    if (typeof name !== 'string' || typeof version !== 'string' || isPlaceholder(version)) continue;
    if (isIgnored(name) || (isPrivate === true && skipsPrivate)) continue;

    const isInSameGroup = fixedGroups.find((isInGroup) => isInGroup(name));
    const filter: PackageFilter | undefined = isWholeRepository ? undefined : (pkg) => pkg.folder === folder;
    changedPackages.push({
      name,
      major: parseInt(version),
      group: [name, ...(isInSameGroup ? namesInChangesets.filter(isInSameGroup) : [])],
      commits: await toPackageCommits(commits, repository, project, settings, filter),
    });
  }
  return changedPackages;
}

/** The setting `privatePackages` decides. By default, Changesets 2 bumps private packages and Changesets 3 does not. */
function bumpsPrivatePackages(
  { privatePackages }: PlainObject,
  rootManifest: PlainObject | undefined,
): boolean {
  const setting =
    typeof privatePackages === 'boolean' ? privatePackages : getNestedValue(privatePackages, 'version');
  if (typeof setting === 'boolean') return setting;
  const cliRange =
    getNestedValue(rootManifest, 'devDependencies', '@changesets/cli') ??
    getNestedValue(rootManifest, 'dependencies', '@changesets/cli');
  const isVersion3OrLater = Number(/\d+/.exec(String(cliRange))?.[0]) > 2;
  return !isVersion3OrLater;
}
