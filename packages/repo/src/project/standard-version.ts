// Reads the settings of the release tools standard-version and commit-and-tag-version from the disk.
import fs from 'node:fs';
import path from 'node:path';
import { decodeText, listFolderAndParents } from '@commitpact/core';
import type { StandardVersionSettings } from '@commitpact/core';
import {
  VERSIONRC_FILES,
  findStandardVersionStart,
  mergeStandardVersionSettings,
  parseToolFlags,
} from '@commitpact/release';
import { runGit } from '../git/run.ts';
import { isFile, loadModule, readManifestFromDisk, toDisplayPath } from '../load-module.ts';

/**
 * Merges the settings in the nearest `.versionrc` with those in package.json.
 * They are read from the working tree and not from git, because they may be code that must be run.
 */
export function readStandardVersionSettings(root: string, folder: string): StandardVersionSettings {
  const file = listFolderAndParents(folder)
    .flatMap((searchedFolder) => VERSIONRC_FILES.map((name) => path.join(root, searchedFolder, name)))
    .find(isFile);
  return mergeStandardVersionSettings(
    readManifestFromDisk(path.join(root, folder)),
    file === undefined ? undefined : { name: toDisplayPath(file), exported: loadModule(file) },
  );
}

/** The version that the tool starts from, if it runs in `cwd` with the arguments `args`. */
export function readStandardVersionStart(cwd: string, args: readonly string[]): Promise<string> {
  const { t, tagPrefix = t, packageFiles } = parseToolFlags(args);
  const settings = {
    ...readStandardVersionSettings(cwd, ''),
    ...(typeof tagPrefix === 'string' && { tagPrefix }),
    ...(typeof packageFiles === 'string' && { packageFiles: [packageFiles] }),
  };
  const exists = (file: string): boolean => isFile(path.resolve(cwd, file));
  return findStandardVersionStart(settings, {
    exists,
    load: (file) => Promise.resolve(loadModule(path.resolve(cwd, file))),
    readText: (file) =>
      Promise.resolve(exists(file) ? decodeText(fs.readFileSync(path.resolve(cwd, file))).text : undefined),
    listTagNames: async () =>
      (await runGit({ cwd, env: process.env }, ['tag', '--merged'])).stdout.toString().split('\n'),
  });
}
