import { CommitpactError, formatList, memoize, getFileName } from '@commitpact/core';
import type { VersionOptions, VersionUpdater } from '@commitpact/core';
import type { SchemeName } from '../schemes/index.ts';
import type { VersionFormat } from './format.ts';
import { plainText, properties, pythonSource } from './text.ts';

/** By the name that an entry's `type` gives. Each parser loads only when its file is met. */
const FORMATS = {
  json: async () => (await import('./json.ts')).json,
  'openapi-json': async () => (await import('./json.ts')).openApiJson,
  yaml: async () => (await import('./yaml.ts')).yaml,
  openapi: async () => (await import('./yaml.ts')).openApiYaml,
  pubspec: async () => (await import('./yaml.ts')).pubspec,
  cargo: async () => (await import('./toml.ts')).cargo,
  python: async () => (await import('./toml.ts')).python,
  toml: async () => (await import('./toml.ts')).toml,
  maven: async () => (await import('./xml.ts')).maven,
  csproj: async () => (await import('./xml.ts')).csproj,
  gradle: async () => (await import('./gradle.ts')).gradle,
  properties: () => Promise.resolve(properties),
  'python-source': () => Promise.resolve(pythonSource),
  'plain-text': () => Promise.resolve(plainText),
} satisfies Record<string, () => Promise<VersionFormat>>;

export type FormatName = keyof typeof FORMATS;

export interface VersionFile {
  path: string;
  format: FormatName | VersionUpdater;
  /** For a file that was detected: whether it is a package's manifest, and no mere description. */
  isManifest?: boolean | undefined;
}

export const loadFormat = (name: FormatName): Promise<VersionFormat> => FORMATS[name]();

export const loadChangesets = (): Promise<typeof import('./changeset.ts')> => import('./changeset.ts');

export const loadNpmLock = async (folder: string): Promise<VersionFormat> =>
  (await import('./json.ts')).npmLock(folder);

/** The schemes of the formats that have their own. A plain text file may serve any ecosystem. */
const SCHEMES: Partial<Record<FormatName, readonly SchemeName[]>> = {
  cargo: ['semver'],
  pubspec: ['semver'],
  openapi: ['semver'],
  'openapi-json': ['semver'],
  python: ['pep440', 'dotted'],
  'python-source': ['pep440', 'dotted'],
  maven: ['maven'],
  gradle: ['maven'],
  properties: ['maven'],
};
const FOR_NPM = /(?:^|\/)(?:package|lerna|deno|jsr)\.jsonc?$/;

/** The schemes that a file's version may be in, the likeliest first. */
export function getVersionSchemes(
  { path, format }: VersionFile,
  { scheme }: VersionOptions,
): readonly SchemeName[] {
  if (scheme) return [scheme];
  if (FOR_NPM.test(path)) return ['semver'];
  return (typeof format === 'string' ? SCHEMES[format] : undefined) ?? ['dotted', 'pep440'];
}

/** The manifests of packages, in the order in which they are taken for the project's version. */
const MANIFESTS: readonly (readonly [RegExp, FormatName])[] = [
  [/^package\.json$/, 'json'],
  [/^(?:deno|jsr)\.jsonc?$|^composer\.json$/, 'json'],
  [/^Cargo\.toml$/, 'cargo'],
  [/^pyproject\.toml$/, 'python'],
  [/^pom\.xml$/, 'maven'],
  [/^build\.gradle(?:\.kts)?$/, 'gradle'],
  [/^gradle\.properties$/, 'properties'],
  [/\.(?:cs|fs|vb)proj$|^Directory\.Build\.props$/, 'csproj'],
  [/^pubspec\.yaml$/, 'pubspec'],
  [/^VERSION(?:\.txt)?$|^version\.txt$/, 'plain-text'],
];

/** Files that often have a version of their own beside the package's. */
const DESCRIPTIONS: readonly (readonly [RegExp, FormatName])[] = [
  [/^(?:manifest|bower)\.json$/, 'json'],
  [/^Chart\.yaml$/, 'yaml'],
  [/^(?:openapi|swagger)\.ya?ml$/, 'openapi'],
  [/^(?:openapi|swagger)\.json$/, 'openapi-json'],
];

const BY_ENDING: readonly (readonly [RegExp, FormatName])[] = [
  [/openapi.*\.ya?ml$/i, 'openapi'],
  [/openapi.*\.json$/i, 'openapi-json'],
  [/\.jsonc?$/, 'json'],
  [/\.ya?ml$/, 'yaml'],
  [/\.toml$/, 'toml'],
  [/\.py$/, 'python-source'],
  [/\.gradle(?:\.kts)?$/, 'gradle'],
  [/\.props$/, 'csproj'],
  [/\.properties$/, 'properties'],
  [/\.txt$|^\.?[^.]*$/, 'plain-text'],
];

const DETECTED = [...MANIFESTS, ...DESCRIPTIONS];
const ANY_DETECTED = new RegExp(DETECTED.map(([pattern]) => pattern.source).join('|'));

/** The version files among the names in a folder, the likeliest first. */
export const detectFormats = memoize(
  (names: ReadonlySet<string>): { name: string; format: FormatName; isManifest: boolean }[] => {
    const found = [...names].filter((name) => ANY_DETECTED.test(name));
    return DETECTED.flatMap(([pattern, format], index) =>
      found
        .filter((name) => pattern.test(name))
        .map((name) => ({ name, format, isManifest: index < MANIFESTS.length })),
    );
  },
);

/** The format of a file that a setting names. */
export function getFileFormat(file: string, type: string | undefined): FormatName {
  const byName = [...DETECTED, ...BY_ENDING].find(([pattern]) => pattern.test(getFileName(file)))?.[1];
  // The release tools have one type for all YAML and one for OpenAPI in either syntax.
  if ((type === 'yaml' && byName === 'pubspec') || (type === 'openapi' && file.endsWith('.json')))
    return type === 'yaml' ? 'pubspec' : 'openapi-json';
  const name = type === 'python' && byName === 'python-source' ? byName : (type ?? byName);
  if (name !== undefined && Object.hasOwn(FORMATS, name)) return name as FormatName;
  const problem =
    type === undefined
      ? `The format of the version file ${file} is unknown.`
      : `The version file ${file} has the unknown type "${type}".`;
  throw new CommitpactError(
    `${problem} Give the file an updater, or set its type to ${formatList(Object.keys(FORMATS), 'or')}.`,
  );
}
