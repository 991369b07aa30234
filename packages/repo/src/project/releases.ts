// What a package has been through: the commits since its last release, and the versions that it had.
import { joinPath, memoize, getFileName, getParentFolder } from '@commitpact/core';
import type { VersionOptions } from '@commitpact/core';
import { compareVersions, createTagClassifier } from '@commitpact/release';
import type { VersionedPackage, Version, VersionFile } from '@commitpact/release';
import { readCommitChange } from '../change/change.ts';
import type { Change } from '../change/change.ts';
import { findCommit, listCommits } from '../git/commits.ts';
import type { Commit } from '../git/commits.ts';
import { getTagsByCommit } from '../git/refs.ts';
import { createShallowCloneError } from '../git/repository.ts';
import type { Repository } from '../git/repository.ts';
import type { VersionedProject } from './project.ts';
import { readVersion } from './version-files.ts';
import { readPackageInfo } from './workspace.ts';

export interface UnreleasedCommits {
  /** The commits since the last release, each with its change. */
  commits: { commit: Commit; change: Change }[];
  /** Where the package is, and where it was before it moved. */
  folders: string[];
  /** Whether an earlier release has a tag. */
  isTagged: boolean;
  /** The newest commit that is released. */
  last?: Commit;
}

/** Ancestors, children first, with what has been worked out about them. */
interface Ancestry {
  commits: readonly Commit[];
  indexes: ReadonlyMap<string, number>;
  /** Whether the older ones were left out. */
  isCut: boolean;
  changeOf(commit: Commit): Promise<Change>;
}

/** The last release is seldom further back, and a hook should not wait for all of a long history. */
const NEAR = 1000;

const ancestriesOf = memoize<Repository, Promise<Ancestry>[]>(() => []);

/** A range is judged newest first, so the listing for its newest release serves the older ones too. */
async function ancestryOf(
  repository: Repository,
  tips: readonly string[],
  limit?: number,
): Promise<Ancestry> {
  const ancestries = ancestriesOf(repository);
  // Another release may add a listing while we wait for one, and the loop then takes that in too.
  for (const pending of ancestries) {
    const ancestry = await pending;
    if ((limit || !ancestry.isCut) && tips.every((sha) => ancestry.indexes.has(sha))) return ancestry;
  }
  const pending = listCommits(repository, { tips, excluded: [] }, { ...(limit && { limit }) }).then(
    (commits) => {
      const known = new Map(commits.map((commit) => [commit.sha, commit]));
      const indexes = new Map(commits.map(({ sha }, index) => [sha, index]));
      return {
        commits,
        indexes,
        isCut: commits.length === limit,
        changeOf: memoize((commit: Commit) => readCommitChange(repository, commit, known)),
      };
    },
  );
  ancestries.push(pending);
  return pending;
}

/**
 * What `change` builds on since the pkg's last release: a release tag or, since tags may not have been
 * fetched or made, a commit that moved the version up. A prerelease is none, since the final one holds it too.
 */
export async function findUnreleasedCommits(
  change: Change,
  project: VersionedProject,
  pkg: VersionedPackage,
  options: VersionOptions,
  isFarBack = false,
): Promise<UnreleasedCommits> {
  const [ancestry, tags] = await Promise.all([
    ancestryOf(change.repository, change.parents, isFarBack ? undefined : NEAR),
    getTagsByCommit(change.repository),
  ]);
  const kindOfTag = createTagClassifier(project.tagPrefix, pkg);
  const found: UnreleasedCommits = { commits: [], folders: [pkg.folder], isTagged: false };
  // A commit is released if any release reaches it, and its children are visited before it.
  const isReleased = new Map(change.parents.map((sha) => [sha, false]));
  let open = isReleased.size;

  for (
    let index = Math.min(...change.parents.map((sha) => ancestry.indexes.get(sha) ?? 0));
    open > 0;
    index++
  ) {
    const commit = ancestry.commits[index];
    if (!commit && ancestry.isCut) return findUnreleasedCommits(change, project, pkg, options, true);
    if (!commit) throw createShallowCloneError('the last release');
    let released = isReleased.get(commit.sha);
    if (released === undefined) continue;
    if (!released) {
      open--;
      const kinds = tags.get(commit.sha)?.flatMap((tag) => kindOfTag(tag) ?? []) ?? [];
      released = kinds.includes('release');
      found.isTagged ||= kinds.length > 0;
    }
    if (!released) {
      const own = await ancestry.changeOf(commit);
      released = await releases(own, pkg, found.folders, options);
      if (!released) found.commits.push({ commit, change: own });
    }
    if (released) found.last ??= commit;
    for (const parent of commit.parents) {
      const known = isReleased.get(parent);
      if (known === undefined ? !released : !known && released) open += released ? -1 : 1;
      isReleased.set(parent, released || known === true);
    }
  }
  return found;
}

/** Whether a commit moved the pkg's version up. If it moved the pkg itself, that adds to `folders`. */
async function releases(
  change: Change,
  pkg: VersionedPackage,
  folders: string[],
  options: VersionOptions,
): Promise<boolean> {
  const { before, after, parents } = change;
  const { main } = pkg;
  if (parents.length > 1) return false;
  for (const folder of folders) {
    const path = folder === pkg.folder ? main.path : joinPath(folder, getFileName(main.path));
    const [oldId, newId] = [await before.getBlobId(path), await after.getBlobId(path)];
    if (newId === undefined) continue;
    if (oldId === newId) return false;
    const file = { path, format: main.format };
    const earlier =
      oldId === undefined && !pkg.isWholeProject ? await findPreviousPath(change, file, options) : undefined;
    if (earlier !== undefined) folders.push(getParentFolder(earlier));
    const { version: old } = await readVersion(
      before,
      { path: earlier ?? path, format: main.format },
      options,
    );
    const { version: now } = await readVersion(after, file, options);
    if (!old || !now) return old !== now;
    // A version above the present one has been taken back.
    const isKept = compareVersions(now, main.before.version ?? now) <= 0;
    return isKept && !now.prerelease && compareVersions(now, old) > 0;
  }
  return false;
}

/** Where a manifest that is new at its path was before: under its name or, if it was renamed too, with its version. */
export async function findPreviousPath(
  change: Change,
  { path, format }: VersionFile,
  options: VersionOptions,
): Promise<string | undefined> {
  const { before, after } = change;
  const others = (await change.paths()).filter(
    (each) => each !== path && getFileName(each) === getFileName(path),
  );
  const name = (await readPackageInfo(after, path))?.name;
  for (const other of others)
    if (name !== undefined && (await readPackageInfo(before, other))?.name === name) return other;
  const { version } = await readVersion(after, { path, format }, options);
  const twins = [];
  for (const other of others) {
    const old = await readVersion(before, { path: other, format }, options);
    if (version && old.version?.text === version.text && (await after.getBlobId(other)) === undefined)
      twins.push(other);
  }
  return twins.length === 1 ? twins[0] : undefined;
}

/** The versions that a revert may bring back: those before the commits that it names, or else any that the pkg had. */
export async function findRevertTargets(
  change: Change,
  { main }: VersionedPackage,
  shas: readonly string[],
  options: VersionOptions,
): Promise<Version[]> {
  const { repository } = change;
  const named = (await Promise.all(shas.map((sha) => findCommit(repository, sha)))).filter(
    (each) => each !== undefined,
  );
  const ancestry = named.length > 0 ? undefined : await ancestryOf(repository, change.parents);
  const start = Math.min(...change.parents.map((sha) => ancestry?.indexes.get(sha) ?? 0));
  const versions: Version[] = [];
  for (const commit of ancestry?.commits.slice(start) ?? named) {
    const { before, after } = await (ancestry?.changeOf(commit) ?? readCommitChange(repository, commit));
    const [old, now] = await Promise.all([before, after].map((tree) => readVersion(tree, main, options)));
    if (!old?.version || old.version.text === now?.version?.text) continue;
    versions.push(old.version);
    // On the way back, nothing older can be the one.
    if (ancestry && compareVersions(main.after.version ?? old.version, old.version) >= 0) break;
  }
  return versions;
}
