// The releases of a stretch of history, and those that were too small for their commits.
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
import type { Seen } from './sample.ts';

export interface Release {
  sha: string;
  /** Its package, in a workspace. */
  name: string | undefined;
  folder: string | undefined;
  from: Version;
  to: Version;
  /** The commit of the release before it, where that is known. */
  earlier: string | undefined;
  steps: readonly PackageCommit[];
}

export interface SmallRelease extends Release {
  cause: Message;
  wanted: Version;
}

/** Newest first. They are the commits that moved a version up or, where none did, the release tags. */
export async function findReleases(
  seen: readonly Seen[],
  repository: Repository,
  settings: Settings,
): Promise<Release[]> {
  const moved = (
    await mapConcurrently(seen, (each) => movesOf(each, settings).catch(ignoreCommitpactError))
  ).flatMap((each) => each ?? []);
  for (const [index, release] of moved.entries()) {
    const before = moved.find(
      (each, at) => at > index && each.folder === release.folder && each.to.text === release.from.text,
    );
    release.earlier = before?.sha ?? release.earlier;
  }
  return moved.length > 0 ? moved : tagged(seen, repository, settings);
}

async function movesOf(
  { commit, change: read, facts, message }: Seen,
  settings: Settings,
): Promise<Release[]> {
  const releases: Release[] = [];
  for (const pkg of facts?.packages.filter(({ main }) => hasVersionChanged(main)) ?? []) {
    const [from, to] = [pkg.main.before.version, pkg.main.after.version];
    if (!from || !to || to.prerelease || compareVersions(to, from) <= 0) continue;
    const change = await read();
    const { commits: steps } =
      pkg.history ??
      (await readUnreleasedHistory(
        pkg,
        change,
        await findProject(change.after, settings.version),
        settings,
        message,
      ));
    const isLinear = steps.every(({ parents }) => parents.length < 2) && !from.prerelease;
    const earlier = isLinear ? (steps.at(-1)?.parents[0] ?? commit.parents[0]) : undefined;
    releases.push({
      sha: commit.sha,
      name: pkg.name,
      folder: pkg.isWholeProject ? undefined : pkg.folder,
      from,
      to,
      earlier,
      steps,
    });
  }
  return releases;
}

async function tagged(seen: readonly Seen[], repository: Repository, settings: Settings): Promise<Release[]> {
  const [tags, kindOf] = [
    await getTagsByCommit(repository),
    createTagClassifier(getReleaseConventions(repository, settings).tagPrefix),
  ];
  const marks: { sha: string; version: Version }[] = [];
  for (const { commit } of seen) {
    const text = /\d+(?:\.\d+)+.*/.exec(
      tags.get(commit.sha)?.find((tag) => kindOf(tag) === 'release') ?? '',
    )?.[0];
    const version =
      text &&
      (await parseVersion(text, settings.version.scheme ? [settings.version.scheme] : ['dotted', 'pep440']));
    if (typeof version === 'object') marks.push({ sha: commit.sha, version });
  }
  const commits = seen.map(({ commit }) => commit);
  return marks.flatMap(({ sha, version: to }, index) => {
    const reached = selectAncestors(commits, [sha]);
    const older = marks.slice(index + 1).filter((mark) => reached.has(mark.sha));
    const [before] = older.toSorted((a, b) => compareVersions(b.version, a.version));
    if (!before) return [];
    const released = selectAncestors(
      commits,
      older.map((mark) => mark.sha),
    );
    const steps = seen
      .filter(({ commit }) => reached.has(commit.sha) && !released.has(commit.sha))
      .map((each) => toPackageCommit(each, repository, settings, true));
    return [
      { sha, name: undefined, folder: undefined, from: before.version, to, earlier: before.sha, steps },
    ];
  });
}

/** Packages that are released together under one version count once. */
export function tooSmall(releases: readonly Release[], { version: options }: Settings): SmallRelease[] {
  const found = releases.flatMap((release) => {
    const { from, to, steps } = release;
    const { minimum, cause } = getRequiredBump(steps, options);
    const [wanted] = getNextVersions(from, minimum, options);
    const isSmall =
      findBumpProblem(from, to, minimum, options) === 'too-small' &&
      findRequestedVersion(steps, to.text) !== to.text;
    return isSmall && cause && wanted ? [{ ...release, cause, wanted }] : [];
  });
  return found.filter(
    (one, index) => found.findIndex(({ sha, to }) => sha === one.sha && to.text === one.to.text) === index,
  );
}
