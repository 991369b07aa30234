// Computes the versions that the command `changeset version` would set.
// The library of Changesets is not used here. Its versions 2 and 3 give different results, it writes to the console,
// and it does not say why a package is released. A test in the matrix compares this file with both versions.
import { memoize } from '@commitpact/core';
import type { BumpLevel } from '@commitpact/core';
import compare from 'semver/functions/compare.js';
import increment from 'semver/functions/inc.js';
import parse from 'semver/functions/parse.js';
import satisfies from 'semver/functions/satisfies.js';
import { getHighestLevel, getLevelRank } from '../../levels.ts';
import { listDependents, resolveRange } from './dependents.ts';
import type { DependentPackage } from './dependents.ts';
import type { ChangesetsPackage, ChangesetsWorkspace, PackageGroup } from './workspace.ts';

export interface PendingChangeset {
  path: string;
  releases: ReadonlyMap<string, BumpLevel>;
  /** True if a prerelease has already used it. It counts again for the final release. */
  isPrereleased?: boolean | undefined;
}

/** The state of pre mode. `exit` means that the next release is the final one. */
export type PreMode = { mode: 'pre'; tag: string } | { mode: 'exit' };

export interface ChangesetsRelease {
  pkg: ChangesetsPackage;
  level: BumpLevel;
  version: string;
  /** The changesets that name the package. */
  changesets: readonly PendingChangeset[];
  /** Set if these changesets alone do not explain the version. It is a whole sentence. */
  note: string | undefined;
}

interface DraftRelease {
  level: BumpLevel;
  /** The version that is bumped. In a group, it is the highest version of the group. */
  base: string;
  note?: string | undefined;
}

interface PlanState {
  workspace: ChangesetsWorkspace;
  pre: PreMode | undefined;
  drafts: Map<ChangesetsPackage, DraftRelease>;
  getDependents(pkg: ChangesetsPackage): readonly DependentPackage[];
}

/** A name that no package has is skipped here. `findChangesetError` reports it. */
export function planChangesetsReleases(
  workspace: ChangesetsWorkspace,
  allChangesets: readonly PendingChangeset[],
  pre?: PreMode,
): ChangesetsRelease[] {
  const changesets = allChangesets.filter(({ isPrereleased }) => !isPrereleased || pre?.mode !== 'pre');
  const getDependents = memoize((pkg: ChangesetsPackage) => listDependents(workspace, pkg));
  const state: PlanState = { workspace, pre, drafts: new Map(), getDependents };
  for (const [name, level] of changesets.flatMap(({ releases }) => [...releases])) {
    const pkg = workspace.packages.get(name);
    if (pkg && !pkg.isSkipped) raiseLevel(state, pkg, level);
  }

  // A group can raise a package that others depend on, and a dependent can belong to a group.
  for (let hasChanged = true; hasChanged;) {
    addDependents(state);
    hasChanged = workspace.groups.map((group) => alignGroup(state, group)).includes(true);
  }
  if (pre?.mode === 'exit') addFinalReleases(state);

  return [...state.drafts].map(([pkg, draft]) => ({
    pkg,
    level: draft.level,
    version: getNewVersion(state, pkg, draft),
    changesets: changesets.filter(({ releases }) => releases.has(pkg.name)),
    note: draft.note,
  }));
}

/** Returns true if the level was lower before. A package without a valid version cannot be released. */
function raiseLevel({ drafts }: PlanState, pkg: ChangesetsPackage, level: BumpLevel, note?: string): boolean {
  const draft = drafts.get(pkg);
  const base = draft?.base ?? parse(pkg.version)?.version;
  if (base === undefined || getLevelRank(level) <= getLevelRank(draft?.level ?? 'none')) return false;
  drafts.set(pkg, { level, base, note });
  return true;
}

function addDependents(state: PlanState): void {
  const { settings } = state.workspace;
  const queue = [...state.drafts.keys()];
  for (const dependency of queue) {
    const draft = state.drafts.get(dependency);
    if (!draft) continue;
    const version = getNewVersion(state, dependency, draft);
    for (const { pkg, ranges } of state.getDependents(dependency))
      for (const { field, range } of pkg.isSkipped ? [] : ranges) {
        const allowedRange = resolveRange(range, dependency, draft.base);
        if (allowedRange === undefined || field === 'devDependencies') continue;
        const isInRange = satisfies(version, allowedRange);
        // Changesets 2 assumes that a new minor or major version of a peer dependency breaks the dependent's users.
        const breaksPeer =
          settings.majorVersion < 3 &&
          field === 'peerDependencies' &&
          draft.level !== 'patch' &&
          !(isInRange && settings.keepsPeersInRange);
        if (!breaksPeer && isInRange && !settings.alwaysBumpsDependents) continue;
        const note = breaksPeer
          ? `It gets a major bump, because its peer dependency ${dependency.name} gets a ${draft.level} bump.`
          : `It is released because it depends on ${dependency.name}.`;
        if (raiseLevel(state, pkg, breaksPeer ? 'major' : 'patch', note)) queue.push(pkg);
      }
  }
}

/** Gives the released packages of a group the same level and the same base. Returns true if anything has changed. */
function alignGroup({ workspace, drafts }: PlanState, { kind, names }: PackageGroup): boolean {
  const members = names.flatMap((name) => workspace.packages.get(name) ?? []);
  const level = getHighestLevel(members.flatMap((pkg) => drafts.get(pkg)?.level ?? []));
  const leader = members.find((pkg) => drafts.get(pkg)?.level === level);
  const newest = members
    .flatMap(({ name, version }) => (version !== undefined && parse(version) ? [{ name, version }] : []))
    .sort((a, b) => compare(b.version, a.version))[0];
  if (!leader || !newest) return false;

  let hasChanged = false;
  for (const pkg of members) {
    const draft = drafts.get(pkg);
    if (!draft && (kind === 'linked' || pkg.isSkipped)) continue;
    // A package in two groups is an error for Changesets. It must not make this plan go back and forth.
    const keepsBase = draft !== undefined && compare(draft.base, newest.version) >= 0;
    if (draft?.level === level && keepsBase) continue;
    const note =
      draft?.level === level
        ? [
            draft.note,
            `It is in a ${kind} group with ${newest.name}, so its bump starts from ${newest.version}.`,
          ]
        : [`It is in a ${kind} group with ${leader.name}, so it gets the same version.`];
    drafts.set(pkg, { level, base: keepsBase ? draft.base : newest.version, note: note.join(' ').trim() });
    hasChanged = true;
  }
  return hasChanged;
}

/** When pre mode ends, every package that had a prerelease gets a final version, with or without a changeset. */
function addFinalReleases(state: PlanState): void {
  for (const pkg of state.workspace.packages.values())
    if (!pkg.isSkipped && getPrereleaseNumber(state, pkg) > 0)
      raiseLevel(state, pkg, 'patch', 'It is released because pre mode ends.');
}

function getNewVersion(state: PlanState, pkg: ChangesetsPackage, { base, level }: DraftRelease): string {
  const version = (level === 'none' ? undefined : increment(base, level)) ?? base;
  return state.pre?.mode === 'pre'
    ? `${version}-${state.pre.tag}.${getPrereleaseNumber(state, pkg)}`
    : version;
}

/** The number of the next prerelease: 3 after `1.2.0-rc.2`, and 0 after a final version. A group counts together. */
function getPrereleaseNumber({ workspace }: PlanState, pkg: ChangesetsPackage): number {
  const names = workspace.groups.find((group) => group.names.includes(pkg.name))?.names ?? [pkg.name];
  const numbers = names.map((name) => parse(workspace.packages.get(name)?.version)?.prerelease[1]);
  return Math.max(...numbers.map((number) => (typeof number === 'number' ? number + 1 : 0)));
}
