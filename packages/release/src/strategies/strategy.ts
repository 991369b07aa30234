import type { VersionOptions } from '@commitpact/core';
import type { Call } from '../commits/calls.ts';
import type { Changeset, ChangesetFacts, Facts, Unit } from '../facts.ts';
import type { Version } from '../schemes/scheme.ts';

/** Who may move the version, and when they must: facts in, demands out. */
export interface Strategy {
  /** The habit in a few words. */
  summary: string;
  /** Ends the sentence "carried by ...". */
  carrier: string;
  /** What it needs read: the commit's own versions, its branch's, the branch's changesets, a release's past. */
  reads: readonly ('commit' | 'branch' | 'changesets' | 'unreleased')[];
  demands(facts: Facts, options: VersionOptions): Demand[];
}

/** The rule judges by these, and `bump` meets them. */
export type Demand = VersionDemand | ChangesetDemand;

export interface VersionDemand extends Call {
  /** `frozen`: the version may not move. `release`: it must move up, and may go further than the call. */
  kind: 'commit' | 'branch' | 'release' | 'frozen';
  unit: Unit;
  /** Whether the step may be the sum of several, and so end on other numbers than zero. */
  isSum?: boolean;
  /** Whether the version may also stay. */
  isOptional?: boolean | undefined;
  /** The base's name, under the branch strategy. */
  base?: string;
  /** The one version that will do, by `Release-As:`. */
  exact?: Version | undefined;
}

export interface ChangesetDemand {
  kind: 'changeset';
  facts: ChangesetFacts;
  /** The packages whose changesets are missing or too small. */
  gaps: Gap[];
  /** Whether a missing one is a fault already. In the hook, it may yet come. */
  isDue: boolean;
}

export interface Gap extends Call {
  name: string;
  /** The levels that would do, smallest first. */
  levels: Call['least'][];
  /** The highest of its changesets, and the name that it stands under there. */
  given: { changeset: Changeset; name: string; level: Call['least'] } | undefined;
}
