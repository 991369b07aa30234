// Finds a project's commitlint config files, without loading them.
import { CONFIG_FILES } from '@commitpact/linter';
import { listFolderAndParents, joinPath } from '@commitpact/core';
import { readDataFile } from './data.ts';
import type { ProjectFiles } from './files.ts';

/** The commitlint configs in one folder. commitlint reads only the first one. */
export function listConfigsInFolder(files: ProjectFiles, folder: string): string[] {
  return CONFIG_FILES.filter((name) => {
    const file = joinPath(folder, name);
    return name.startsWith('package.')
      ? 'commitlint' in readDataFile(files, file)
      : files.read(file) !== undefined;
  }).map((name) => joinPath(folder, name));
}

/** The configs in `folder`, or in the nearest parent folder that has one. */
export function findConfigFiles(files: ProjectFiles, folder: string): string[] {
  return (
    listFolderAndParents(folder)
      .map((candidate) => listConfigsInFolder(files, candidate))
      .find((configs) => configs.length > 0) ?? []
  );
}

/** The text of a config file. For package.json, it is only the value of the key `commitlint`. */
export function readConfigText(files: ProjectFiles, file: string): string {
  return /(?:^|\/)package\.\w+$/.test(file)
    ? (JSON.stringify(readDataFile(files, file).commitlint) ?? '')
    : (files.read(file)?.text ?? '');
}
