import type { VersionOptions } from '@commitpact/core';
import type { RequiredBump } from '../commits/required-bump.ts';
import type { Changeset, ChangesetFacts, ReleaseFacts, VersionedPackage } from '../facts.ts';
import type { Version } from '../schemes/scheme.ts';

/** Who may move the version, and when they must: facts in, requirements out. */
export interface VersionStrategy {
  /** The habit in a few words. */
  summary: string;
  /** Ends the sentence "carried by ...". */
  carrier: string;
  /** What it needs read: the commit's own versions, its branch's, the branch's changesets, a release's past. */
  reads: readonly ('commit' | 'branch' | 'changesets' | 'unreleased')[];
  getRequirements(facts: ReleaseFacts, options: VersionOptions): Requirement[];
}

/** The rule judges by these, and `bump` meets them. */
export type Requirement = VersionRequirement | ChangesetRequirement;

export interface VersionRequirement extends RequiredBump {
  /** `frozen`: the version may not move. `release`: it must move up, and may go further than the call. */
  kind: 'commit' | 'branch' | 'release' | 'frozen';
  pkg: VersionedPackage;
  /** Whether the step may be the sum of several, and so end on other numbers than zero. */
  spansCommits?: boolean;
  /** Whether the version may also stay. */
  isOptional?: boolean | undefined;
  /** The base's name, under the branch strategy. */
  base?: string;
  /** The one version that will do, by `Release-As:`. */
  exact?: Version | undefined;
}

export interface ChangesetRequirement {
  kind: 'changeset';
  facts: ChangesetFacts;
  /** The packages whose changesets are missing or too small. */
  missing: MissingChangeset[];
  /** Whether a missing one is a fault already. In the hook, it may yet come. */
  isDue: boolean;
}

export interface MissingChangeset extends RequiredBump {
  name: string;
  /** The levels that would do, smallest first. */
  levels: RequiredBump['minimum'][];
  /** The highest of its changesets, and the name that it stands under there. */
  given: { changeset: Changeset; name: string; level: RequiredBump['minimum'] } | undefined;
}
