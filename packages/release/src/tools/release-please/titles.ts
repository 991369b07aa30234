// The title of the release pull request becomes the header of the release commit. A team can choose its own title.
import { escapeRegExp } from '@commitpact/core';
import { VERSION_PATTERN } from '../tool.ts';
import { RELEASE_HEADERS } from './headers.ts';

const PLACEHOLDER = /\$\{(version|scope|component|branch)\}/g;
const FIELDS: Readonly<Record<string, { pattern: string; sample: string }>> = {
  version: { pattern: VERSION_PATTERN, sample: '1.2.3' },
  scope: { pattern: String.raw`(?:\([\w./-]+\))?`, sample: '(main)' },
  component: { pattern: String.raw`(?: ?@?[\w./-]+)?`, sample: ' app' },
  branch: { pattern: String.raw`[\w./-]+`, sample: 'main' },
};

const isDefaultHeader = (header: string): boolean =>
  RELEASE_HEADERS.some((pattern) => pattern.test(header.replace(/ \(#\d+\)$/, '')));

/**
 * Turns a title such as `ship${component} ${version}` into the source of a regular expression.
 * It returns undefined for a title that is recognised anyway.
 */
export function convertTitleToPattern(title: string | undefined): string | undefined {
  if (!title?.includes('${version}')) return undefined;
  if (isDefaultHeader(title.replace(PLACEHOLDER, (_, name: string) => FIELDS[name]?.sample ?? '')))
    return undefined;
  const parts = title
    .split(PLACEHOLDER)
    .map((part, index) => (index % 2 === 1 ? FIELDS[part]?.pattern : escapeRegExp(part)));
  return String.raw`^${parts.join('')}(?: \(#\d+\))?$`;
}

export function isReleaseHeader(header: string, title: string | undefined): boolean {
  const pattern = convertTitleToPattern(title);
  return isDefaultHeader(header) || (pattern !== undefined && new RegExp(pattern).test(header));
}
