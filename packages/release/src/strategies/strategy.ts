// A strategy says which commits must change the version, and by how much. The option `version.strategy` selects one.
import type { BumpLevel, VersionOptions } from '@commitpact/core';
import type { RequiredBump } from '../commits/required-bump.ts';
import type { Changeset, ChangesetFacts, ReleaseFacts, VersionedPackage } from '../facts.ts';
import type { Version } from '../schemes/scheme.ts';

export interface VersionStrategy {
  /** The convention in a few words, for `init` and `audit`. */
  summary: string;
  /** What holds the bump. It completes the sentence "The bump must be made by ...". */
  bumpedBy: string;
  /**
   * The facts that must be read from the repository: the versions of the `commit`, the versions of its `branch`,
   * the branch's `changesets`, or the `unreleased` commits before a release.
   */
  reads: readonly ('commit' | 'branch' | 'changesets' | 'unreleased')[];
  /** True if the newest commit of a branch is checked for the whole branch. */
  checksBranch: boolean;
  /** True if only release commits may change the version. */
  bumpsOnRelease: boolean;
  /** True if a change is recorded in a changeset file, and the release tool chooses the version. */
  usesChangesets: boolean;
  getRequirements(facts: ReleaseFacts, options: VersionOptions): Requirements;
}

/** What a commit must meet. The version rule checks these, and `commitpact bump` fulfils them. */
export interface Requirements {
  /** One for each package whose version is checked. */
  versions: VersionRequirement[];
  changesets?: ChangesetRequirement | undefined;
}

export interface VersionRequirement extends RequiredBump {
  /**
   * `commit` and `branch` require the bump of their commits. `release` requires that bump or a larger one.
   * `frozen` requires that the version does not change.
   */
  kind: 'commit' | 'branch' | 'release' | 'frozen';
  pkg: VersionedPackage;
  /** True if the change may combine several bumps. Then 1.2.3 may become 1.3.1. */
  spansCommits?: boolean;
  /** True if the version may also stay the same. */
  isOptional?: boolean | undefined;
  /** The name of the base branch, when `kind` is `branch`. */
  base?: string;
  /** The only correct version, when a `Release-As:` footer names one. */
  exact?: Version | undefined;
}

export interface ChangesetRequirement {
  facts: ChangesetFacts;
  /** The packages whose changeset is missing or too small. */
  missing: MissingChangeset[];
  /** False while a missing changeset is not an error yet. In the hook, a later commit may still add it. */
  isRequiredNow: boolean;
}

export interface MissingChangeset extends RequiredBump {
  /** The name of the package. */
  name: string;
  /** The levels that would be correct, smallest first. */
  levels: BumpLevel[];
  /** The largest existing entry for the package. Its `name` may be that of another package in the same group. */
  existing: { changeset: Changeset; name: string; level: BumpLevel } | undefined;
}
