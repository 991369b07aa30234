// Whether a message is that of a release: for certain by its header, or provided that it moves the version.
import { AZURE_MERGE_PREFIX, RecentCache, escapeRegExp, once } from '@commitpact/core';
import type { Message, VersionOptions } from '@commitpact/core';
import { hasVersionChanged } from '../facts.ts';
import type { VersionedPackage } from '../facts.ts';
import { getBumpLevel } from '../levels.ts';
import { TOOLS } from '../tools/index.ts';
import { VERSION_PATTERN } from '../tools/tool.ts';
import { SQUASH_MARK } from './squash.ts';

/** The options, and what standard-version's settings add to them. */
export interface ReleaseConventions extends VersionOptions {
  /** Its `releaseCommitMessageFormat`. */
  format?: string | undefined;
}

/** `tool` is a release tool's commit that need not move a version, such as Changesets' `docs(changeset):`. */
export type ReleaseMessageKind = 'release' | 'tool' | 'possible';

const CI_MARKER = / ?(?:[[(](?:skip[ -]ci|ci[ -]skip|no ci|skip actions)[\])]|\*\*\*NO_CI\*\*\*)/gi;
const NAMED = new RegExp(String.raw`(?<![\w.])${VERSION_PATTERN}`, 'gi');
const SPEAKS_OF_RELEASE =
  /\b(?:pre-?)?releas(?:e[sd]?|ing)\b|\bpublish(?:e[sd]|ing)?\b|\bversion[ -]?(?:bump|up)|\b(?:bump|update|set|increment|increase|raise|change|new|next)(?:e?d|s|ing)? (?:the |up )?(?:(?:package|npm|app|crate|project|major|minor|patch) )?versions?\b(?! of\b)|\bprepare (?:for )?v\d|: bump$/i;
const HOUSEKEEPING = /chore|build|release|bump/i;

const anyOf = (patterns: readonly RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'), 'i');
const releaseHeaders = once(() => anyOf(TOOLS.flatMap(({ headers }) => headers)));
const otherHeaders = once(() => anyOf(TOOLS.flatMap(({ otherHeaders = [] }) => otherHeaders)));
const teamPatterns = new RecentCache<RegExp>(8);

/** Without what a host and a CI service's marker add. */
function bare(header: string): string {
  return header.replace(AZURE_MERGE_PREFIX, '').replace(CI_MARKER, '').trim().replace(SQUASH_MARK, '');
}

export function classifyReleaseMessage(
  message: Message,
  habits: ReleaseConventions,
): ReleaseMessageKind | undefined {
  const header = bare(message.header);
  if (isTeamsOwn(message.header, header, habits)) return 'release';
  // Most commits end here, and so a hook compiles no tool's pattern for them.
  if (getBumpLevel({ type: message.type, isBreaking: false }, {}) !== 'none') return undefined;
  if (otherHeaders().test(header)) return 'tool';
  if (releaseHeaders().test(header)) return getReleaseAsVersion(message) === undefined ? 'release' : 'tool';
  if (getBumpLevel(message, habits) !== 'none') return undefined;
  const [speaks, names] = [SPEAKS_OF_RELEASE.test(header), findVersionsInHeader(header).length > 0];
  // Without a type, "Release the lock" is told from a release only by a version.
  const isPossible =
    message.type === undefined ? speaks && (names || /version/i.test(header)) : speaks || names;
  return isPossible ? 'possible' : undefined;
}

function isTeamsOwn(
  whole: string,
  header: string,
  { releasePattern, format, tagPrefix }: ReleaseConventions,
): boolean {
  if (releasePattern !== undefined && [whole, header].some((text) => text.search(releasePattern) >= 0))
    return true;
  const forms = [format, tagPrefix && `${tagPrefix}%s`].filter(Boolean) as string[];
  return forms.some((form) => teamPatterns.get(form, () => patternOf(form)).test(header));
}

function patternOf(format: string): RegExp {
  const parts = bare(format.split('\n')[0] ?? '').split(/\{\{currentTag\}\}|%s/);
  return new RegExp(`^${parts.map(escapeRegExp).join(VERSION_PATTERN)}$`, 'i');
}

/** Whether a `possible` claim holds. `units` are those of its change, and empty where there is none to see. */
export function isReleaseConfirmed(message: Message, units: readonly VersionedPackage[]): boolean {
  const header = bare(message.header);
  const named = findVersionsInHeader(header);
  const speaks = SPEAKS_OF_RELEASE.test(header);
  const isHousekeeping = speaks && HOUSEKEEPING.test(message.type ?? 'chore');
  // A project that keeps its version in tags alone has nothing to move.
  if (units.length === 0) return isHousekeeping && (named.length > 0 || message.scope === 'release');
  // This one announces a version that the files should have got.
  const last = named.at(-1);
  if (
    isHousekeeping &&
    message.scope === 'release' &&
    last &&
    units.every(({ main }) => main.before.version?.text !== last)
  )
    return true;
  return units.some(
    ({ main }) => hasVersionChanged(main) && (speaks || named.includes(main.after.version?.text ?? '')),
  );
}

/** In the order in which they stand, so the new one is last. */
export function findVersionsInHeader(header: string): string[] {
  return (header.match(NAMED) ?? []).map((text) => text.replace(/^v|\.$/gi, ''));
}

/** The version that release-please's footer asks for. */
export function getReleaseAsVersion({ lines }: Message): string | undefined {
  return lines.map((line) => /^release-as: *v?(\d\S*) *$/i.exec(line)?.[1]).find(Boolean);
}
