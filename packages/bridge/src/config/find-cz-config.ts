import path from 'node:path';
import { CommitpactError, validateCzConfig, escapeControlCharacters } from '@commitpact/core';
import type { CzConfig } from '@commitpact/core';
import {
  listDiskFolderAndParents,
  isFile,
  loadModule,
  readManifestFromDisk,
  toDisplayPath,
} from '@commitpact/repo';

const NAMES = ['js', 'cjs', 'mjs', 'json'].flatMap((ending) => [
  `.cz-config.${ending}`,
  `.config/cz-config.${ending}`,
  `.config/.cz-config.${ending}`,
]);

/** The nearest settings file of cz-customizable at or above `cwd`. */
function findCzConfig(cwd: string): string | undefined {
  for (const folder of listDiskFolderAndParents(cwd)) {
    const file = NAMES.map((name) => path.join(folder, name)).find(isFile) ?? namedInManifest(folder);
    if (file !== undefined) return file;
  }
  return undefined;
}

function namedInManifest(folder: string): string | undefined {
  const { config } = readManifestFromDisk(folder) as {
    config?: { 'cz-customizable'?: { config?: unknown } };
  };
  const named = config?.['cz-customizable']?.config;
  if (typeof named !== 'string') return undefined;
  const file = ['', '.js', '.json', '/index.js']
    .map((ending) => path.resolve(folder, named + ending))
    .find(isFile);
  if (file !== undefined) return file;
  throw new CommitpactError(
    `${toDisplayPath(path.join(folder, 'package.json'))}: config.cz-customizable.config names ${named}, which does not exist; correct the path`,
  );
}

export function readCzConfig(cwd: string): CzConfig | undefined {
  const file = findCzConfig(cwd);
  return file === undefined ? undefined : validateCzConfig(loadModule(file), toDisplayPath(file), warn);
}

const warned = new Set<string>();

/** A config has no way to add a warning to commitlint's report. */
function warn(text: string): void {
  if (warned.size < warned.add(text).size) console.error(`⚠   ${escapeControlCharacters(text)}`);
}
