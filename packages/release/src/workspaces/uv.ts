import { isPlainObject, toStrings, getNestedValue } from '../formats/data.ts';
import { toPackageName } from './workspace.ts';
import type { Ecosystem, WorkspaceKind } from './workspace.ts';

/** Python takes `My_Lib` and `my-lib` for one name. */
const keyOf = (requirement: unknown): string =>
  (/^[\w.-]*/.exec(String(requirement))?.[0] ?? '').toLowerCase().replace(/[-_.]+/g, '-');

const projects: Ecosystem = {
  manifest: 'pyproject.toml',
  sharedFiles: /^uv\.lock$/,
  describe: (manifest) => ({
    name: toPackageName(getNestedValue(manifest, 'project', 'name')),
    isPrivate:
      manifest.project === undefined ||
      getNestedValue(manifest, 'tool', 'uv', 'package') === false ||
      toStrings(getNestedValue(manifest, 'project', 'classifiers')).some((each) =>
        each.startsWith('Private ::'),
      ),
  }),
  ownPart(manifest, siblings) {
    const keys = [...siblings].map(keyOf);
    const dependencies = toStrings(getNestedValue(manifest, 'project', 'dependencies')).map((each) =>
      keys.includes(keyOf(each)) ? keyOf(each) : each,
    );
    return { ...manifest, project: { ...(manifest.project as object), version: undefined, dependencies } };
  },
};

export const uv: WorkspaceKind = {
  file: 'pyproject.toml',
  ecosystem: projects,
  read(manifest) {
    const workspace = getNestedValue(manifest, 'tool', 'uv', 'workspace');
    return isPlainObject(workspace)
      ? {
          globs: [...toStrings(workspace.members), ...toStrings(workspace.exclude).map((each) => `!${each}`)],
        }
      : undefined;
  },
};
