// The settings of standard-version and commit-and-tag-version, which use the same format.
import { validateStandardVersionSettings } from '@commitpact/core';
import type { StandardVersionSettings, VersionUpdater } from '@commitpact/core';
import { isPlainObject } from '../../formats/data.ts';
import type { PlainObject } from '../../formats/data.ts';
import { getFileFormat, loadFormat } from '../../formats/index.ts';
import { semver } from '../../schemes/semver.ts';
import { toCamelCase } from '../command-line.ts';
import type { SettingsFiles } from '../model.ts';

/** The tools use the first of these files that exists. */
export const VERSIONRC_FILES = [
  '.versionrc',
  '.versionrc.cjs',
  '.versionrc.mjs',
  '.versionrc.json',
  '.versionrc.js',
];
/** If both keys have a setting, the last one wins. */
export const VERSIONRC_MANIFEST_KEYS = ['commit-and-tag-version', 'standard-version'];

const DEFAULT_PACKAGE_FILES = ['package.json', 'bower.json', 'manifest.json'];

/** The settings in package.json win over those in the file, as they do in both tools. */
export function mergeStandardVersionSettings(
  manifest: PlainObject,
  file: { name: string; exported: unknown } | undefined,
): StandardVersionSettings & PlainObject {
  const sources = VERSIONRC_MANIFEST_KEYS.filter((key) => manifest[key] !== undefined).map((key) =>
    readSettings(manifest[key], `"${key}" in package.json`),
  );
  if (file) {
    const { name, exported } = file;
    sources.unshift(
      readSettings(typeof exported === 'function' ? (exported as () => unknown)() : exported, name),
    );
  }
  return Object.assign({}, ...sources) as StandardVersionSettings & PlainObject;
}

/** Both tools read their settings like command-line flags, so `tag-prefix` means the same as `tagPrefix`. */
function readSettings(input: unknown, source: string): StandardVersionSettings {
  const settings = isPlainObject(input)
    ? Object.fromEntries(Object.entries(input).map(([key, value]) => [toCamelCase(key), value]))
    : input;
  return validateStandardVersionSettings(settings, source);
}

export interface CurrentVersionSources extends Pick<SettingsFiles, 'exists' | 'load'> {
  readText(file: string): Promise<string | undefined>;
  listTagNames(): Promise<readonly string[]>;
}

/** The version that the tool starts from: that of the first package file, or else the highest tag, or else 1.0.0. */
export async function findStandardVersionStart(
  { packageFiles = DEFAULT_PACKAGE_FILES, tagPrefix = 'v' }: StandardVersionSettings,
  sources: CurrentVersionSources,
): Promise<string> {
  for (const entry of packageFiles) {
    const { filename, type, updater } = typeof entry === 'string' ? { filename: entry } : entry;
    const text = await sources.readText(filename.replace(/^\.\//, ''));
    if (text === undefined) continue;
    const version = updater
      ? (await loadUpdater(updater, sources)).readVersion(text)
      : (await loadFormat(getFileFormat(filename, type)))(text)[0]?.version;
    if (version) return version.trim();
    break;
  }
  const versions = (await sources.listTagNames())
    .filter((name) => name.startsWith(tagPrefix))
    .flatMap((name) => semver.parse(name.slice(tagPrefix.length)) ?? []);
  return versions.sort((a, b) => semver.compare(b, a))[0]?.text ?? '1.0.0';
}

async function loadUpdater(
  updater: string | VersionUpdater,
  sources: CurrentVersionSources,
): Promise<VersionUpdater> {
  if (typeof updater === 'object') return updater;
  const file = ['', '.js', '/index.js']
    .map((suffix) => updater + suffix)
    .find((name) => sources.exists(name));
  return (await sources.load(file ?? updater)) as VersionUpdater;
}
