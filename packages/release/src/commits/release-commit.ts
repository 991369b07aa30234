// Recognises release commits. Some headers are always a release, such as `chore(release): 1.2.0`.
// Others, such as `chore: bump the version`, are a release only if the commit really changes the version.
import { AZURE_MERGE_PREFIX, RecentCache, escapeRegExp, once } from '@commitpact/core';
import type { Message, VersionOptions } from '@commitpact/core';
import { hasVersionChanged } from '../facts.ts';
import type { VersionedPackage } from '../facts.ts';
import { getBumpLevel } from '../levels.ts';
import { TOOLS } from '../tools/index.ts';
import { VERSION_PATTERN } from '../tools/tool.ts';
import { SQUASH_MARK } from './squash.ts';

/** The options of the version rule, together with what we read from the settings of standard-version. */
export interface ReleaseConventions extends VersionOptions {
  /** The setting `releaseCommitMessageFormat`, such as `chore(release): {{currentTag}}`. */
  format?: string | undefined;
}

export type ReleaseMessageKind =
  /** The header is that of a release. */
  | 'release'
  /** A release tool wrote the commit, but it need not change a version. An example is `docs(changeset): text`. */
  | 'tool'
  /** The header mentions a release or a version. Call `isReleaseConfirmed` to find out whether it is a release. */
  | 'possible';

const CI_MARKER = / ?(?:[[(](?:skip[ -]ci|ci[ -]skip|no ci|skip actions)[\])]|\*\*\*NO_CI\*\*\*)/gi;
const VERSION_IN_HEADER = new RegExp(String.raw`(?<![\w.])${VERSION_PATTERN}`, 'gi');
/** Matches words such as "release", "publish", "version bump" and "update the version". */
const RELEASE_WORDS =
  /\b(?:pre-?)?releas(?:e[sd]?|ing)\b|\bpublish(?:e[sd]|ing)?\b|\bversion[ -]?(?:bump|up)|\b(?:bump|update|set|increment|increase|raise|change|new|next)(?:e?d|s|ing)? (?:the |up )?(?:(?:package|npm|app|crate|project|major|minor|patch) )?versions?\b(?! of\b)|\bprepare (?:for )?v\d|: bump$/i;
const MAINTENANCE_TYPE = /chore|build|release|bump/i;

const joinPatterns = (patterns: readonly RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'), 'i');
const getToolReleasePattern = once(() => joinPatterns(TOOLS.flatMap(({ headers }) => headers)));
const getOtherToolPattern = once(() => joinPatterns(TOOLS.flatMap(({ otherHeaders = [] }) => otherHeaders)));
const patternsByFormat = new RecentCache<RegExp>(8);

/** Removes text such as `Merged PR 7: `, `[skip ci]` and `(#45)`. */
function removeHeaderMarkers(header: string): string {
  return header.replace(AZURE_MERGE_PREFIX, '').replace(CI_MARKER, '').trim().replace(SQUASH_MARK, '');
}

/** Returns undefined for an ordinary commit. */
export function classifyReleaseMessage(
  message: Message,
  conventions: ReleaseConventions,
): ReleaseMessageKind | undefined {
  const header = removeHeaderMarkers(message.header);
  if (matchesTeamConventions(message.header, header, conventions)) return 'release';
  // Most commits are a feat or a fix. They return here, so the hook does not compile the tools' patterns for them.
  if (getBumpLevel({ type: message.type, isBreaking: false }, {}) !== 'none') return undefined;
  if (getOtherToolPattern().test(header)) return 'tool';
  // A commit with a `Release-As:` footer only asks for a release. The release itself comes later.
  if (getToolReleasePattern().test(header))
    return getReleaseAsVersion(message) === undefined ? 'release' : 'tool';
  if (getBumpLevel(message, { bumps: conventions.bumps ?? {} }) !== 'none') return undefined;
  const hasReleaseWords = RELEASE_WORDS.test(header);
  const hasVersion = findVersionsInHeader(header).length > 0;
  // A header without a type must also mention a version. Otherwise "Release the lock" would look like a release.
  const isPossible =
    message.type === undefined
      ? (hasReleaseWords && (hasVersion || /version/i.test(header))) || (hasVersion && !hasOtherWords(header))
      : hasReleaseWords || hasVersion;
  return isPossible ? 'possible' : undefined;
}

/** False for a header that has only versions and symbols, such as `🔖 1.2.0` or `:bookmark: 1.2.0`. */
const hasOtherWords = (header: string): boolean =>
  /\p{L}/u.test(header.replace(VERSION_IN_HEADER, '').replace(/:\w+:/g, ''));

function matchesTeamConventions(
  fullHeader: string,
  header: string,
  { releasePattern, format, tagPrefix }: ReleaseConventions,
): boolean {
  if (releasePattern !== undefined && [fullHeader, header].some((text) => text.search(releasePattern) >= 0))
    return true;
  const formats = [format, tagPrefix && `${tagPrefix}%s`].filter(Boolean) as string[];
  return formats.some((text) => patternsByFormat.get(text, () => convertFormatToPattern(text)).test(header));
}

/** In a format, `{{currentTag}}` and `%s` are placeholders for the version. */
function convertFormatToPattern(format: string): RegExp {
  const parts = removeHeaderMarkers(format.split('\n')[0] ?? '').split(/\{\{currentTag\}\}|%s/);
  return new RegExp(`^${parts.map(escapeRegExp).join(VERSION_PATTERN)}$`, 'i');
}

/**
 * Decides whether a message of the kind `possible` is a release.
 * `packages` are the packages that the commit changes. The list is empty if there are no versions to look at.
 */
export function isReleaseConfirmed(message: Message, packages: readonly VersionedPackage[]): boolean {
  const header = removeHeaderMarkers(message.header);
  const versionsInHeader = findVersionsInHeader(header);
  const hasReleaseWords = RELEASE_WORDS.test(header);
  const looksLikeRelease = hasReleaseWords && MAINTENANCE_TYPE.test(message.type ?? 'chore');
  const hasReleaseScope = message.scope === 'release';
  // A project may keep its version only in tags. Then the header is all that we have.
  if (packages.length === 0) return looksLikeRelease && (versionsInHeader.length > 0 || hasReleaseScope);
  // `chore(release): publish 1.3.0` is a release even if the author forgot to write 1.3.0 into the files.
  const announced = versionsInHeader.at(-1);
  if (
    looksLikeRelease &&
    hasReleaseScope &&
    announced &&
    packages.every(({ main }) => main.before.version?.text !== announced)
  )
    return true;
  return packages.some(
    ({ main }) =>
      hasVersionChanged(main) &&
      (hasReleaseWords || versionsInHeader.includes(main.after.version?.text ?? '')),
  );
}

/** Returns the versions from left to right. In `bump: version 1.2.3 → 1.3.0`, the new version is the last one. */
export function findVersionsInHeader(header: string): string[] {
  return (header.match(VERSION_IN_HEADER) ?? []).map((text) => text.replace(/^v|\.$/gi, ''));
}

/** Returns the version in release-please's footer, such as `Release-As: 2.0.0`. */
export function getReleaseAsVersion({ lines }: Message): string | undefined {
  return lines.map((line) => /^release-as: *v?(\d\S*) *$/i.exec(line)?.[1]).find(Boolean);
}
