// Reads the settings of the release tools standard-version and commit-and-tag-version, which use the same format.
import path from 'node:path';
import { validateStandardVersionSettings, listFolderAndParents } from '@commitpact/core';
import type { StandardVersionSettings } from '@commitpact/core';
import { isFile, loadModule, readManifestFromDisk, toDisplayPath } from '../load-module.ts';

const SETTINGS_FILES = ['.versionrc', '.versionrc.cjs', '.versionrc.json', '.versionrc.js', '.versionrc.mjs'];
const PACKAGE_JSON_KEYS = ['standard-version', 'commit-and-tag-version'];

/**
 * Merges the settings in package.json with those in the nearest `.versionrc`, which win.
 * They are read from the working tree and not from git, because they may be code that must be run.
 */
export function readStandardVersionSettings(root: string, folder: string): StandardVersionSettings {
  const manifest = readManifestFromDisk(path.join(root, folder));
  const sources = PACKAGE_JSON_KEYS.filter((key) => manifest[key] !== undefined).map((key) =>
    validateStandardVersionSettings(convertKeysToCamelCase(manifest[key]), `"${key}" in package.json`),
  );
  const file = listFolderAndParents(folder)
    .flatMap((searchedFolder) => SETTINGS_FILES.map((name) => path.join(root, searchedFolder, name)))
    .find(isFile);
  if (file !== undefined) {
    const exported = loadModule(file);
    const settings = typeof exported === 'function' ? (exported as () => unknown)() : exported;
    sources.push(validateStandardVersionSettings(convertKeysToCamelCase(settings), toDisplayPath(file)));
  }
  return Object.assign({}, ...sources) as StandardVersionSettings;
}

/** Both tools read their settings like command-line flags, so `tag-prefix` means the same as `tagPrefix`. */
function convertKeysToCamelCase(settings: unknown): unknown {
  if (typeof settings !== 'object' || settings === null) return settings;
  const toCamelCase = (key: string): string =>
    key.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  return Object.fromEntries(Object.entries(settings).map(([key, value]) => [toCamelCase(key), value]));
}
