// Recognises the git tags that mark a release or a prerelease.
import { escapeRegExp, getFileName } from '@commitpact/core';
import type { VersionedPackage } from './facts.ts';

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
