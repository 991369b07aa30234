// Recognises the git tags that mark a release or a prerelease.
import { escapeRegExp, getFileName } from '@commitpact/core';
import type { VersionedPackage } from './facts.ts';
import { dotted } from './schemes/dotted.ts';
import type { Version } from './schemes/scheme.ts';

/** The suffix of a prerelease in any scheme, such as `-rc.1` or `b2`. `.post1` and `.Final` are not prereleases. */
const PRERELEASE_SUFFIX = /^(?:-|[._]?(?:a|b|rc|cr|m|alpha|beta|dev|pre)(?:[._]?\d|$))/i;

export type TagKind = 'release' | 'prerelease';

/**
 * Returns a function that classifies a tag. Without `tagPrefix`, a release tag looks like `v1.2.3` or `1.2.3`.
 * For a package in a workspace, it may also look like `name@1.2.3`, `name-v1.2.3`, `name-1.2.3` or `name/v1.2.3`.
 */
export function createTagClassifier(
  tagPrefix: string | undefined,
  pkg?: Pick<VersionedPackage, 'name' | 'folder'>,
): (tag: string) => TagKind | undefined {
  const names = pkg?.name === undefined ? [] : [pkg.name, getFileName(pkg.name), getFileName(pkg.folder)];
  const prefixes = [
    tagPrefix === undefined ? 'v?' : escapeRegExp(tagPrefix),
    ...names.map((name) => `${escapeRegExp(name)}[@/-]v?`),
  ];
  const pattern = new RegExp(String.raw`^(?:${prefixes.join('|')})\d+(?:\.\d+){1,3}(?!\.?\d)(.*)`);
  return (tag) => {
    const suffix = pattern.exec(tag)?.[1];
    if (suffix === undefined) return undefined;
    return PRERELEASE_SUFFIX.test(suffix) ? 'prerelease' : 'release';
  };
}

/** The tag of a final release, such as `v1.2.3` or `app@1.2.3`. */
export interface ReleaseTag {
  name: string;
  /** The text before the version, such as `v` or `app@`. */
  prefix: string;
  /** The numbers of the version. A suffix such as `+build.5` is left out. */
  version: Version;
}

/** A prefix, two to four numbers, and a suffix that does not make a prerelease. */
const RELEASE_TAG =
  /^(.*?)(?<!\d|\d\.)(\d+(?:\.\d+){1,3})(?:\+[\w.-]+|\.post\d+|[.-](?:final|release|ga))?$/i;

/** Returns undefined for a prerelease, and for a tag that has no version. The prefix may be any text. */
export function parseReleaseTag(name: string): ReleaseTag | undefined {
  const [, prefix = '', numbers = ''] = RELEASE_TAG.exec(name) ?? [];
  const version = dotted.parse(numbers);
  return version && { name, prefix, version };
}

/** Returns a function that is true for a tag that moves, as `v1.2` does with each release such as `v1.2.3`. */
export function createFloatingTagTest(allTags: readonly ReleaseTag[]): (tag: ReleaseTag) => boolean {
  const getMinorName = ({ prefix, version }: ReleaseTag): string =>
    prefix + version.numbers.slice(0, 2).join('.');
  const minorNames = new Set(allTags.filter(({ version }) => version.numbers.length > 2).map(getMinorName));
  return (tag) => tag.version.numbers.length === 2 && minorNames.has(getMinorName(tag));
}

/**
 * True if the version looks like a date. A short year counts only if the version has the year and the month in which
 * the commit was made, or has a month such as `04`. Otherwise 24.10.0 may be an ordinary version.
 */
export function isCalendarTag({ version }: ReleaseTag, commitDate: Date): boolean {
  const [year = 0, month] = version.numbers;
  return (
    year >= 2000 ||
    /^\d\d\.0\d/.test(version.text) ||
    (year === commitDate.getUTCFullYear() % 100 && month === commitDate.getUTCMonth() + 1)
  );
}

/** True for the prefix of a tag that names no package. */
export const isProjectPrefix = (prefix: string, tagPrefix: string | undefined): boolean =>
  tagPrefix === undefined ? prefix === '' || prefix === 'v' : prefix === tagPrefix;

/** Returns `app` for the prefixes `app@`, `app-v` and `app/v`. */
export const getNameInPrefix = (prefix: string): string | undefined =>
  /^(.+?)(?:--|[@/_-])v?$/.exec(prefix)?.[1];

/** Finds the package that a tag calls `name`. A short name, such as `ui` for `@acme/ui`, must fit only one package. */
export function findNamedPackage<Package extends Pick<VersionedPackage, 'name' | 'folder'>>(
  name: string,
  packages: readonly Package[],
): Package | undefined {
  const exact = packages.find((pkg) => pkg.name === name) ?? packages.find(({ folder }) => folder === name);
  if (exact) return exact;
  const matches = packages.filter((pkg) => [pkg.name ?? '', pkg.folder].map(getFileName).includes(name));
  return matches.length === 1 ? matches[0] : undefined;
}
