// The workspace plugins of release-please. They also release each package that depends on a released one.
import { joinPath } from '@commitpact/core';
import { getNestedValue, isPlainObject } from '../../formats/data.ts';
import type { PlainObject } from '../../formats/data.ts';
import type { PlannedRelease, ReleaseHistory } from '../model.ts';
import type { PleasePackage } from './settings.ts';
import { readDataFile } from './unreleased.ts';
import { bumpVersion, getChangedLevel, parseVersion } from './versions.ts';
import type { PleaseVersion, PleaseVersioning } from './versions.ts';

interface PleaseWorkspaceMember {
  folder: string;
  name: string;
  version: PleaseVersion;
  dependencies: readonly string[];
  versioning: PleaseVersioning;
}

const ALWAYS_PATCH: PleaseVersioning = {
  versioning: 'always-bump-patch',
  bumpsMinorPreMajor: false,
  bumpsPatchPreMajor: false,
  isPrerelease: false,
  prereleaseType: undefined,
};

/** Returns the releases that the plugin adds to `releases`, or that it changes. */
export async function planDependents(
  plugin: PlainObject,
  packages: readonly PleasePackage[],
  releases: readonly PlannedRelease[],
  history: ReleaseHistory,
): Promise<PlannedRelease[]> {
  const selectReleases = (releaseType: string): PlannedRelease[] =>
    releases.filter(({ folder }) =>
      packages.some((pkg) => pkg.folder === folder && pkg.releaseType === releaseType),
    );
  switch (plugin.type) {
    case 'node-workspace':
      return addDependents(await readNpmPackages(plugin, packages, history), selectReleases('node'), plugin);
    case 'cargo-workspace':
      return addDependents(await readCrates(history), selectReleases('rust'), plugin);
    case 'maven-workspace': {
      const warning =
        'The plugin maven-workspace also releases the modules that depend on it. They are not listed.';
      return selectReleases('maven').map((release) => ({
        ...release,
        note: `${release.note ?? ''} ${warning}`.trim(),
      }));
    }
    default:
      return [];
  }
}

function addDependents(
  members: readonly PleaseWorkspaceMember[],
  releases: readonly PlannedRelease[],
  plugin: PlainObject,
): PlannedRelease[] {
  const released = new Set(
    members.filter((member) => releases.some(({ folder }) => folder === member.folder)),
  );
  const added: PlannedRelease[] = [];
  // The loop also visits the members that it adds, so it finds indirect dependents too.
  for (const cause of released)
    for (const member of members) {
      const isDependent = member.dependencies.includes(cause.name);
      if (released.has(member) || !(isDependent || plugin.updateAllPackages)) continue;
      released.add(member);
      const { name, folder, version } = member;
      const next = bumpVersion(version, 'patch', member.versioning);
      const note = isDependent
        ? `It depends on ${cause.name}, which is released.`
        : 'The setting "updateAllPackages" releases every package.';
      added.push({
        name,
        folder,
        from: version.text,
        to: next.text,
        level: getChangedLevel(version, next) ?? 'patch',
        commits: [],
        note,
      });
    }
  return added;
}

function createMember(
  folder: string,
  identity: unknown,
  dependencyTables: readonly unknown[],
  versioning: PleaseVersioning,
): PleaseWorkspaceMember[] {
  const [name, versionText] = ['name', 'version'].map((key) => getNestedValue(identity, key));
  const version = typeof versionText === 'string' ? parseVersion(versionText) : undefined;
  const dependencies = dependencyTables.filter(isPlainObject).flatMap((table) => Object.keys(table));
  return typeof name === 'string' && version ? [{ folder, name, version, dependencies, versioning }] : [];
}

async function readNpmPackages(
  plugin: PlainObject,
  packages: readonly PleasePackage[],
  { tree }: ReleaseHistory,
): Promise<PleaseWorkspaceMember[]> {
  const keys = ['dependencies', 'devDependencies', 'optionalDependencies'];
  if (plugin.updatePeerDependencies === true) keys.push('peerDependencies');
  const members = packages
    .filter(({ releaseType }) => releaseType === 'node')
    .map(async (pkg) => {
      const manifest = await readDataFile(tree, joinPath(pkg.folder, 'package.json'));
      return createMember(
        pkg.folder,
        manifest,
        keys.map((key) => manifest?.[key]),
        pkg,
      );
    });
  return (await Promise.all(members)).flat();
}

/** This plugin takes the members of the Cargo workspace, even those that release-please's config does not list. */
async function readCrates(history: ReleaseHistory): Promise<PleaseWorkspaceMember[]> {
  const members = (await history.listPackages()).map(async ({ folder }) => {
    const manifest = await readDataFile(history.tree, joinPath(folder, 'Cargo.toml'));
    const targets = isPlainObject(manifest?.target) ? Object.values(manifest.target) : [];
    const tables = [manifest, ...targets].flatMap((parent) =>
      ['dependencies', 'dev-dependencies', 'build-dependencies'].map((key) => getNestedValue(parent, key)),
    );
    return createMember(folder, manifest?.package, tables, ALWAYS_PATCH);
  });
  return (await Promise.all(members)).flat();
}
