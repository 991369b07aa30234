// Reads the tags, commits and dependencies of a package, for the forecasts of standard-version, lerna and Nx.
import { CommitpactError, decodeText, isInside } from '@commitpact/core';
import type { BumpLevel } from '@commitpact/core';
import increment from 'semver/functions/inc.js';
import parse from 'semver/functions/parse.js';
import type SemVer from 'semver/classes/semver.js';
import { isPlainObject } from '../formats/data.ts';
import type { PlainObject } from '../formats/data.ts';
import type { HistoryCommit, ReleaseHistory } from './model.ts';

export interface VersionTag {
  sha: string;
  version: SemVer;
}

/** The tags that have a version between `prefix` and `suffix`. The highest version comes first. */
export async function listVersionTags(
  history: ReleaseHistory,
  prefix: string,
  suffix = '',
): Promise<VersionTag[]> {
  return (await history.listTags())
    .filter(({ name }) => name.startsWith(prefix) && name.endsWith(suffix))
    .flatMap(({ name, sha }) => {
      const version = parse(name.slice(prefix.length, name.length - suffix.length));
      return version ? [{ sha, version }] : [];
    })
    .sort((a, b) => b.version.compare(a.version));
}

export const listCommitsSince = (
  history: ReleaseHistory,
  tags: readonly VersionTag[],
): Promise<HistoryCommit[]> => history.listCommits([...new Set(tags.map(({ sha }) => sha))]);

/** Like `git log`, this lists no files for a merge. The merged commits have those files already. */
export const listOwnPaths = (commit: HistoryCommit): Promise<readonly string[]> =>
  commit.parents.length > 1 ? Promise.resolve([]) : commit.listPaths();

/** The commits that change the file or the folder `path`. */
export async function filterCommitsByPath(
  commits: readonly HistoryCommit[],
  path: string,
): Promise<HistoryCommit[]> {
  const paths = await Promise.all(commits.map(listOwnPaths));
  return commits.filter((_, index) => paths[index]?.some((file) => file === path || isInside(path, file)));
}

export async function readHistoryText(history: ReleaseHistory, file: string): Promise<string | undefined> {
  const bytes = await history.tree.read(file);
  return bytes && decodeText(bytes).text;
}

/** Returns the name and the range of each dependency in a package.json. */
export function listDependencyRanges(manifest: PlainObject): [name: string, range: string][] {
  return ['dependencies', 'devDependencies', 'optionalDependencies', 'peerDependencies']
    .flatMap((key) => (isPlainObject(manifest[key]) ? Object.entries(manifest[key]) : []))
    .map(([name, range]) => [name, String(range)]);
}

/** Returns `start`, and each item that depends on one of those, directly or through other items. */
export function addDependents<Item>(
  start: Iterable<Item>,
  items: readonly Item[],
  dependsOn: (item: Item, dependency: Item) => boolean,
): Set<Item> {
  const result = new Set(start);
  // A loop over a set also visits the items that are added during the loop.
  for (const dependency of result)
    for (const item of items) if (dependsOn(item, dependency)) result.add(item);
  return result;
}

/** Like `npm version`. With an id, the result is a prerelease. The level `none` then only increases its counter. */
export function incrementVersion(version: string, level: BumpLevel, prereleaseId?: string): string {
  const stableType = level === 'none' ? 'patch' : level;
  const prereleaseType = level === 'none' ? 'prerelease' : (`pre${level}` as const);
  const next = increment(
    version,
    prereleaseId === undefined ? stableType : prereleaseType,
    undefined,
    prereleaseId,
  );
  if (next) return next;
  throw new CommitpactError(
    `The release tool cannot increase the version "${version}". Set a semver version such as 1.2.3.`,
  );
}

/** True if `version` is a prerelease that already contains a bump of `level`, as 1.3.0-rc.1 contains a minor bump. */
export function isBumpInPrerelease(version: string, level: BumpLevel): boolean {
  const { minor, patch, prerelease = [] } = parse(version) ?? {};
  if (prerelease.length === 0) return false;
  return level === 'major' ? minor === 0 && patch === 0 : level !== 'minor' || patch === 0;
}
