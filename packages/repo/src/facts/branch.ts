import { hasSkipKeyword, once } from '@commitpact/core';
import type { Message, Settings } from '@commitpact/core';
import { classifyReleaseMessage, resetsLowerParts } from '@commitpact/release';
import type { BranchFacts, VersionedPackage } from '@commitpact/release';
import { readBranch } from '../change/branch.ts';
import type { BranchHistory } from '../change/branch.ts';
import { readCommitChange } from '../change/change.ts';
import type { BranchTip } from '../change/target.ts';
import type { TouchedPackage } from '../project/packages.ts';
import type { VersionedProject } from '../project/project.ts';
import { readVersion } from '../project/version-files.ts';
import { readTouchedVersions } from '../project/versions.ts';
import { getReleaseConventions, getMessageParser, toPackageCommits } from './package-commits.ts';
import type { PendingOrPastCommit } from './package-commits.ts';

export interface BranchWithCommits extends BranchHistory {
  /** Its commits, and first the one that is staged. */
  works: PendingOrPastCommit[];
}

/** `pending` is the message of a tip that is no commit yet. Undefined if the tip waives the rule. */
export async function readBranchCommits(
  tip: BranchTip,
  pending: Message | undefined,
  project: VersionedProject,
  settings: Settings,
  releaseToolBase?: string,
): Promise<BranchWithCommits | undefined> {
  const branch = await readBranch(tip, {
    base: settings.version.base,
    tagPrefix: project.tagPrefix,
    releaseToolBase,
  });
  const known = new Map(branch.commits.map((commit) => [commit.sha, commit]));
  const works: PendingOrPastCommit[] = branch.commits.map((commit) => ({
    commit,
    message: getMessageParser(settings)(commit),
    change: once(() => readCommitChange(tip.change.repository, commit, known)),
    isReleased: branch.releasedShas.has(commit.sha),
  }));
  if (pending && tip.change.sha === undefined)
    works.unshift({ commit: undefined, message: pending, change: () => Promise.resolve(tip.change) });
  // The hook accepts a commit that waives the rule, so a range that ends in it must pass too.
  const last = works.find(({ commit }) => !commit || commit.parents.length < 2);
  return last && hasSkipKeyword(last.message, 'version', settings.skip) ? undefined : { ...branch, works };
}

/** Picks the packages whose commits count for a pkg. Undefined where all do. */
export function createPackageFilter(
  { isWholeProject, folder }: VersionedPackage,
  project: VersionedProject,
  folders: readonly string[] = [folder],
): ((touched: TouchedPackage) => boolean) | undefined {
  if (isWholeProject) return project.folder === '' ? undefined : () => true;
  return (touched) => folders.includes(touched.folder);
}

export async function readBranchFacts(
  { base, change, works }: Pick<BranchWithCommits, 'base' | 'change' | 'works'>,
  project: VersionedProject,
  settings: Settings,
): Promise<BranchFacts> {
  const { repository } = change;
  const units = await readTouchedVersions(change, project, settings.version);
  for (const pkg of units) {
    const [from, to] = [pkg.main.before.version, pkg.main.after.version];
    const versions = [];
    for (const work of from && to && !resetsLowerParts(from, to) ? works : [])
      versions.push(
        (await readVersion((await work.change()).after, pkg.main, settings.version)).version ?? [],
      );
    const steps = await toPackageCommits(
      works,
      repository,
      project,
      settings,
      createPackageFilter(pkg, project),
    );
    pkg.history = { commits: steps, versions: versions.flat() };
  }
  const hasRelease = works.some(
    ({ message }) =>
      classifyReleaseMessage(message, getReleaseConventions(repository, settings)) === 'release',
  );
  return { base, spansCommits: change.spansCommits === true, hasRelease, packages: units };
}
