// Finds and evaluates a config file as commitlint does, without the modules that it loads to do so.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { types } from 'node:util';
import { listDiskFolderAndParents, isFile } from '@commitpact/repo';

/** In the order in which commitlint tries them. */
export const CONFIG_FILES = [
  'package.json',
  'package.yaml',
  ...['', '.json', '.yaml', '.yml'].map((ending) => `.commitlintrc${ending}`),
  ...[
    ['js', 'cjs', 'mjs'],
    ['ts', 'cts', 'mts'],
  ].flatMap((endings) =>
    ['.commitlintrc', 'commitlint.config'].flatMap((stem) => endings.map((ending) => `${stem}.${ending}`)),
  ),
];

export interface ConfigFile {
  file: string;
  /** An object, a promise of one, or a function that gives either. */
  config: unknown;
}

export async function findConfig(cwd: string): Promise<ConfigFile | undefined> {
  for (const folder of listDiskFolderAndParents(cwd)) {
    for (const file of CONFIG_FILES.map((name) => path.join(folder, name)).filter(isFile)) {
      const found = await readConfig(file);
      if (found.config !== undefined && found.config !== null) return found;
    }
    if (folder === os.homedir()) break;
  }
  return undefined;
}

export async function readConfig(file: string): Promise<ConfigFile> {
  try {
    const text = fs.readFileSync(file, 'utf8');
    const whole = text.trim() === '' ? undefined : await evaluate(file, text);
    const config = /^package\.\w+$/.test(path.basename(file))
      ? (Object(whole) as { commitlint?: unknown }).commitlint
      : whole;
    if ('$import' in Object(config)) throw new Error('$import needs @commitlint/cli in the project');
    return { file, config };
  } catch (error) {
    throw Object.assign(error as Error, { filepath: file });
  }
}

async function evaluate(file: string, text: string): Promise<unknown> {
  if (/\.[cm]?ts$/.test(file)) return (await import('./typescript.ts')).requireTypeScript(file);
  if (/\.[cm]?js$/.test(file)) return requireDefault(file);
  try {
    return JSON.parse(text);
  } catch (error) {
    if (file.endsWith('.json')) throw error;
    return (await import('yaml')).parse(text, { merge: true });
  }
}

/** What `import` would give as the default, without starting Node's loader for it. */
export function requireDefault(file: string): unknown {
  const loaded = createRequire(file)(file) as { default?: unknown };
  return types.isModuleNamespaceObject(loaded) ? loaded.default : loaded;
}
