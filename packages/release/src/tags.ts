import { escapeRegExp, getFileName } from '@commitpact/core';
import type { VersionedPackage } from './facts.ts';

/** A suffix that comes before the release, in any scheme. `.post1` and `.Final` do not. */
const PRERELEASE = /^(?:-|[._]?(?:a|b|rc|cr|m|alpha|beta|dev|pre)(?:[._]?\d|$))/i;

export type TagKind = 'release' | 'prerelease';

/**
 * Tells release tags from others. Without a prefix, they are `v1.2.3` and `1.2.3`. A package among
 * several also has the tools' `name@1.2.3`, `name-v1.2.3`, `name-1.2.3` and `name/v1.2.3`.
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
    return suffix === undefined ? undefined : PRERELEASE.test(suffix) ? 'prerelease' : 'release';
  };
}
