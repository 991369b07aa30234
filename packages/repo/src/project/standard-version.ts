import path from 'node:path';
import { validateStandardVersionSettings, listFolderAndParents } from '@commitpact/core';
import type { StandardVersionSettings } from '@commitpact/core';
import { isFile, loadModule, readManifestFromDisk, toDisplayPath } from '../load-module.ts';

const RELEASE_SETTINGS_FILES = [
  '.versionrc',
  '.versionrc.cjs',
  '.versionrc.json',
  '.versionrc.js',
  '.versionrc.mjs',
];
const MANIFEST_KEYS = ['standard-version', 'commit-and-tag-version'];

/** The settings of standard-version and commit-and-tag-version. They may be code, so they come from the disk. */
export function readStandardVersionSettings(top: string, folder: string): StandardVersionSettings {
  const manifest = readManifestFromDisk(path.join(top, folder));
  const layers = MANIFEST_KEYS.filter((key) => manifest[key] !== undefined).map((key) =>
    validateStandardVersionSettings(withCamelCase(manifest[key]), `"${key}" in package.json`),
  );
  const file = listFolderAndParents(folder)
    .flatMap((each) => RELEASE_SETTINGS_FILES.map((name) => path.join(top, each, name)))
    .find(isFile);
  if (file !== undefined) {
    const loaded = loadModule(file);
    const settings = typeof loaded === 'function' ? (loaded as () => unknown)() : loaded;
    layers.push(validateStandardVersionSettings(withCamelCase(settings), toDisplayPath(file)));
  }
  return Object.assign({}, ...layers) as StandardVersionSettings;
}

/** The tools read their settings as flags, so `tag-prefix` works as well as `tagPrefix`. */
function withCamelCase(settings: unknown): unknown {
  if (typeof settings !== 'object' || settings === null) return settings;
  const camelCase = (key: string): string =>
    key.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  return Object.fromEntries(Object.entries(settings).map(([key, value]) => [camelCase(key), value]));
}
