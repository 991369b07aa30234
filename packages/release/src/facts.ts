// What is read from the repository, as plain data. The strategies decide from this alone.
import type { BumpLevel, Message } from '@commitpact/core';
import type { VersionFile } from './formats/index.ts';
import type { Version } from './schemes/scheme.ts';

/** What a file says: a version, why it cannot be read, or (with neither) that it has none. */
export interface VersionReadResult {
  version?: Version;
  error?: string;
}

export interface FileVersions extends VersionFile {
  before: VersionReadResult;
  after: VersionReadResult;
}

/** What has one version: a package, or all the packages of a workspace that share theirs. */
export interface VersionedPackage {
  folder: string;
  /** Its name, if it is one package among several. */
  name: string | undefined;
  /** False for a private root, and for a member that only follows its siblings' new versions. */
  needsBump: boolean;
  /** False for a package that is one among several. */
  isWholeProject: boolean;
  /** The file that the version is taken from. */
  main: FileVersions;
  /** The files that must agree with it. */
  others: FileVersions[];
  /** Files that a bump also sets, though they may lag behind: the members of a fixed lerna workspace. */
  followers: VersionFile[];
  /** The commits that its version answers for, where that is more than the one at hand. */
  history?: UnreleasedHistory;
  /** Where a revert moves it: the versions that this may bring back. */
  revertTargets?: readonly Version[];
}

export interface UnreleasedHistory {
  /** Newest first. */
  commits: readonly PackageCommit[];
  /** Whether an earlier release has a tag. */
  isTagged?: boolean;
  /** The version of the last release. */
  released?: Version | undefined;
  /** The versions that the steps went through, where the last one alone does not look like one step. */
  versions?: readonly Version[];
}

/** A commit, as it bears on one package. */
export interface PackageCommit {
  /** Undefined while it is staged. */
  sha: string | undefined;
  parents: readonly string[];
  message: Message;
  /** For a squash, the headers of the commits that it stands for, as far as its body lists them. */
  squashed: readonly Message[] | undefined;
  /** Whether it is a merge or ignored, or a dependency bot or a release tool wrote it. */
  isIgnored: boolean;
  /** Whether it waives the rule, or has been released on another branch. */
  isExempt: boolean;
  touchesPackage: boolean;
}

export interface ReleaseFacts {
  /** The commit itself. Undefined where `bump` is given no type. */
  commit: PackageCommit | undefined;
  isRelease: boolean;
  /** Whether the change is still to be committed. */
  isStaged: boolean;
  /** Whether it sums up commits that may each have carried a bump. */
  spansCommits: boolean;
  /** What the commit itself touches. */
  packages: readonly VersionedPackage[];
  /** Whether a release tool owns the version. It is looked for only where a bump is missing. */
  toolOwnsVersion?: boolean;
  /** Whether the commit deletes a changeset, as `changeset version` does. */
  consumesChangesets?: boolean;
  /** For the one commit that answers for its branch. */
  branch?: BranchFacts | undefined;
  changesets?: ChangesetFacts | undefined;
}

export interface BranchFacts {
  /** The base's name. */
  base: string;
  spansCommits: boolean;
  /** Whether a release tool has committed on it. */
  hasRelease: boolean;
  /** From where it left its base, each with its past. */
  packages: readonly VersionedPackage[];
}

export interface Changeset {
  path: string;
  /** The level for each package's name. */
  releases: ReadonlyMap<string, BumpLevel>;
  /** Whether no commit has it yet. */
  isNew: boolean;
  error?: string | undefined;
}

export interface ChangesetFacts {
  /** The folder that they are kept in. */
  folder: string;
  /** Those that the branch adds or changes. */
  files: readonly Changeset[];
  /** The packages that the branch touches, but for those that Changesets is told to leave alone. */
  packages: readonly ChangedPackage[];
  /** The names in `files` that no package has. */
  unknownNames: readonly string[];
}

export interface ChangedPackage {
  name: string;
  major: number;
  /** The names that are always released with it, its own included. */
  group: readonly string[];
  commits: readonly PackageCommit[];
}

export const hasVersionChanged = ({ before, after }: FileVersions): boolean =>
  before.version !== undefined && before.version.raw !== after.version?.raw;
