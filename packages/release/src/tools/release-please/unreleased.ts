// Finds the last release of each package, and the commits that release-please counts for its next one.
import {
  CommitpactError,
  escapeRegExp,
  getErrorSummary,
  getHeader,
  isInside,
  joinPath,
  once,
} from '@commitpact/core';
import type { Tree } from '@commitpact/core';
import compareVersions from 'semver/functions/compare-loose.js';
import { getNestedValue, parseData } from '../../formats/data.ts';
import type { PlainObject } from '../../formats/data.ts';
import type { HistoryCommit, ReleaseHistory } from '../model.ts';
import { readEntries } from './entries.ts';
import type { PleaseEntry } from './entries.ts';
import { getEntriesLevel, isShown } from './levels.ts';
import { findOwner, getComponent, getTagPrefix, isExcluded, parseManifest } from './settings.ts';
import type { PleasePackage, PleaseSettings } from './settings.ts';
import { isReleaseHeader } from './titles.ts';
import { parseVersion } from './versions.ts';

interface PleaseCommit extends HistoryCommit {
  getEntries(): readonly PleaseEntry[];
}

export interface UnreleasedPleasePackage {
  pkg: PleasePackage;
  name: string | undefined;
  component: string;
  /** The version of the last release. */
  from: string | undefined;
  /** The tag that the last release should have, if neither that tag nor its commit was found. */
  missingTag: string | undefined;
  /** The commits that can start a release or change its version, newest first. */
  commits: readonly PleaseCommit[];
}

type Tags = Awaited<ReturnType<ReleaseHistory['listTags']>>;

export async function listUnreleasedPackages(
  settings: PleaseSettings,
  history: ReleaseHistory,
): Promise<UnreleasedPleasePackage[]> {
  const [tags, versions, names] = await Promise.all([
    history.listTags(),
    readManifest(history.tree, settings.manifestFile),
    Promise.all(settings.packages.map((pkg) => readName(history.tree, pkg))),
  ]);
  const named = settings.packages.map((pkg, index) => {
    const component = getComponent(pkg, names[index]);
    return {
      pkg,
      name: names[index] || pkg.packageName || pkg.component,
      component,
      ownTags: listOwnTags(tags, pkg, component),
    };
  });
  const rootTags = named.find(({ pkg }) => pkg.folder === '')?.ownTags ?? [];
  const released = named.map(({ ownTags, ...identity }) => {
    const { folder, skipsGitHubRelease } = identity.pkg;
    const version = versions
      ? versions.get(folder)
      : ownTags
          .map((tag) => tag.version)
          .sort(compareVersions)
          .at(-1);
    const tag = [...ownTags, ...(skipsGitHubRelease ? rootTags : [])].find(
      (each) => each.version === version,
    );
    return { ...identity, from: !tag && version === '0.0.0' ? undefined : version, sha: tag?.sha };
  });

  const stopShas = [
    settings.lastReleaseSha,
    released.every(({ sha }) => sha) ? undefined : settings.bootstrapSha,
  ];
  const listCommitsAfter = createCommitLister(history);
  return Promise.all(
    released.map(async ({ sha, ...identity }) => {
      const { pkg, component, from } = identity;
      const newest = (await listCommitsAfter(sha)).slice(0, settings.maxCommits);
      const commits = takeUntil(
        newest,
        newest.find((commit) => stopShas.includes(commit.sha)),
      );
      const isTagMissing = from !== undefined && sha === undefined;
      const releaseCommit = isTagMissing ? await findReleaseCommit(commits, pkg, from) : undefined;
      return {
        ...identity,
        missingTag: isTagMissing && !releaseCommit ? getTagPrefix(pkg, component) + from : undefined,
        commits: await selectCommits(takeUntil(commits, releaseCommit), pkg, settings),
      };
    }),
  );
}

const takeUntil = <Item>(items: readonly Item[], end: Item | undefined): readonly Item[] =>
  end === undefined ? items : items.slice(0, items.indexOf(end));

/** Returns undefined if the file does not exist. */
export async function readDataFile(tree: Tree, file: string): Promise<PlainObject | undefined> {
  const content = await tree.read(file);
  try {
    return content && (await parseData(content.toString(), file));
  } catch (error) {
    throw new CommitpactError(
      `${file} cannot be read: ${getErrorSummary(error)}\nFix the file, and commit it.`,
    );
  }
}

async function readManifest(tree: Tree, file: string | undefined): Promise<Map<string, string> | undefined> {
  if (file === undefined) return undefined;
  const data = await readDataFile(tree, file);
  if (data) return parseManifest(data, file);
  throw new CommitpactError(
    `release-please reads the released versions from ${file}, but that file is not committed.\nCommit it with a content such as { ".": "1.2.3" }.`,
  );
}

async function readName(tree: Tree, { folder, defaults }: PleasePackage): Promise<string | undefined> {
  if (!defaults.nameSource) return undefined;
  const [file, ...keys] = defaults.nameSource;
  const name = getNestedValue(await readDataFile(tree, joinPath(folder, file)), ...keys);
  return typeof name === 'string' ? name : undefined;
}

/** release-please also finds an old release whose tag has another separator, or that differs in the `v`. */
function listOwnTags(tags: Tags, pkg: PleasePackage, component: string): { version: string; sha: string }[] {
  const prefix = component && `${escapeRegExp(component)}(?:${escapeRegExp(pkg.tagSeparator)}|[^a-zA-Z0-9])`;
  const pattern = new RegExp(String.raw`^${prefix}v?(\d+\.\d+\.\d+(?:-[\da-zA-Z.-]+)?(?:\+[\da-zA-Z.-]+)?)$`);
  return tags.flatMap(({ name, sha }) => {
    const version = parseVersion(pattern.exec(name)?.[1] ?? '');
    return version ? [{ version: version.text, sha }] : [];
  });
}

/** Packages share most of their commits, so each commit is parsed and compared with its parent only once. */
function createCommitLister(
  history: ReleaseHistory,
): (releasedSha: string | undefined) => Promise<PleaseCommit[]> {
  const lists = new Map<string | undefined, Promise<HistoryCommit[]>>();
  const knownCommits = new Map<string, PleaseCommit>();
  return async (releasedSha) => {
    const list =
      lists.get(releasedSha) ?? history.listCommits(releasedSha === undefined ? [] : [releasedSha]);
    lists.set(releasedSha, list);
    return (await list).map((commit) => {
      const known = knownCommits.get(commit.sha) ?? {
        ...commit,
        getEntries: once(() => readEntries(commit.text)),
      };
      knownCommits.set(commit.sha, known);
      return known;
    });
  };
}

/** The tag is created after the release pull request is merged, and a clone may not have it yet. */
async function findReleaseCommit(
  commits: readonly PleaseCommit[],
  { folder, titlePattern }: PleasePackage,
  version: string,
): Promise<PleaseCommit | undefined> {
  for (const commit of commits) {
    const header = getHeader(commit.text);
    if (!isReleaseHeader(header, titlePattern)) continue;
    if (commit.getEntries().some(({ releaseAs }) => releaseAs !== undefined)) continue;
    // The header of a pull request for several packages has no version.
    if (parseVersion(header) && !header.split(/[^\w.+-]+v?/).includes(version)) continue;
    if ((await commit.listPaths()).some((file) => isInside(folder, file))) return commit;
  }
  return undefined;
}

async function selectCommits(
  commits: readonly PleaseCommit[],
  pkg: PleasePackage,
  settings: PleaseSettings,
): Promise<PleaseCommit[]> {
  const hasEffect = (entry: PleaseEntry): boolean =>
    entry.releaseAs !== undefined || isShown(entry, pkg) || getEntriesLevel([entry], [pkg]) !== 'none';
  // Listing the files of a commit is the slow part, so it comes last.
  const candidates = commits.filter((commit) => commit.getEntries().some(hasEffect));
  if (pkg.folder === '' && pkg.excludedFolders.length === 0) return candidates;
  const paths = await Promise.all(candidates.map((commit) => commit.listPaths()));
  return candidates.filter((_, index) => touchesPackage(paths[index] ?? [], pkg, settings));
}

function touchesPackage(paths: readonly string[], pkg: PleasePackage, settings: PleaseSettings): boolean {
  // An empty commit counts for every package. The root also gets the commits of the packages inside it.
  const isOwn =
    paths.length === 0 || pkg.folder === '' || paths.some((file) => findOwner(settings, file) === pkg);
  if (!isOwn || pkg.excludedFolders.length === 0) return isOwn;
  return paths.some((file) => isInside(pkg.folder, file) && !isExcluded(pkg, file));
}
