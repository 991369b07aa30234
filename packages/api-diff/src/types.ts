import type { ApiOptions, Tree } from '@commitpact/core';

export interface ApiDiffRequest {
  before: Tree;
  after: Tree;
  changedPaths: readonly string[];
  /** The folders of the touched packages. '' is the root, and the two differ for a moved package. */
  packages: readonly { before: string; after: string }[];
  /** Every workspace member in `after`, to resolve imports of sibling packages by name. */
  workspaceFolders: readonly string[];
  options: ApiOptions;
}

export interface ApiFinding {
  /** From the repository's root. For what was removed, this is its place before the change. */
  file: string;
  line: number;
  /** An export (`Store.put`), a subpath (`./extra`) or a route (`GET /users`). */
  name: string;
  /** A whole clause that includes the name. */
  reason: string;
  before?: string | undefined;
  after?: string | undefined;
  /** Code that the compiler accepts before the change, and refuses after it. */
  consumer?: string | undefined;
}

export interface ApiDiff {
  breaking: ApiFinding[];
  added: ApiFinding[];
  unchecked: { file: string; reason: string }[];
}

/** What one check saw. They are filtered and sorted into an `ApiDiff` at the end. */
export interface Observation extends ApiFinding {
  kind: keyof ApiDiff;
  /** Further texts by which the `ignore` option can name it. */
  aliases?: readonly string[];
  /** Of the observations with one cause, only the most direct is reported. */
  cause?: string | undefined;
  /** Many with the same `batch`, such as the members of a dropped base class, are reported as one. */
  batch?: string | undefined;
}

export type DiffSide = 'before' | 'after';
export type BeforeAfter<Value> = Record<DiffSide, Value>;
