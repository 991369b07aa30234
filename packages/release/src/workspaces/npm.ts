import { stringsOf, valueAt } from '../formats/data.ts';
import { nameIn, withoutRanges } from './workspace.ts';
import type { Ecosystem, WorkspaceKind } from './workspace.ts';

export const npmPackages: Ecosystem = {
  manifest: 'package.json',
  sharedFiles:
    /^(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|pnpm-workspace\.yaml|yarn\.lock|bun\.lockb?|lerna\.json|\.changeset\/.*|\.yarn\/.*|\.pnp\..*|\.release-please-manifest\.json)$/,
  describe: (manifest) => ({ name: nameIn(manifest.name), isPrivate: manifest.private === true }),
  ownPart: (manifest, siblings) => withoutRanges({ ...manifest, version: undefined }, siblings),
};

/** Yarn and Bun read the same key. */
export const npm: WorkspaceKind = {
  file: 'package.json',
  ecosystem: npmPackages,
  read({ workspaces }) {
    const listed = valueAt(workspaces, 'packages') ?? workspaces;
    return Array.isArray(listed) ? { globs: stringsOf(listed) } : undefined;
  },
};
