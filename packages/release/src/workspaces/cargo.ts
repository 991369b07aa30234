// Cargo workspaces, which list their crates under `[workspace]` in Cargo.toml.
import { isPlainObject, toStrings, getNestedValue } from '../formats/data.ts';
import { toPackageName, removeSiblingRanges } from './workspace.ts';
import type { Ecosystem, WorkspaceKind } from './workspace.ts';

const crates: Ecosystem = {
  manifest: 'Cargo.toml',
  sharedFiles: /^Cargo\.lock$/,
  getPackageInfo({ package: crate }) {
    const publish = getNestedValue(crate, 'publish');
    const isInternal = publish === false || (Array.isArray(publish) && publish.length === 0);
    return {
      name: toPackageName(getNestedValue(crate, 'name')),
      isPrivate: crate === undefined,
      isInternal,
      inheritsVersion: getNestedValue(crate, 'version', 'workspace') === true,
    };
  },
  omitVersions: (manifest, siblings) =>
    removeSiblingRanges(
      { ...manifest, package: { ...(manifest.package as object), version: undefined } },
      siblings,
    ),
};

export const cargo: WorkspaceKind = {
  file: 'Cargo.toml',
  ecosystem: crates,
  read({ workspace, dependencies }) {
    if (!isPlainObject(workspace)) return undefined;
    // A dependency with a `path` is a member of the workspace, even if `members` does not list it.
    const dependencyPaths = [dependencies, workspace.dependencies].flatMap((table) =>
      Object.values(table ?? {}).flatMap((dependency) => toStrings(getNestedValue(dependency, 'path'))),
    );
    const exclusions = toStrings(workspace.exclude).map((glob) => `!${glob}`);
    return { globs: [...toStrings(workspace.members), ...dependencyPaths, ...exclusions] };
  },
};
