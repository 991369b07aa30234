/** What shows of a tool in a project's root, as plain data. */
export interface ProjectSignals {
  /** The names of the files and folders there. */
  names: ReadonlySet<string>;
  /** Its package.json. Empty if there is none. */
  manifest: Readonly<Record<string, unknown>>;
  /** The text of its CI files, where a tool may be run without being a dependency. */
  pipelines: string;
}

export interface ReleaseTool {
  name: string;
  /** The default headers of its releases, without a squash's `(#45)` and without `[skip ci]`. */
  headers: readonly RegExp[];
  /** Those of its other commits, which need not move a version up. */
  otherHeaders?: readonly RegExp[];
  /** The files and folders in the root that only this tool has. */
  files?: RegExp;
  /** Its npm packages, and the names under which a script or a CI job runs it. */
  commands?: readonly string[];
  /** The key of its settings in package.json. */
  key?: string;
  /** Whether it works out and writes the version by itself, so that people never do. */
  ownsVersion?: boolean;
  /** The strategy that is made for it, if that is not `release`. */
  strategy?: 'changeset';
}

/** The source of a version in a header, in any scheme and with or without a `v`. */
export const VERSION_PATTERN = String.raw`v?(?:\d+!)?\d+(?:\.\d+){1,3}(?!\d)(?:[-+._]?[a-z\d][\w.+-]*)?`;

/** A pattern for a whole header. */
export const headerPattern = (source: string): RegExp => new RegExp(`^(?:${source})$`, 'i');
