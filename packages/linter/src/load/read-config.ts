// Finds and reads a config file as commitlint does, but without the slow modules that commitlint loads for that.
import os from 'node:os';
import path from 'node:path';
import { listDiskFolderAndParents, isFile, loadConfigFile } from '@commitpact/repo';

/** These are the names of config files, in the order in which commitlint tries them. */
export const CONFIG_FILES = [
  'package.json',
  'package.yaml',
  ...['', '.json', '.yaml', '.yml'].map((extension) => `.commitlintrc${extension}`),
  ...[
    ['js', 'cjs', 'mjs'],
    ['ts', 'cts', 'mts'],
  ].flatMap((extensions) =>
    ['.commitlintrc', 'commitlint.config'].flatMap((name) =>
      extensions.map((extension) => `${name}.${extension}`),
    ),
  ),
];

export interface FoundConfig {
  file: string;
  /** An object, a promise of an object, or a function that returns one of these. */
  config: unknown;
}

export async function findConfig(cwd: string): Promise<FoundConfig | undefined> {
  for (const folder of listDiskFolderAndParents(cwd)) {
    for (const file of CONFIG_FILES.map((name) => path.join(folder, name)).filter(isFile)) {
      const found = await readConfig(file);
      if (found.config !== undefined && found.config !== null) return found;
    }
    if (folder === os.homedir()) break;
  }
  return undefined;
}

export async function readConfig(file: string): Promise<FoundConfig> {
  try {
    const content = await loadConfigFile(file);
    const isManifest = /^package\.\w+$/.test(path.basename(file));
    const config = isManifest ? (Object(content) as { commitlint?: unknown }).commitlint : content;
    if ('$import' in Object(config))
      throw new Error('The key $import works only if @commitlint/cli is installed.');
    return { file, config };
  } catch (error) {
    // commitlint's loader also sets `filepath` on its errors, so the caller can treat both kinds alike.
    throw Object.assign(error as Error, { filepath: file });
  }
}
