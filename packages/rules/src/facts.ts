import type { Message, ParsedFields, FileLocation, SkipKeywordScan } from '@commitpact/core';
import type { ReleaseFacts as ReleaseFacts } from '@commitpact/release';

/** What commitlint's parser made of a message. */
export interface Parsed extends ParsedFields {
  raw?: string | null | undefined;
  header?: string | null | undefined;
  body?: string | null | undefined;
  footer?: string | null | undefined;
}

/** All that a rule may know besides the message. */
export interface Facts extends Partial<RepositoryFacts> {
  parsed: Parsed;
  keywords: SkipKeywordScan;
}

/** What `repo` reads when a rule asks for it. */
export interface RepositoryFacts {
  branch: string | undefined;
  /** The branch, if `forbidOnBranches` names it. The matcher for globs is loaded only then. */
  branchWithoutWaivers: string | undefined;
  versions: VersionFacts;
  mending: MendingFacts | undefined;
  /** Undefined where there is nothing to compare, or a break is declared anyway. */
  api: ApiFacts | undefined;
}

export type FactName = keyof RepositoryFacts;

export interface VersionFacts {
  /** What the strategy goes by. Undefined for a message that belongs to no commit. */
  release?: ReleaseFacts;
  /** Why the change, or the project's versions, cannot be read. */
  trouble: string | undefined;
}

/** How the versions at fault can be mended from where the user stands. */
export interface MendingFacts {
  commit: ChangeState;
  /** The commit together with the rest of its branch. */
  branch: ChangeState;
  /** Whether the commit takes only the paths that git was given. */
  isOfPaths: boolean;
  /** For each of the first faults in turn: its line, and the version in the working tree. */
  files: readonly { line: number | undefined; onDisk: string | undefined }[];
}

export interface ChangeState {
  isStaged: boolean;
  isAmend: boolean;
  spansCommits: boolean;
  /** An amend would mend another commit than this. */
  isBelowHead: boolean;
}

export interface ApiChange extends FileLocation {
  text: string;
}

export interface ApiFacts {
  breaking: readonly ApiChange[];
  added: readonly ApiChange[];
  unchecked: readonly { file: string; reason: string }[];
  /** The message itself and, under the branch strategy, the others of its branch. */
  messages: readonly Message[];
}
