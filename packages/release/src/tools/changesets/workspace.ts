// Describes the packages of a project as Changesets sees them: which ones it skips, and which ones belong together.
import { getNestedValue } from '../../formats/data.ts';
import type { PlainObject } from '../../formats/data.ts';
import { createChangesetsMatcher } from './settings.ts';
import type { ChangesetsSettings } from './settings.ts';

export interface ChangesetsPackage {
  name: string;
  folder: string;
  version: string | undefined;
  manifest: PlainObject;
  /** True if Changesets does not version the package: it is ignored, it is private, or it has no version. */
  isSkipped: boolean;
}

export interface ChangesetsWorkspace {
  settings: ChangesetsSettings;
  packages: ReadonlyMap<string, ChangesetsPackage>;
  /** The groups of the settings, with names instead of globs. The fixed groups come first. */
  groups: readonly PackageGroup[];
}

export interface PackageGroup {
  kind: 'fixed' | 'linked';
  names: readonly string[];
}

/** `manifests` has the package.json of each package, by its folder. */
export async function createChangesetsWorkspace(
  settings: ChangesetsSettings,
  manifests: ReadonlyMap<string, PlainObject>,
): Promise<ChangesetsWorkspace> {
  const isIgnored = await createChangesetsMatcher(settings.ignore, settings);
  const packages = new Map<string, ChangesetsPackage>();
  for (const [folder, manifest] of manifests) {
    const { name } = manifest;
    if (typeof name !== 'string') continue;
    const version = typeof manifest.version === 'string' ? manifest.version : undefined;
    const isSkipped =
      !version || isIgnored(name) || (Boolean(manifest.private) && !settings.bumpsPrivatePackages);
    packages.set(name, { name, folder, version, manifest, isSkipped });
  }
  const groups: PackageGroup[] = [];
  for (const kind of ['fixed', 'linked'] as const)
    for (const patterns of settings[kind])
      groups.push({
        kind,
        names: [...packages.keys()].filter(await createChangesetsMatcher(patterns, settings)),
      });
  return { settings, packages, groups };
}

/** The order matters: if a package lists a dependency twice, Changesets validates the range in the later field. */
const DEPENDENCY_FIELDS = [
  'dependencies',
  'devDependencies',
  'peerDependencies',
  'optionalDependencies',
] as const;

export interface DependencyRange {
  field: (typeof DEPENDENCY_FIELDS)[number];
  range: string;
}

/** The ranges that a package.json has for the dependency `name`. */
export const listDependencyRanges = (manifest: PlainObject, name: string): DependencyRange[] =>
  DEPENDENCY_FIELDS.flatMap((field) => {
    const range = getNestedValue(manifest, field, name);
    return typeof range === 'string' ? [{ field, range }] : [];
  });
