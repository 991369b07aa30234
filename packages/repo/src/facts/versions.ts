// Reads what a strategy needs to know of a commit, and no more: the hook pays for every look at git.
import type { Message, Settings } from '@commitpact/core';
import {
  claimOf,
  isBorneOut,
  isMoved,
  levelOf,
  releasedUnits,
  revertOf,
  speaksOfUndoing,
} from '@commitpact/release';
import type { Facts, Past, Strategy, Unit } from '@commitpact/release';
import type { Change } from '../change/change.ts';
import type { Target } from '../change/target.ts';
import { GitTree } from '../git/trees.ts';
import { readVersion } from '../project/version-files.ts';
import { findProject } from '../project/project.ts';
import type { Project } from '../project/project.ts';
import { unreleasedBefore, versionsBefore } from '../project/releases.ts';
import { everyUnit, versionedUnits } from '../project/versions.ts';
import { branchFacts, packagesOf, workOfBranch } from './branch.ts';
import { changesetFacts, readChangesetsConfig, usesUpChangesets } from './changesets.ts';
import { habitsOf, messagesUnder, stepOf, stepsOf } from './steps.ts';
import type { Work } from './steps.ts';
import { releaseToolsIn } from './tools.ts';

export interface Gathered {
  facts: Facts;
  project: Project;
  /** The whole branch, if the commit answers for it. */
  whole?: Change | undefined;
}

/** `message` is undefined where `bump` is given no type. */
export async function gatherFacts(
  change: Change,
  { tip: tipOf }: Pick<Target, 'tip'>,
  message: Message | undefined,
  settings: Settings,
  { reads }: Strategy,
): Promise<Gathered> {
  const project = await findProject(change.after, settings.version);
  const isMerge = change.parents.length > 1;
  const units =
    reads.includes('commit') && !isMerge ? await versionedUnits(change, project, settings.version) : [];
  const step = message && stepOf({ commit: undefined, message }, change.repository, settings, true);
  const hasMoved = units.some(({ main }) => isMoved(main));
  const isRelease = (each: Message): boolean => {
    const claim = units.length > 0 ? claimOf(each, habitsOf(change.repository, settings)) : undefined;
    return claim === 'possible'
      ? isBorneOut(each, units)
      : claim === 'release' || (claim === 'tool' && hasMoved);
  };
  const isOwnRelease = message !== undefined && isRelease(message);
  const facts: Facts = {
    step,
    units,
    isRelease:
      isOwnRelease || (hasMoved && reads.includes('unreleased') && step?.squashed?.some(isRelease) === true),
    isStaged: change.isStaged === true,
    isSum: change.isSum === true,
  };

  if (hasMoved && message && speaksOfUndoing(message)) await addEarlier(units, change, [message], settings);
  if (hasMoved && reads.includes('changesets'))
    facts.usesUpChangesets = await usesUpChangesets(change, project, settings);
  if (mayBeOwned(facts, settings))
    facts.isOwned = (await releaseToolsIn(change.after, project.folder)).some(
      ({ ownsVersion }) => ownsVersion,
    );
  // Where no commit has carried a bump, the release must. Its own notes call for nothing, but its `Release-As:` counts.
  const isSized =
    reads.includes('unreleased') || (facts.isOwned === true && settings.version.strategy === undefined);
  const own = message && isOwnRelease ? { ...message, type: undefined, isBreaking: false } : message;
  if ((facts.isRelease || facts.usesUpChangesets) && (isSized || !hasMoved))
    for (const unit of releasedUnits(units).filter(({ main }) => main.before.version))
      unit.past = await pastOf(unit, change, project, settings, own);

  const wantsBranch =
    (reads.includes('branch') || reads.includes('changesets')) && !(isMerge && change.isStaged);
  const tip = wantsBranch ? await tipOf() : undefined;
  if (!tip) return { facts, project };
  const { baseBranch } = reads.includes('changesets')
    ? await readChangesetsConfig(tip.change.after, project)
    : {};
  const branch = await workOfBranch(
    tip,
    message,
    project,
    settings,
    typeof baseBranch === 'string' ? baseBranch : undefined,
  );
  if (branch && reads.includes('changesets'))
    facts.changesets = await changesetFacts(branch, tip.change, project, settings);
  if (branch && reads.includes('branch')) {
    facts.branch = await branchFacts(branch, project, settings);
    const undoing = branch.works.map((work) => work.message).filter(speaksOfUndoing);
    if (undoing.length > 0) await addEarlier(facts.branch.units, branch.change, undoing, settings);
  }
  return { facts, project, whole: branch?.change };
}

/** Whether it matters that a tool owns the version. That excuses a bump only where the team has not said who bumps. */
function mayBeOwned({ step, units, isRelease }: Facts, { version }: Settings): boolean {
  const isUnset = version.strategy === undefined && version.required === undefined;
  if (isRelease) return isUnset || units.every(({ main }) => !isMoved(main));
  const stays = ({ main, needsBump }: Unit): boolean => needsBump && !isMoved(main);
  return isUnset && units.some(stays) && step !== undefined && levelOf(step.message, version) !== 'none';
}

async function addEarlier(
  units: readonly Unit[],
  change: Change,
  reverts: readonly Message[],
  settings: Settings,
): Promise<void> {
  const shas = reverts.flatMap((message) => revertOf(message)?.shas ?? []);
  for (const unit of units.filter(({ main }) => isMoved(main)))
    unit.earlier = await versionsBefore(change, unit, shas, settings.version);
}

/** The commits since the unit's last release. `pending` is the message of `change` itself. */
export async function pastOf(
  unit: Unit,
  change: Change,
  project: Project,
  settings: Settings,
  pending: Message | undefined,
): Promise<Past> {
  const { commits, folders, isTagged, last } = await unreleasedBefore(
    change,
    project,
    unit,
    settings.version,
  );
  const works: Work[] = commits.map(({ commit, change: own }) => ({
    commit,
    message: messagesUnder(settings)(commit),
    change: () => Promise.resolve(own),
  }));
  if (pending) works.unshift({ commit: undefined, message: pending, change: () => Promise.resolve(change) });
  const tree =
    last && unit.main.before.version?.isOpen ? new GitTree(change.repository, last.tree) : undefined;
  return {
    isTagged,
    released: tree && (await readVersion(tree, unit.main, settings.version)).version,
    steps: await stepsOf(works, change.repository, project, settings, packagesOf(unit, project, folders)),
  };
}

/** Whether a release tool wrote the message, or a person who did such a tool's work. */
export async function isReleaseWork(message: Message, target: Target, settings: Settings): Promise<boolean> {
  const claim = claimOf(message, habitsOf(target.repository, settings));
  if (claim !== 'possible') return claim !== undefined;
  const change = await target.change();
  if (!change) return isBorneOut(message, []);
  const project = await findProject(change.after, settings.version);
  const units = await versionedUnits(change, project, settings.version);
  return isBorneOut(message, units.length > 0 ? units : await everyUnit(change, project, settings.version));
}
