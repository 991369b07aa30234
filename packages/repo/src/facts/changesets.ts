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
import type { PendingOrPastCommit } from './package-commits.ts';

const folderOf = ({ folder }: VersionedProject): string => joinPath(folder, '.changeset');
const NO_CHANGESET = /^(?:\.|(?:readme|agents|claude|gemini)\.md$)/i;

const isChangeset = (file: string, project: VersionedProject): boolean =>
  getParentFolder(file) === folderOf(project) &&
  file.endsWith('.md') &&
  !NO_CHANGESET.test(getFileName(file));

const readReleases = createCachedReader(async (text) => (await loadChangesets()).parseChangeset(text));

export const readChangesetsConfig = async (tree: GitTree, project: VersionedProject): Promise<PlainObject> =>
  (await readManifest(tree, `${folderOf(project)}/config.json`)) ?? {};

/** The names of the packages for which a change writes a changeset with `major`. */
export async function findMajorChangesets(change: Change, project: VersionedProject): Promise<string[]> {
  const files = (await change.paths()).filter((file) => isChangeset(file, project));
  const lists = await Promise.all(
    files.map((file) => readReleases(change.after, file).catch(ignoreUnreadable)),
  );
  return lists.flatMap((releases) =>
    [...(releases ?? [])].flatMap(([name, level]) => (level === 'major' ? name : [])),
  );
}

/** Whether a change does what `changeset version` does: it moves a version, and uses changesets up. */
export async function consumesChangesets(
  change: Change,
  project: VersionedProject,
  settings: Settings,
): Promise<boolean> {
  for (const file of await change.paths()) {
    // For a prerelease, Changesets 2 keeps the files and lists them in pre.json.
    const isUsedUp = isChangeset(file, project)
      ? (await change.after.getBlobId(file)) === undefined
      : file === `${folderOf(project)}/pre.json`;
    if (isUsedUp)
      return (await readTouchedVersions(change, project, settings.version)).some(({ main }) =>
        hasVersionChanged(main),
      );
  }
  return false;
}

/** The levels that a change asks for in changesets of its own. */
export async function readChangesetLevels(change: Change, project: VersionedProject): Promise<BumpLevel[]> {
  const files = (await change.paths()).filter((file) => isChangeset(file, project));
  const read = await Promise.all(
    files.map((file) => readReleases(change.after, file).catch(ignoreUnreadable)),
  );
  return read.flatMap((releases) => [...(releases?.values() ?? [])]);
}

export async function readChangesetFacts(
  { change, works }: Pick<BranchWithCommits, 'change' | 'works'>,
  tip: Change,
  project: VersionedProject,
  settings: Settings,
): Promise<ChangesetFacts> {
  const files: Changeset[] = [];
  for (const path of (await change.paths()).filter((file) => isChangeset(file, project))) {
    const isNew = tip.isStaged === true && (await tip.before.getBlobId(path)) === undefined;
    try {
      const releases = await readReleases(change.after, path);
      if (releases) files.push({ path, releases, isNew });
    } catch (error) {
      if (!(error instanceof UnreadableFileError)) throw error;
      files.push({ path, releases: new Map(), isNew, error: error.message });
    }
  }
  const named = [...new Set(files.flatMap(({ releases }) => [...releases.keys()]))];
  const packages = await changedPackages(
    change,
    await unreleased(works, project, settings),
    named,
    project,
    settings,
  );
  const others = named.filter((name) => !packages.some((each) => each.name === name));
  const known = new Set<unknown>();
  for (const { folder } of others.length > 0 ? (await listAllPackages(change.after, project)).packages : [])
    known.add((await manifestIn(change.after, folder))?.name);
  return {
    folder: folderOf(project),
    files,
    packages,
    unknownNames: others.filter((name) => !known.has(name)),
  };
}

const manifestIn = (tree: GitTree, folder: string): Promise<PlainObject | undefined> =>
  readManifest(tree, joinPath(folder, 'package.json')).catch(ignoreUnreadable);

/** What a release on the branch has reached has had its changesets, and that release is judged by its size. */
async function unreleased(
  works: readonly PendingOrPastCommit[],
  project: VersionedProject,
  settings: Settings,
): Promise<PendingOrPastCommit[]> {
  const reached = new Set<string | undefined>();
  const left: PendingOrPastCommit[] = [];
  for (const work of works) {
    const [change, sha] = [await work.change(), work.commit?.sha];
    const isReleased =
      reached.has(sha) ||
      (change.parents.length < 2 && (await consumesChangesets(change, project, settings)));
    if (isReleased) for (const parent of change.parents) reached.add(parent);
    else left.push(work);
  }
  return left;
}

async function changedPackages(
  change: Change,
  works: readonly PendingOrPastCommit[],
  named: readonly string[],
  project: VersionedProject,
  settings: Settings,
): Promise<ChangedPackage[]> {
  const { before, after, repository } = change;
  const config = await readChangesetsConfig(after, project);
  const { workspace, packages } = await findTouchedPackages(change, project, settings.version);
  const isIgnored = await createGlobMatcher(toStrings(config.ignore));
  const groups = await Promise.all(
    [config.fixed ?? []].flat().map((group) => createGlobMatcher(toStrings(group))),
  );
  const skipsPrivate = !versionsPrivate(config, await manifestIn(after, project.folder));

  const changed: ChangedPackage[] = [];
  for (const { folder, needsBump } of packages) {
    const { name, version, private: isPrivate } = (await manifestIn(after, folder)) ?? {};
    // Changesets leaves a workspace's root alone, and publishes a new package as it is, unless that has no version yet.
    const isAsItIs = version !== '0.0.0' && !(await manifestIn(before, folder));
    if (!needsBump || (workspace && folder === project.folder) || isAsItIs) continue;
    if (typeof name !== 'string' || typeof version !== 'string' || isPlaceholder(version)) continue;
    if (isIgnored(name) || (isPrivate === true && skipsPrivate)) continue;
    const isFellow = groups.find((isInGroup) => isInGroup(name));
    const isOwn =
      workspace || project.folder !== '' ? (each: { folder: string }) => each.folder === folder : undefined;
    changed.push({
      name,
      major: parseInt(version),
      group: [name, ...(isFellow ? named.filter(isFellow) : [])],
      commits: await toPackageCommits(works, repository, project, settings, isOwn),
    });
  }
  return changed;
}

/** Changesets 2 does by default, and 3 does not. */
function versionsPrivate({ privatePackages: setting }: PlainObject, root: PlainObject | undefined): boolean {
  const range =
    getNestedValue(root, 'devDependencies', '@changesets/cli') ??
    getNestedValue(root, 'dependencies', '@changesets/cli');
  const given = typeof setting === 'boolean' ? setting : getNestedValue(setting, 'version');
  return typeof given === 'boolean' ? given : !(Number(/\d+/.exec(String(range))?.[0]) > 2);
}
