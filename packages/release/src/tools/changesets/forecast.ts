// Says which releases Changesets would make now, and which commits have added their changesets.
import { CommitpactError, getFileName } from '@commitpact/core';
import { getHighestLevel } from '../../levels.ts';
import type { HistoryCommit, PlannedRelease, ReleaseHistory } from '../model.ts';
import { findChangesetError, findChangesetsSettingsError } from './errors.ts';
import { planChangesetsReleases } from './plan.ts';
import type { ChangesetsRelease } from './plan.ts';
import {
  listChangesetPaths,
  readChangesetsSettings,
  readChangesetsWorkspace,
  readPendingChangeset,
  readPreModeFile,
} from './read.ts';
import { CHANGESETS_CONFIG_FILE } from './settings.ts';

/** Throws if Changesets would stop with an error. */
export async function forecastChangesets(
  history: ReleaseHistory,
  assumedVersion: number,
): Promise<PlannedRelease[]> {
  const { tree } = history;
  const source = { tree, folder: '' };
  const [settings, pre, paths, packages] = await Promise.all([
    readChangesetsSettings(source, assumedVersion),
    readPreModeFile(source),
    listChangesetPaths(source),
    history.listPackages(),
  ]);
  const [workspace, changesets] = await Promise.all([
    readChangesetsWorkspace(
      source,
      settings,
      packages.map(({ folder }) => folder),
    ),
    Promise.all(paths.map((path) => readPendingChangeset(tree, path, pre))),
  ]);
  const error =
    (await findChangesetsSettingsError(workspace, CHANGESETS_CONFIG_FILE)) ??
    changesets.map((changeset) => findChangesetError(changeset, workspace)).find(Boolean);
  if (error !== undefined) throw new CommitpactError(error);

  const releases = planChangesetsReleases(workspace, changesets, pre);
  const usedNames = releases.flatMap((release) => release.changesets.map(({ path }) => getFileName(path)));
  const addedNames = await findAddingCommits(history, usedNames);
  return releases
    .map((release) => toPlannedRelease(release, addedNames))
    .sort((a, b) => (a.folder < b.folder ? -1 : 1));
}

/** For each commit that has added one of the changesets, the names of the files. The newest commit comes first. */
type AddedChangesets = Map<HistoryCommit, string[]>;

async function findAddingCommits(
  history: ReleaseHistory,
  names: readonly string[],
): Promise<AddedChangesets> {
  const added: AddedChangesets = new Map();
  const missingNames = new Set(names);
  if (missingNames.size === 0) return added;
  // Most changesets are newer than every tag. The whole history is only needed for the others, as after a prerelease.
  const taggedShas = (await history.listTags()).map(({ sha }) => sha);
  for (const releasedShas of taggedShas.length > 0 ? [taggedShas, []] : [[]])
    for (const commit of await history.listCommits(releasedShas)) {
      if (commit.parents.length > 1) continue;
      const found = (await commit.listAddedNames('.changeset')).filter((name) => missingNames.delete(name));
      if (found.length > 0) added.set(commit, found);
      if (missingNames.size === 0) return added;
    }
  return added;
}

function toPlannedRelease(
  { pkg, version, level, changesets, note }: ChangesetsRelease,
  addedNames: AddedChangesets,
): PlannedRelease {
  const commits = [...addedNames].flatMap(([{ sha, text }, names]) => {
    const added = changesets.filter(({ path }) => names.includes(getFileName(path)));
    const addedLevel = getHighestLevel(added.flatMap(({ releases }) => releases.get(pkg.name) ?? []));
    return addedLevel === 'none' ? [] : [{ sha, header: text.split(/\r?\n/, 1)[0] ?? '', level: addedLevel }];
  });
  return { name: pkg.name, folder: pkg.folder, from: pkg.version, to: version, level, commits, note };
}
