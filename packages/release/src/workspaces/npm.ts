import { toStrings, getNestedValue } from '../formats/data.ts';
import { toPackageName, removeSiblingRanges } from './workspace.ts';
import type { Ecosystem, WorkspaceKind } from './workspace.ts';

export const npmPackages: Ecosystem = {
  manifest: 'package.json',
  sharedFiles:
    /^(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|pnpm-workspace\.yaml|yarn\.lock|bun\.lockb?|lerna\.json|\.changeset\/.*|\.yarn\/.*|\.pnp\..*|\.release-please-manifest\.json)$/,
  getPackageInfo: (manifest) => ({
    name: toPackageName(manifest.name),
    isPrivate: manifest.private === true,
  }),
  omitVersions: (manifest, siblings) => removeSiblingRanges({ ...manifest, version: undefined }, siblings),
};

/** The key `workspaces` in package.json. Yarn and Bun read it too. */
export const npm: WorkspaceKind = {
  file: 'package.json',
  ecosystem: npmPackages,
  read({ workspaces }) {
    const members = getNestedValue(workspaces, 'packages') ?? workspaces;
    return Array.isArray(members) ? { globs: toStrings(members) } : undefined;
  },
};
