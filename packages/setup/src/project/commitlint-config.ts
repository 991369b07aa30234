import { CONFIG_FILES } from '@commitpact/linter';
import { listFolderAndParents, joinPath } from '@commitpact/core';
import { readData } from './data.ts';
import type { Files } from './files.ts';

/** The commitlint configs in one folder. Only the first counts. */
export function configsIn(files: Files, folder: string): string[] {
  return CONFIG_FILES.filter((name) => {
    const file = joinPath(folder, name);
    return name.startsWith('package.')
      ? 'commitlint' in readData(files, file)
      : files.read(file) !== undefined;
  }).map((name) => joinPath(folder, name));
}

/** The configs in the nearest folder that has any. */
export function findConfigs(files: Files, folder: string): string[] {
  return (
    listFolderAndParents(folder)
      .map((each) => configsIn(files, each))
      .find((found) => found.length > 0) ?? []
  );
}

/** What a config says, without the rest of a manifest that it is a part of. */
export function configTextOf(files: Files, file: string): string {
  return /(?:^|\/)package\.\w+$/.test(file)
    ? (JSON.stringify(readData(files, file).commitlint) ?? '')
    : (files.read(file)?.text ?? '');
}
