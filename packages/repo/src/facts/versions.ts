// Reads what a strategy needs to know of a commit, and no more: the hook pays for every look at git.
import type { Message, Settings } from '@commitpact/core';
import {
  classifyReleaseMessage,
  isReleaseConfirmed,
  hasVersionChanged,
  getBumpLevel,
  findReleasedPackages,
  parseRevert,
  mentionsRevert,
} from '@commitpact/release';
import type { ReleaseFacts, UnreleasedHistory, VersionStrategy, VersionedPackage } from '@commitpact/release';
import type { Change } from '../change/change.ts';
import type { LintTarget } from '../change/target.ts';
import { GitTree } from '../git/trees.ts';
import { readVersion } from '../project/version-files.ts';
import { findProject } from '../project/project.ts';
import type { VersionedProject } from '../project/project.ts';
import { findUnreleasedCommits, findRevertTargets } from '../project/releases.ts';
import { readAllVersions, readTouchedVersions } from '../project/versions.ts';
import { readBranchFacts, createPackageFilter, readBranchCommits } from './branch.ts';
import { readChangesetFacts, readChangesetsConfig, consumesChangesets } from './changesets.ts';
import {
  getReleaseConventions,
  getMessageParser,
  toPackageCommit,
  toPackageCommits,
} from './package-commits.ts';
import type { PendingOrPastCommit } from './package-commits.ts';
import { findReleaseTools } from './tools.ts';

export interface GatheredFacts {
  facts: ReleaseFacts;
  project: VersionedProject;
  /** The whole branch, if the commit answers for it. */
  whole?: Change | undefined;
}

/** `message` is undefined where `bump` is given no type. */
export async function readReleaseFacts(
  change: Change,
  { tip: tipOf }: Pick<LintTarget, 'tip'>,
  message: Message | undefined,
  settings: Settings,
  { reads }: VersionStrategy,
): Promise<GatheredFacts> {
  const project = await findProject(change.after, settings.version);
  const isMerge = change.parents.length > 1;
  const units =
    reads.includes('commit') && !isMerge ? await readTouchedVersions(change, project, settings.version) : [];
  const step = message && toPackageCommit({ commit: undefined, message }, change.repository, settings, true);
  const hasMoved = units.some(({ main }) => hasVersionChanged(main));
  const isRelease = (each: Message): boolean => {
    const claim =
      units.length > 0
        ? classifyReleaseMessage(each, getReleaseConventions(change.repository, settings))
        : undefined;
    return claim === 'possible'
      ? isReleaseConfirmed(each, units)
      : claim === 'release' || (claim === 'tool' && hasMoved);
  };
  const isOwnRelease = message !== undefined && isRelease(message);
  const facts: ReleaseFacts = {
    commit: step,
    packages: units,
    isRelease:
      isOwnRelease || (hasMoved && reads.includes('unreleased') && step?.squashed?.some(isRelease) === true),
    isStaged: change.isStaged === true,
    spansCommits: change.spansCommits === true,
  };

  if (hasMoved && message && mentionsRevert(message)) await addEarlier(units, change, [message], settings);
  if (hasMoved && reads.includes('changesets'))
    facts.consumesChangesets = await consumesChangesets(change, project, settings);
  if (mayBeOwned(facts, settings))
    facts.toolOwnsVersion = (await findReleaseTools(change.after, project.folder)).some(
      ({ ownsVersion }) => ownsVersion,
    );
  // Where no commit has carried a bump, the release must. Its own notes call for nothing, but its `Release-As:` counts.
  const isSized =
    reads.includes('unreleased') ||
    (facts.toolOwnsVersion === true && settings.version.strategy === undefined);
  const own = message && isOwnRelease ? { ...message, type: undefined, isBreaking: false } : message;
  if ((facts.isRelease || facts.consumesChangesets) && (isSized || !hasMoved))
    for (const pkg of findReleasedPackages(units).filter(({ main }) => main.before.version))
      pkg.history = await readUnreleasedHistory(pkg, change, project, settings, own);

  const wantsBranch =
    (reads.includes('branch') || reads.includes('changesets')) && !(isMerge && change.isStaged);
  const tip = wantsBranch ? await tipOf() : undefined;
  if (!tip) return { facts, project };
  const { baseBranch } = reads.includes('changesets')
    ? await readChangesetsConfig(tip.change.after, project)
    : {};
  const branch = await readBranchCommits(
    tip,
    message,
    project,
    settings,
    typeof baseBranch === 'string' ? baseBranch : undefined,
  );
  if (branch && reads.includes('changesets'))
    facts.changesets = await readChangesetFacts(branch, tip.change, project, settings);
  if (branch && reads.includes('branch')) {
    facts.branch = await readBranchFacts(branch, project, settings);
    const undoing = branch.works.map((work) => work.message).filter(mentionsRevert);
    if (undoing.length > 0) await addEarlier(facts.branch.packages, branch.change, undoing, settings);
  }
  return { facts, project, whole: branch?.change };
}

/** Whether it matters that a tool owns the version. That excuses a bump only where the team has not said who bumps. */
function mayBeOwned(
  { commit: step, packages: units, isRelease }: ReleaseFacts,
  { version }: Settings,
): boolean {
  const isUnset = version.strategy === undefined && version.required === undefined;
  if (isRelease) return isUnset || units.every(({ main }) => !hasVersionChanged(main));
  const stays = ({ main, needsBump }: VersionedPackage): boolean => needsBump && !hasVersionChanged(main);
  return isUnset && units.some(stays) && step !== undefined && getBumpLevel(step.message, version) !== 'none';
}

async function addEarlier(
  units: readonly VersionedPackage[],
  change: Change,
  reverts: readonly Message[],
  settings: Settings,
): Promise<void> {
  const shas = reverts.flatMap((message) => parseRevert(message)?.shas ?? []);
  for (const pkg of units.filter(({ main }) => hasVersionChanged(main)))
    pkg.revertTargets = await findRevertTargets(change, pkg, shas, settings.version);
}

/** The commits since the pkg's last release. `pending` is the message of `change` itself. */
export async function readUnreleasedHistory(
  pkg: VersionedPackage,
  change: Change,
  project: VersionedProject,
  settings: Settings,
  pending: Message | undefined,
): Promise<UnreleasedHistory> {
  const {
    commits,
    folders,
    isTagged,
    lastRelease: last,
  } = await findUnreleasedCommits(change, project, pkg, settings.version);
  const works: PendingOrPastCommit[] = commits.map(({ commit, change: own }) => ({
    commit,
    message: getMessageParser(settings)(commit),
    change: () => Promise.resolve(own),
  }));
  if (pending) works.unshift({ commit: undefined, message: pending, change: () => Promise.resolve(change) });
  const tree =
    last && pkg.main.before.version?.isSnapshot ? new GitTree(change.repository, last.tree) : undefined;
  return {
    isTagged,
    released: tree && (await readVersion(tree, pkg.main, settings.version)).version,
    commits: await toPackageCommits(
      works,
      change.repository,
      project,
      settings,
      createPackageFilter(pkg, project, folders),
    ),
  };
}

/** Whether a release tool wrote the message, or a person who did such a tool's work. */
export async function isReleaseCommit(
  message: Message,
  target: LintTarget,
  settings: Settings,
): Promise<boolean> {
  const claim = classifyReleaseMessage(message, getReleaseConventions(target.repository, settings));
  if (claim !== 'possible') return claim !== undefined;
  const change = await target.change();
  if (!change) return isReleaseConfirmed(message, []);
  const project = await findProject(change.after, settings.version);
  const units = await readTouchedVersions(change, project, settings.version);
  return isReleaseConfirmed(
    message,
    units.length > 0 ? units : await readAllVersions(change, project, settings.version),
  );
}
