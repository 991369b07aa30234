// Python workspaces of the tool uv, which list their members under `[tool.uv.workspace]` in pyproject.toml.
import { isPlainObject, toStrings, getNestedValue } from '../formats/data.ts';
import { toPackageName } from './workspace.ts';
import type { Ecosystem, WorkspaceKind } from './workspace.ts';

/** For `My_Lib>=1.2` it returns `my-lib`. Python treats both spellings as the same name. */
const getNormalizedName = (requirement: unknown): string =>
  (/^[\w.-]*/.exec(String(requirement))?.[0] ?? '').toLowerCase().replace(/[-_.]+/g, '-');

const pythonProjects: Ecosystem = {
  manifest: 'pyproject.toml',
  sharedFiles: /^uv\.lock$/,
  getPackageInfo: (manifest) => ({
    name: toPackageName(getNestedValue(manifest, 'project', 'name')),
    isPrivate:
      manifest.project === undefined ||
      getNestedValue(manifest, 'tool', 'uv', 'package') === false ||
      toStrings(getNestedValue(manifest, 'project', 'classifiers')).some((classifier) =>
        classifier.startsWith('Private ::'),
      ),
  }),
  omitVersions(manifest, siblings) {
    const siblingNames = [...siblings].map(getNormalizedName);
    const dependencies = toStrings(getNestedValue(manifest, 'project', 'dependencies')).map((requirement) => {
      const name = getNormalizedName(requirement);
      return siblingNames.includes(name) ? name : requirement;
    });
    return { ...manifest, project: { ...(manifest.project as object), version: undefined, dependencies } };
  },
};

export const uv: WorkspaceKind = {
  file: 'pyproject.toml',
  ecosystem: pythonProjects,
  read(manifest) {
    const workspace = getNestedValue(manifest, 'tool', 'uv', 'workspace');
    if (!isPlainObject(workspace)) return undefined;
    const exclusions = toStrings(workspace.exclude).map((glob) => `!${glob}`);
    return { globs: [...toStrings(workspace.members), ...exclusions] };
  },
};
