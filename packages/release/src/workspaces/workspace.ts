import type { PlainObject } from '../formats/data.ts';

/** One tool's way to list the packages of a repository. */
export interface WorkspaceKind {
  /** The file in the root that declares it. */
  file: string;
  ecosystem: Ecosystem;
  /** Undefined if the file declares no workspace. */
  read(data: PlainObject): WorkspaceLayout | undefined;
}

export interface WorkspaceLayout {
  /** The folders of the members. A glob that starts with `!` takes some out. */
  globs: readonly string[];
  /** Whether the globs are only the tool's default, which a list in another file replaces. */
  isDefault?: boolean;
  /** Whether the file itself holds the one version of all members. */
  hasOneVersion?: boolean;
  /** A file that a member has beside its manifest. */
  marker?: string;
  /** Whether a private root is still a package, as that of an app with a few libraries is. */
  keepsRoot?: boolean;
}

/** The packages of one language. */
export interface Ecosystem {
  manifest: string;
  /** The files at the root that change whenever a member does. */
  sharedFiles: RegExp;
  describe(manifest: PlainObject): PackageInfo;
  /** A manifest without its version and its ranges for `siblings`. */
  ownPart(manifest: PlainObject, siblings: ReadonlySet<unknown>): unknown;
}

export interface PackageInfo {
  name: string | undefined;
  /** A private root needs no bump. */
  isPrivate: boolean;
  /** Whether it is a member that nobody releases, and whose version therefore stands still. */
  isInternal?: boolean;
  /** Whether it takes its version from the root's manifest. */
  inheritsVersion?: boolean;
}

/** `data` with each entry as `change` has it. */
function mapEntries(data: unknown, change: (key: string, value: unknown) => unknown): unknown {
  return Object.entries(data ?? {}).map(([key, value]) => [key, change(key, value)]);
}

/** For a manifest that lists dependencies by name, in tables such as `devDependencies`. */
export function removeSiblingRanges(manifest: PlainObject, siblings: ReadonlySet<unknown>): unknown {
  return mapEntries(manifest, (key, value) =>
    /dependencies$/i.test(key) ? mapEntries(value, (name, range) => siblings.has(name) || range) : value,
  );
}

export const toPackageName = (name: unknown): string | undefined =>
  typeof name === 'string' ? name : undefined;
