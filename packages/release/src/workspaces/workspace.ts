// Describes how a tool lists the packages (the "members") of a workspace, and how to read their manifests.
import type { PlainObject } from '../formats/data.ts';

/** One tool's way to list the members of a workspace. */
export interface WorkspaceKind {
  /** The file in the root that declares the workspace, such as pnpm-workspace.yaml. */
  file: string;
  ecosystem: Ecosystem;
  /** Takes the parsed contents of `file`. Returns undefined if the file does not declare a workspace. */
  read(data: PlainObject): WorkspaceLayout | undefined;
}

export interface WorkspaceLayout {
  /** Globs for the folders of the members. A glob that starts with `!` excludes folders. */
  globs: readonly string[];
  /** True if the globs are only the tool's default. A list in another file then replaces them. */
  isDefault?: boolean;
  /** True if all members share one version, and the declaring file holds it. */
  hasOneVersion?: boolean;
  /** A file that each member must have in addition to its manifest, such as project.json. */
  marker?: string;
  /** True if a private root still counts as a package. An example is an app that contains a few libraries. */
  keepsRoot?: boolean;
}

/** Describes the packages of one language. */
export interface Ecosystem {
  /** The name of a package's manifest, such as Cargo.toml. */
  manifest: string;
  /** Matches the files in the root that change whenever a member changes, such as lock files. */
  sharedFiles: RegExp;
  getPackageInfo(manifest: PlainObject): PackageInfo;
  /**
   * Returns the manifest without its version, and without the ranges of its dependencies on `siblings`, the other
   * members. Two manifests with the same result differ only by a bump.
   */
  omitVersions(manifest: PlainObject, siblings: ReadonlySet<unknown>): unknown;
}

export interface PackageInfo {
  name: string | undefined;
  /** A private root needs no bump. */
  isPrivate: boolean;
  /** True for a member that is never released. Its version does not need to change. */
  isInternal?: boolean;
  /** True if the package takes its version from the root's manifest. */
  inheritsVersion?: boolean;
}

/** Returns the entries of `data` as pairs of a key and a new value. */
function mapEntries(data: unknown, getValue: (key: string, value: unknown) => unknown): unknown {
  return Object.entries(data ?? {}).map(([key, value]) => [key, getValue(key, value)]);
}

/**
 * Hides the ranges of the dependencies on `siblings`. The result is only meant for comparing two manifests.
 * It works for manifests that list dependencies by name, in tables such as `devDependencies`.
 */
export function removeSiblingRanges(manifest: PlainObject, siblings: ReadonlySet<unknown>): unknown {
  return mapEntries(manifest, (key, value) =>
    /dependencies$/i.test(key) ? mapEntries(value, (name, range) => siblings.has(name) || range) : value,
  );
}

export const toPackageName = (name: unknown): string | undefined =>
  typeof name === 'string' ? name : undefined;
