import { CONFIG_FILES } from '@commitpact/linter';
import { listFolderAndParents, joinPath } from '@commitpact/core';
import { readDataFile } from './data.ts';
import type { ProjectFiles } from './files.ts';

/** The commitlint configs in one folder. Only the first counts. */
export function listConfigsInFolder(files: ProjectFiles, folder: string): string[] {
  return CONFIG_FILES.filter((name) => {
    const file = joinPath(folder, name);
    return name.startsWith('package.')
      ? 'commitlint' in readDataFile(files, file)
      : files.read(file) !== undefined;
  }).map((name) => joinPath(folder, name));
}

/** The configs in the nearest folder that has any. */
export function findConfigs(files: ProjectFiles, folder: string): string[] {
  return (
    listFolderAndParents(folder)
      .map((each) => listConfigsInFolder(files, each))
      .find((found) => found.length > 0) ?? []
  );
}

/** What a config says, without the rest of a manifest that it is a part of. */
export function readConfigText(files: ProjectFiles, file: string): string {
  return /(?:^|\/)package\.\w+$/.test(file)
    ? (JSON.stringify(readDataFile(files, file).commitlint) ?? '')
    : (files.read(file)?.text ?? '');
}
