// Finds the releases in a history, and those whose bump was too small for their commits.
import { ignoreCommitpactError, mapConcurrently } from '@commitpact/core';
import type { Message, Settings } from '@commitpact/core';
import {
  findRequestedVersion,
  getRequiredBump,
  compareVersions,
  findBumpProblem,
  hasVersionChanged,
  getNextVersions,
  parseVersion,
  createTagClassifier,
} from '@commitpact/release';
import type { PackageCommit, Version } from '@commitpact/release';
import {
  selectAncestors,
  findProject,
  getReleaseConventions,
  readUnreleasedHistory,
  toPackageCommit,
  getTagsByCommit,
} from '@commitpact/repo';
import type { Repository } from '@commitpact/repo';
import type { AnalyzedCommit } from './history.ts';

export interface PastRelease {
  sha: string;
  /** The name of the package, if the project is a workspace. */
  name: string | undefined;
  folder: string | undefined;
  from: Version;
  to: Version;
  /** The commit of the previous release, if it is known. */
  previousSha: string | undefined;
  /** The commits since the previous release. */
  commits: readonly PackageCommit[];
}

export interface TooSmallRelease extends PastRelease {
  /** The message of the commit that required a larger bump. */
  cause: Message;
  requiredVersion: Version;
}

/** A release is a commit that raised a version. If there is no such commit, the release tags are used. Newest first. */
export async function findReleases(
  history: readonly AnalyzedCommit[],
  repository: Repository,
  settings: Settings,
): Promise<PastRelease[]> {
  const releasesByCommit = await mapConcurrently(history, (entry) =>
    findReleasesInCommit(entry, settings).catch(ignoreCommitpactError),
  );
  const releases = releasesByCommit.flatMap((commitReleases) => commitReleases ?? []);
  if (releases.length === 0) return findTaggedReleases(history, repository, settings);
  return releases.map((release, index) => {
    const previous = releases
      .slice(index + 1)
      .find(({ folder, to }) => folder === release.folder && to.text === release.from.text);
    return { ...release, previousSha: previous?.sha ?? release.previousSha };
  });
}

/** One commit can release several packages. A prerelease does not count. */
async function findReleasesInCommit(entry: AnalyzedCommit, settings: Settings): Promise<PastRelease[]> {
  const { commit, facts, message } = entry;
  const releases: PastRelease[] = [];
  for (const pkg of facts?.packages.filter(({ main }) => hasVersionChanged(main)) ?? []) {
    const from = pkg.main.before.version;
    const to = pkg.main.after.version;
    if (!from || !to || to.prerelease || compareVersions(to, from) <= 0) continue;
    let history = pkg.history;
    if (!history) {
      const change = await entry.change();
      const project = await findProject(change.after, settings.version);
      history = await readUnreleasedHistory(pkg, change, project, settings, message);
    }
    const { commits } = history;
    // Without merges or prereleases, the previous release is the parent of the oldest commit in this one.
    const isLinear = commits.every(({ parents }) => parents.length < 2) && !from.prerelease;
    releases.push({
      sha: commit.sha,
      name: pkg.name,
      folder: pkg.isWholeProject ? undefined : pkg.folder,
      from,
      to,
      previousSha: isLinear ? (commits.at(-1)?.parents[0] ?? commit.parents[0]) : undefined,
      commits,
    });
  }
  return releases;
}

/** The oldest tag is left out, because there is no earlier version to compare it with. */
async function findTaggedReleases(
  history: readonly AnalyzedCommit[],
  repository: Repository,
  settings: Settings,
): Promise<PastRelease[]> {
  const tags = await readReleaseTags(history, repository, settings);
  const allCommits = history.map(({ commit }) => commit);
  return tags.flatMap(({ sha, version }, index) => {
    const ancestors = selectAncestors(allCommits, [sha]);
    const olderTags = tags.slice(index + 1).filter((tag) => ancestors.has(tag.sha));
    const [previous] = olderTags.toSorted((a, b) => compareVersions(b.version, a.version));
    if (!previous) return [];
    const olderShas = olderTags.map((tag) => tag.sha);
    const releasedEarlier = selectAncestors(allCommits, olderShas);
    const commits = history
      .filter(({ commit }) => ancestors.has(commit.sha) && !releasedEarlier.has(commit.sha))
      .map((entry) => toPackageCommit(entry, repository, settings, true));
    return {
      sha,
      name: undefined,
      folder: undefined,
      from: previous.version,
      to: version,
      previousSha: previous.sha,
      commits,
    };
  });
}

async function readReleaseTags(
  history: readonly AnalyzedCommit[],
  repository: Repository,
  settings: Settings,
): Promise<{ sha: string; version: Version }[]> {
  const tagsByCommit = await getTagsByCommit(repository);
  const classifyTag = createTagClassifier(getReleaseConventions(repository, settings).tagPrefix);
  const { scheme } = settings.version;
  const tags: { sha: string; version: Version }[] = [];
  for (const { commit } of history) {
    const tag = tagsByCommit.get(commit.sha)?.find((name) => classifyTag(name) === 'release');
    const versionText = /\d+(?:\.\d+)+.*/.exec(tag ?? '')?.[0];
    const version =
      versionText && (await parseVersion(versionText, scheme ? [scheme] : ['dotted', 'pep440']));
    if (typeof version === 'object') tags.push({ sha: commit.sha, version });
  }
  return tags;
}

/** Packages that were released together with the same version count as one release. */
export function findTooSmallReleases(
  releases: readonly PastRelease[],
  settings: Settings,
): TooSmallRelease[] {
  const options = settings.version;
  const tooSmall = releases.flatMap((release) => {
    const { from, to, commits } = release;
    const { minimum, cause } = getRequiredBump(commits, options);
    const [requiredVersion] = getNextVersions(from, minimum, options);
    // A `Release-As:` footer may ask for exactly this version.
    const isTooSmall =
      findBumpProblem(from, to, minimum, options) === 'too-small' &&
      findRequestedVersion(commits, to.text) !== to.text;
    return isTooSmall && cause && requiredVersion ? [{ ...release, cause, requiredVersion }] : [];
  });
  return tooSmall.filter(
    (release) =>
      release === tooSmall.find(({ sha, to }) => sha === release.sha && to.text === release.to.text),
  );
}
