import { asObject, asStrings, parseJsonObject } from '../files/json.ts';
import { getParentFolder, isTsconfig, joinPath } from '../files/paths.ts';
import type { TreeSnapshot } from '../files/snapshot.ts';

/** The settings that say where files are. Every path is from the repository's root. */
export interface Layout {
  rootDir?: string;
  outDir?: string;
  declarationDir?: string;
  baseUrl?: string;
  /** The folders that `include` starts from. */
  included?: string[];
  paths?: { folder: string; map: Readonly<Record<string, unknown>> };
}

const FOLDER_OPTIONS = ['rootDir', 'outDir', 'declarationDir', 'baseUrl'] as const;

/** One layout for each `tsconfig*.json` of a package, the plain one first. */
export async function readLayouts(snapshot: TreeSnapshot, folder: string): Promise<Layout[]> {
  const names = [...(await snapshot.list(folder)).keys()].filter(isTsconfig);
  if (names.length === 0 && folder !== '') return readLayouts(snapshot, getParentFolder(folder));
  names.sort((a, b) => a.length - b.length);
  return Promise.all(names.map((name) => readLayout(snapshot, [joinPath(folder, name)], folder)));
}

/** `chain` is the file to read, then those that extend it. */
async function readLayout(snapshot: TreeSnapshot, chain: string[], configDir: string): Promise<Layout> {
  const [file = '', ...heirs] = chain;
  const config = heirs.includes(file) ? undefined : parseJsonObject(await snapshot.readText(file));
  if (!config) return {};
  const folder = getParentFolder(file);
  const locate = (path: string): string =>
    path.startsWith('${configDir}')
      ? joinPath(configDir, path.replace('${configDir}', ''))
      : joinPath(folder, path);

  const layout: Layout = {};
  for (const base of asStrings(config.extends).filter((path) => path.startsWith('.'))) {
    const baseFile = locate(base.endsWith('.json') ? base : `${base}.json`);
    Object.assign(layout, await readLayout(snapshot, [baseFile, ...chain], configDir));
  }
  const options = asObject(config.compilerOptions) ?? {};
  for (const name of FOLDER_OPTIONS) for (const path of asStrings(options[name])) layout[name] = locate(path);
  if (config.include)
    layout.included = asStrings(config.include).map((glob) => locate(glob.replace(/[^/]*\*.*$/, '')));
  const map = asObject(options.paths);
  if (map) layout.paths = { folder, map };
  return layout;
}
