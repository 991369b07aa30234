import { isData, stringsOf, valueAt } from '../formats/data.ts';
import { nameIn, withoutRanges } from './workspace.ts';
import type { Ecosystem, WorkspaceKind } from './workspace.ts';

const crates: Ecosystem = {
  manifest: 'Cargo.toml',
  sharedFiles: /^Cargo\.lock$/,
  describe({ package: crate }) {
    const publish = valueAt(crate, 'publish');
    const isInternal = publish === false || (Array.isArray(publish) && publish.length === 0);
    return {
      name: nameIn(valueAt(crate, 'name')),
      isPrivate: crate === undefined,
      isInternal,
      inheritsVersion: valueAt(crate, 'version', 'workspace') === true,
    };
  },
  ownPart: (manifest, siblings) =>
    withoutRanges(
      { ...manifest, package: { ...(manifest.package as object), version: undefined } },
      siblings,
    ),
};

export const cargo: WorkspaceKind = {
  file: 'Cargo.toml',
  ecosystem: crates,
  read({ workspace, dependencies }) {
    if (!isData(workspace)) return undefined;
    // A dependency that the root names by its path is a member without being listed.
    const paths = [dependencies, workspace.dependencies].flatMap((table) =>
      Object.values(table ?? {}).flatMap((each) => stringsOf(valueAt(each, 'path'))),
    );
    return {
      globs: [
        ...stringsOf(workspace.members),
        ...paths,
        ...stringsOf(workspace.exclude).map((each) => `!${each}`),
      ],
    };
  },
};
