import { hasSkipKeyword, once } from '@commitpact/core';
import type { Message, Settings } from '@commitpact/core';
import { classifyReleaseMessage, resetsLowerParts } from '@commitpact/release';
import type { BranchFacts, VersionedPackage } from '@commitpact/release';
import { branchUpTo } from '../change/base.ts';
import type { Branch } from '../change/base.ts';
import { commitChange } from '../change/change.ts';
import type { Tip } from '../change/target.ts';
import type { TouchedPackage } from '../project/packages.ts';
import type { Project } from '../project/project.ts';
import { readVersion } from '../project/version-files.ts';
import { versionedUnits } from '../project/versions.ts';
import { habitsOf, messagesUnder, stepsOf } from './steps.ts';
import type { Work } from './steps.ts';

export interface BranchWork extends Branch {
  /** Its commits, and first the one that is staged. */
  works: Work[];
}

/** `pending` is the message of a tip that is no commit yet. Undefined if the tip waives the rule. */
export async function workOfBranch(
  tip: Tip,
  pending: Message | undefined,
  project: Project,
  settings: Settings,
  usualBase?: string,
): Promise<BranchWork | undefined> {
  const branch = await branchUpTo(tip, {
    base: settings.version.base,
    tagPrefix: project.tagPrefix,
    usualBase,
  });
  const known = new Map(branch.commits.map((commit) => [commit.sha, commit]));
  const works: Work[] = branch.commits.map((commit) => ({
    commit,
    message: messagesUnder(settings)(commit),
    change: once(() => commitChange(tip.change.repository, commit, known)),
    isReleased: branch.released.has(commit.sha),
  }));
  if (pending && tip.change.sha === undefined)
    works.unshift({ commit: undefined, message: pending, change: () => Promise.resolve(tip.change) });
  // The hook accepts a commit that waives the rule, so a range that ends in it must pass too.
  const last = works.find(({ commit }) => !commit || commit.parents.length < 2);
  return last && hasSkipKeyword(last.message, 'version', settings.skip) ? undefined : { ...branch, works };
}

/** Picks the packages whose commits count for a pkg. Undefined where all do. */
export function packagesOf(
  { isWholeProject, folder }: VersionedPackage,
  project: Project,
  folders: readonly string[] = [folder],
): ((touched: TouchedPackage) => boolean) | undefined {
  if (isWholeProject) return project.folder === '' ? undefined : () => true;
  return (touched) => folders.includes(touched.folder);
}

export async function branchFacts(
  { base, change, works }: Pick<BranchWork, 'base' | 'change' | 'works'>,
  project: Project,
  settings: Settings,
): Promise<BranchFacts> {
  const { repository } = change;
  const units = await versionedUnits(change, project, settings.version);
  for (const pkg of units) {
    const [from, to] = [pkg.main.before.version, pkg.main.after.version];
    const versions = [];
    for (const work of from && to && !resetsLowerParts(from, to) ? works : [])
      versions.push(
        (await readVersion((await work.change()).after, pkg.main, settings.version)).version ?? [],
      );
    const steps = await stepsOf(works, repository, project, settings, packagesOf(pkg, project));
    pkg.history = { commits: steps, versions: versions.flat() };
  }
  const hasRelease = works.some(
    ({ message }) => classifyReleaseMessage(message, habitsOf(repository, settings)) === 'release',
  );
  return { base, spansCommits: change.spansCommits === true, hasRelease, packages: units };
}
