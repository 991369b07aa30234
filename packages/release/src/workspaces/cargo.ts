import { isPlainObject, toStrings, getNestedValue } from '../formats/data.ts';
import { toPackageName, removeSiblingRanges } from './workspace.ts';
import type { Ecosystem, WorkspaceKind } from './workspace.ts';

const crates: Ecosystem = {
  manifest: 'Cargo.toml',
  sharedFiles: /^Cargo\.lock$/,
  describe({ package: crate }) {
    const publish = getNestedValue(crate, 'publish');
    const isInternal = publish === false || (Array.isArray(publish) && publish.length === 0);
    return {
      name: toPackageName(getNestedValue(crate, 'name')),
      isPrivate: crate === undefined,
      isInternal,
      inheritsVersion: getNestedValue(crate, 'version', 'workspace') === true,
    };
  },
  ownPart: (manifest, siblings) =>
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
    // A dependency that the root names by its path is a member without being listed.
    const paths = [dependencies, workspace.dependencies].flatMap((table) =>
      Object.values(table ?? {}).flatMap((each) => toStrings(getNestedValue(each, 'path'))),
    );
    return {
      globs: [
        ...toStrings(workspace.members),
        ...paths,
        ...toStrings(workspace.exclude).map((each) => `!${each}`),
      ],
    };
  },
};
