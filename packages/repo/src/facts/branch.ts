// Reads the facts about a whole branch, for the strategies that check a branch instead of each commit.
import { hasSkipKeyword, once } from '@commitpact/core';
import type { Message, Settings } from '@commitpact/core';
import { classifyReleaseMessage, resetsLowerParts } from '@commitpact/release';
import type { BranchFacts, Version, VersionedPackage } from '@commitpact/release';
import { readBranch } from '../change/branch.ts';
import type { BranchHistory } from '../change/branch.ts';
import { readCommitChange } from '../change/change.ts';
import type { BranchTip } from '../change/target.ts';
import type { VersionedProject } from '../project/project.ts';
import { readVersion } from '../project/version-files.ts';
import { readTouchedVersions } from '../project/versions.ts';
import {
  createPackageFilter,
  getReleaseConventions,
  getMessageParser,
  toPackageCommits,
} from './package-commits.ts';
import type { PendingOrPastCommit } from './package-commits.ts';

export interface BranchWithCommits extends BranchHistory {
  /** The commits of the branch with their parsed messages, newest first. The staged commit is included. */
  allCommits: PendingOrPastCommit[];
}

/**
 * Reads the branch that ends at `tip`. `pendingMessage` is the message of the tip, if the tip is not committed yet.
 * Returns undefined if the newest commit skips the version rule, for example with `[skip version]`.
 */
export async function readBranchCommits(
  tip: BranchTip,
  pendingMessage: Message | undefined,
  project: VersionedProject,
  settings: Settings,
  releaseToolBase?: string,
): Promise<BranchWithCommits | undefined> {
  const branch = await readBranch(tip, {
    base: settings.version.base,
    tagPrefix: project.tagPrefix,
    releaseToolBase,
  });
  const knownCommits = new Map(branch.commits.map((commit) => [commit.sha, commit]));
  const allCommits: PendingOrPastCommit[] = branch.commits.map((commit) => ({
    commit,
    message: getMessageParser(settings)(commit),
    change: once(() => readCommitChange(tip.change.repository, commit, knownCommits)),
    isReleased: branch.releasedShas.has(commit.sha),
  }));
  if (pendingMessage && tip.change.sha === undefined)
    allCommits.unshift({
      commit: undefined,
      message: pendingMessage,
      change: () => Promise.resolve(tip.change),
    });

  // The hook accepts a commit that skips the rule. So a range that ends with that commit must pass too.
  const newestNonMerge = allCommits.find(({ commit }) => !commit || commit.parents.length < 2);
  if (newestNonMerge && hasSkipKeyword(newestNonMerge.message, 'version', settings.skip)) return undefined;
  return { ...branch, allCommits };
}

export async function readBranchFacts(
  { base, change, allCommits }: Pick<BranchWithCommits, 'base' | 'change' | 'allCommits'>,
  project: VersionedProject,
  settings: Settings,
): Promise<BranchFacts> {
  const { repository } = change;
  const packages = await readTouchedVersions(change, project, settings.version);
  for (const pkg of packages) {
    const versions = await readIntermediateVersions(pkg, allCommits, settings);
    const filter = createPackageFilter(pkg, project);
    const commits = await toPackageCommits(allCommits, repository, project, settings, filter);
    pkg.history = { commits, versions };
  }
  const conventions = getReleaseConventions(repository, settings);
  const hasRelease = allCommits.some(
    ({ message }) => classifyReleaseMessage(message, conventions) === 'release',
  );
  return { base, spansCommits: change.spansCommits === true, hasRelease, packages };
}

/**
 * The version of the package after each commit. A step such as 1.2.3 to 1.3.1 is not a single bump, but it is correct
 * if the branch passed through 1.3.0. For a single bump the versions are not needed, so they are not read.
 */
async function readIntermediateVersions(
  { main }: VersionedPackage,
  commits: readonly PendingOrPastCommit[],
  settings: Settings,
): Promise<Version[]> {
  const { before, after } = main;
  if (!before.version || !after.version || resetsLowerParts(before.version, after.version)) return [];
  const versions: Version[] = [];
  for (const commit of commits) {
    const { version } = await readVersion((await commit.change()).after, main, settings.version);
    if (version) versions.push(version);
  }
  return versions;
}
