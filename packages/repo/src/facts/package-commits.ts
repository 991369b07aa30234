// Other commits, read as the rules would read them.
import { hasSkipKeyword, memoize, parseMessage } from '@commitpact/core';
import type { Message, Settings } from '@commitpact/core';
import { classifyReleaseMessage, isSquash, getBumpLevel, getReleaseAsVersion } from '@commitpact/release';
import type { ReleaseConventions, PackageCommit } from '@commitpact/release';
import { isLeftOutOfBump } from '@commitpact/rules';
import type { Change } from '../change/change.ts';
import type { Commit } from '../git/commits.ts';
import type { Repository } from '../git/repository.ts';
import { ignoreUnreadable } from '../project/manifest.ts';
import { findTouchedPackages } from '../project/packages.ts';
import type { TouchedPackages, TouchedPackage } from '../project/packages.ts';
import type { VersionedProject } from '../project/project.ts';
import { readStandardVersionSettings } from '../project/standard-version.ts';

/** Bitbucket puts the title of a pull request below a header of its own. */
const BITBUCKET_HEADER = /^Merged in \S+ (?=\(pull request #\d+\)\s+\S).*\s+/;

export const getMessageParser: (settings: Settings) => (commit: Commit) => Message = memoize(
  (settings: Settings) =>
    memoize((commit: Commit) => parseMessage(commit.message.replace(BITBUCKET_HEADER, ''), settings)),
);

const habitsIn = memoize(({ root: top, folder }: Repository) =>
  memoize((settings: Settings): ReleaseConventions => {
    try {
      const { releaseCommitMessageFormat: format, tagPrefix } = readStandardVersionSettings(top, folder);
      return { ...settings.version, format, tagPrefix: settings.version.tagPrefix ?? tagPrefix };
    } catch {
      // The version rule reports broken settings, and once is enough.
      return settings.version;
    }
  }),
);

/** How the project's release commits are known. */
export const getReleaseConventions = (
  repository: Repository | undefined,
  settings: Settings,
): ReleaseConventions => (repository ? habitsIn(repository)(settings) : settings.version);

/** A commit that may bear on a version, or the one that is staged. */
export interface PendingOrPastCommit {
  commit: Commit | undefined;
  message: Message;
  change: () => Promise<Change>;
  /** Whether it came in by a merge, from a branch that has released it. */
  isReleased?: boolean | undefined;
}

function isLeftOut(
  { commit, message }: Omit<PendingOrPastCommit, 'change'>,
  repository: Repository,
  settings: Settings,
): boolean {
  if (!commit) return false;
  const isRelease =
    classifyReleaseMessage(message, getReleaseConventions(repository, settings)) === 'release';
  return isLeftOutOfBump(
    { header: message.header, text: commit.message, origin: commit, isRelease },
    settings,
  );
}

const touchedBy = memoize<Change, { touched?: Promise<TouchedPackages> }>(() => ({}));

/** `isOwn` picks the packages that the steps are wanted for. Without it, every commit counts. */
export async function toPackageCommits(
  works: readonly PendingOrPastCommit[],
  repository: Repository,
  project: VersionedProject,
  settings: Settings,
  isOwn: ((touched: TouchedPackage) => boolean) | undefined,
): Promise<PackageCommit[]> {
  const touches = async ({ message, change: read }: PendingOrPastCommit): Promise<boolean> => {
    if (!isOwn) return true;
    // Reading a change is the cost here, and most commits ask for nothing wherever they are.
    if (getBumpLevel(message, settings.version) === 'none' && getReleaseAsVersion(message) === undefined)
      return false;
    const change = await read();
    const touched = (touchedBy(change).touched ??= findTouchedPackages(change, project, settings.version));
    // An earlier commit's broken manifest has been mended since, and is no reason to stop.
    const { packages = [] } = (await touched.catch(ignoreUnreadable)) ?? {};
    return packages.some((each) => each.needsBump && isOwn(each));
  };
  const steps: PackageCommit[] = [];
  for (const work of works) steps.push(toPackageCommit(work, repository, settings, await touches(work)));
  return steps;
}

export function toPackageCommit(
  work: Omit<PendingOrPastCommit, 'change'>,
  repository: Repository,
  settings: Settings,
  touches: boolean,
): PackageCommit {
  const { commit, message, isReleased = false } = work;
  const waives = (each: Message): boolean => hasSkipKeyword(each, 'version', settings.skip);
  const listed = listedIn(message, settings);
  const calling = listed.filter((each) => getBumpLevel(each, settings.version) !== 'none');
  const squashed = calling.length > 0 || isSquash(message) ? listed : undefined;
  return {
    sha: commit?.sha,
    parents: commit?.parents ?? [],
    message,
    squashed,
    isIgnored: isLeftOut(work, repository, settings),
    isExempt: isReleased || waives(message) || (calling.length > 0 && calling.every(waives)),
    touchesPackage: touches,
  };
}

/** GitHub lists the commits of a squash as bullets, `git merge` indents them, and `git rebase` leaves them as they are. */
function listedIn({ lines }: Message, settings: Settings): Message[] {
  return lines
    .flatMap((line) => /^(?:[*-] | {4}|(?=[a-z]+[(!:]))(\S.{0,300})$/.exec(line)?.[1] ?? [])
    .map((text) => parseMessage(text, settings));
}
