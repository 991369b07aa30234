// Finds the projects of an Nx workspace, and selects them by name as Nx does.
import { escapeRegExp, getFileName, joinPath } from '@commitpact/core';
import { isPlainObject, toStrings } from '../../formats/data.ts';
import type { PlainObject } from '../../formats/data.ts';
import type { SettingsFiles } from '../model.ts';

export interface NxProject {
  name: string;
  folder: string;
  tags: readonly string[];
  /** Its package.json, if it has one. */
  manifest: PlainObject | undefined;
  /** Its project.json, on top of the key `nx` in its package.json. */
  config: PlainObject;
}

/** Build results contain copies of package.json, and these are not projects. */
const SKIPPED_FOLDER = /(?:^|\/)(?:\.|node_modules$)|^(?:dist|tmp|coverage)$/;
const MAX_DEPTH = 5;

/** Returns undefined if the folder is not a project. The root is one only if it has settings for Nx. */
export function readNxProject(files: SettingsFiles, folder: string): NxProject | undefined {
  const [manifest, projectFile] = ['package.json', 'project.json'].map((name) =>
    parseObject(files.readText(joinPath(folder, name))),
  );
  if (!projectFile && (!manifest || (folder === '' && !manifest.nx))) return undefined;
  const config: PlainObject = { ...(manifest?.nx as PlainObject | undefined), ...projectFile };
  const npmTags = manifest ? [manifest.private ? 'private' : 'public', ...toStrings(manifest.keywords)] : [];
  return {
    name: toStrings(config.name ?? manifest?.name)[0] ?? getFileName(folder),
    folder,
    tags: [...toStrings(config.tags), ...npmTags.map((tag) => `npm:${tag}`)],
    manifest,
    config,
  };
}

/** A file that is not plain JSON, because it has comments for example, still marks its folder as a project. */
function parseObject(text: string | undefined): PlainObject | undefined {
  if (text === undefined) return undefined;
  try {
    const data: unknown = JSON.parse(text);
    return isPlainObject(data) ? data : {};
  } catch {
    return { name: /"name"\s*:\s*"([^"]+)"/.exec(text)?.[1] };
  }
}

/** The hook may call this. To stay fast, it does not look for more projects inside a project. */
export function listNxProjects(files: SettingsFiles, folder = '', depth = 0): NxProject[] {
  const project = readNxProject(files, folder);
  const looksInside = folder === '' || (!project && depth < MAX_DEPTH);
  const subfolders = (looksInside ? files.listFolders(folder) : []).map((name) => joinPath(folder, name));
  const inner = subfolders
    .filter((subfolder) => !SKIPPED_FOLDER.test(subfolder))
    .flatMap((subfolder) => listNxProjects(files, subfolder, depth + 1));
  return project ? [project, ...inner] : inner;
}

/** A pattern is a name, a folder, a glob of either, or `tag:NAME`. With `!` before it, it excludes projects. */
export function selectNxProjects(patterns: readonly string[], projects: readonly NxProject[]): NxProject[] {
  const selected = new Set(patterns[0]?.startsWith('!') ? projects : []);
  for (const pattern of patterns)
    for (const project of matchPattern(pattern.replace(/^!/, ''), projects))
      if (pattern.startsWith('!')) selected.delete(project);
      else selected.add(project);
  return [...selected];
}

function matchPattern(pattern: string, projects: readonly NxProject[]): readonly NxProject[] {
  const [, label, value = pattern] = /^(name|tag|directory):(.*)/.exec(pattern) ?? [];
  if (value === '*') return projects;
  if (value === '') return [];
  const glob = convertGlobToPattern(value);
  if (label === 'tag') return projects.filter(({ tags }) => tags.some((tag) => glob.test(tag)));
  const byFolder = projects.filter(({ folder }) => glob.test(folder || '.'));
  if (label === 'directory') return byFolder;
  // If no name is equal to it, `core` also matches a part of a name, as in `@acme/core`.
  const part = new RegExp(`(?<![@a-z\\d-])${escapeRegExp(value)}(?![@a-z\\d-])`, 'i');
  const byName = projects.filter(({ name }) => glob.test(name));
  const byPart = projects.filter(({ name }) => part.test(name));
  return [byName, byPart, label ? [] : byFolder].find((matches) => matches.length > 0) ?? [];
}

/** Knows `*`, `**` and `{a,b}`. A glob library would take longer to load than the hook may spend on a scope. */
function convertGlobToPattern(glob: string): RegExp {
  const source = glob.replace(/\/\*\*$|\*\*\/|\*+|\{[^{}]*\}|[^*{/]+|./g, (token) => {
    if (token === '/**') return '/.+';
    if (token === '**/') return '(?:.*/)?';
    if (token.startsWith('*')) return token === '*' ? '[^/]*' : '.*';
    if (/^\{.*\}$/.test(token)) return `(?:${token.slice(1, -1).split(',').map(escapeRegExp).join('|')})`;
    return escapeRegExp(token);
  });
  return new RegExp(`^${source}$`);
}
