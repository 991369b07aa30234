// Describes a release tool: which commits it writes, and how to tell that a project uses it.
import type { VersionOptions } from '@commitpact/core';
import { isPlainObject } from '../formats/data.ts';
import type { PlainObject } from '../formats/data.ts';
import type { SettingsFiles, ToolBehaviour } from './model.ts';

/** The parts of a project that can show which release tool it uses. */
export interface ProjectSignals {
  /** The names of the files and folders in the project's root. */
  names: ReadonlySet<string>;
  /** The contents of package.json, or an empty object if there is none. */
  manifest: Readonly<Record<string, unknown>>;
  /** The text of the CI files. A CI job can run a tool that is not a dependency. */
  ciText: string;
}

export interface ReleaseTool {
  name: string;
  /** The default headers of the tool's release commits. `(#45)` and `[skip ci]` are removed before matching. */
  headers: readonly RegExp[];
  /** The headers of the tool's other commits, which need not increase a version. */
  otherHeaders?: readonly RegExp[];
  /** Matches the files and folders in the project's root that only this tool uses. */
  files?: RegExp;
  /** The names of the tool's npm packages, and the names that a script or a CI job uses to run it. */
  commands?: readonly string[];
  /** The key in package.json that holds the tool's settings. */
  manifestKey?: string;
  /** True if the tool computes and writes the version, so that people never change it themselves. */
  ownsVersion?: boolean;
  /** True if the tool reads the version from tags, so that the version in a file may be out of date. */
  keepsVersionInTags?: boolean;
  /** The strategy to use with this tool, if it is not `release`. */
  strategy?: VersionOptions['strategy'];
  /** For a tool that is not detected, because most projects use it for other tasks: the file that may set up releases. */
  optionalSettingsFile?: string;
  /**
   * Reads the project's settings. It returns undefined if they show that the tool does not compute the versions, and
   * throws a `CommitpactError` if they are broken. Import the code inside this function, so that the hook loads only one tool.
   */
  loadBehaviour?(files: SettingsFiles): Promise<ToolBehaviour | undefined>;
}

/** Returns the names of the dependencies in a package.json. */
export function listDependencies(manifest: PlainObject): string[] {
  return ['dependencies', 'devDependencies', 'optionalDependencies'].flatMap((key) =>
    isPlainObject(manifest[key]) ? Object.keys(manifest[key]) : [],
  );
}

/** The source of a regular expression for a version in a header. It allows any scheme, and a leading `v`. */
export const VERSION_PATTERN = String.raw`v?(?:\d+!)?\d+(?:\.\d+){1,3}(?!\d)(?:[-+._]?[a-z\d][\w.+-]*)?`;

/** Creates a pattern that must match the whole header, in any letter case. */
export const createHeaderPattern = (source: string): RegExp => new RegExp(`^(?:${source})$`, 'i');
