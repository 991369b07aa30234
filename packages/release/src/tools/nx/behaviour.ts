// What `nx release` does with the settings of a project.
import { normalizeType, once } from '@commitpact/core';
import { isPlainObject } from '../../formats/data.ts';
import { loadJsonSettings } from '../json-settings.ts';
import type { SettingsFiles, ToolBehaviour } from '../model.ts';
import { UNREADABLE_TYPE, getNxLevel, parseNxCommit, splitScope } from './commits.ts';
import { listNxProjects, readNxProject, selectNxProjects } from './projects.ts';
import { readNxReleaseSettings } from './settings.ts';
import type { NxReleaseSettings } from './settings.ts';

const SETTINGS_FILE = 'nx.json';
const NEWEST_MAJOR = 24;

export async function loadNxBehaviour(files: SettingsFiles): Promise<ToolBehaviour | undefined> {
  // A mistake in nx.json must not stop the commits of a project that uses Nx only to run tasks.
  if (!files.readText(SETTINGS_FILE)?.includes('"release"')) return undefined;
  const { release } = await loadJsonSettings(files, SETTINGS_FILE);
  const major = files.getMajorVersion('nx') ?? NEWEST_MAJOR;
  const settings = isPlainObject(release) ? readNxReleaseSettings(release, major) : undefined;
  if (!settings) return undefined;

  const getProjects = once(() => listNxProjects(files));
  /** If the folder is not a project, the question is whether the scope names any project. */
  function isNamed(scope: string, folder: string | undefined): boolean {
    const project = folder === undefined ? undefined : readNxProject(files, folder);
    const others = getProjects().filter((other) => other.folder !== folder);
    const named = selectNxProjects(splitScope(scope), project ? [project, ...others] : others);
    return project ? named.includes(project) : named.length > 0;
  }
  return {
    settingsFile: SETTINGS_FILE,
    options: { zeroMajor: 'either', ...getTagOptions(settings) },
    getLevel({ type = UNREADABLE_TYPE, scope, isBreaking }, folder) {
      const commit = { type: settings.types.has(type) ? type : normalizeType(type), scope, isBreaking };
      // The author means the level for at least one project. `readCommit` shows if the scope names none.
      return getNxLevel(commit, settings, (text) => folder === undefined || isNamed(text, folder));
    },
    readCommit(text, folder) {
      const commit = parseNxCommit(text, major);
      const level = getNxLevel(commit, settings, (scope) => isNamed(scope, folder));
      const hasUnknownScope = level !== getNxLevel(commit, settings, () => true);
      return { level, isUnreadable: commit.type === UNREADABLE_TYPE, hasUnknownScope };
    },
    forecast: async (history) => (await import('./forecast.ts')).forecastNx(settings, files, history),
  };
}

/** The version rule has one prefix for all tags. It already knows `v1.2.3` and `name@1.2.3`. */
function getTagOptions({ groups }: NxReleaseSettings): { tagPrefix?: string } {
  const [group, ...otherGroups] = groups;
  const pattern = group?.tagPattern.replace('{releaseGroupName}', group.name) ?? '';
  const tagPrefix = /^([^{]*)\{version\}$/.exec(pattern)?.[1];
  return tagPrefix === undefined || tagPrefix === 'v' || otherGroups.length > 0 ? {} : { tagPrefix };
}
