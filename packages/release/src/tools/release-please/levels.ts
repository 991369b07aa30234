// Says which bump release-please gives to an entry, and which entries the author of a message means.
import { getHeader, normalizeType } from '@commitpact/core';
import type { BumpLevel } from '@commitpact/core';
import { getHighestLevel } from '../../levels.ts';
import type { MeantMessage } from '../model.ts';
import { parseMessage, splitMessages } from './entries.ts';
import type { PleaseEntry } from './entries.ts';
import type { PleasePackage } from './settings.ts';
import { getFixedLevel } from './versions.ts';

/** release-please makes a release only if the changelog would show at least one entry. */
export function isShown(
  { type, scope, isBreaking, hasMark, releaseAs }: PleaseEntry,
  { sections }: PleasePackage,
): boolean {
  if (isBreaking || hasMark || !sections || /^\w*@?\d+\.\d+\.\w/.test(releaseAs ?? '')) return true;
  const section = sections.find(
    (each) => each.type === type.toLowerCase() && (!each.scope || each.scope === scope),
  );
  return section !== undefined && !section.hidden;
}

/** A hidden feature starts no release. It still counts as minor, because it makes the next release a minor one. */
function getEntryLevel(entry: PleaseEntry, pkg: PleasePackage): BumpLevel {
  const fixedLevel = getFixedLevel(pkg);
  if (!fixedLevel && entry.isBreaking) return 'major';
  if (!fixedLevel && (entry.type === 'feat' || entry.type === 'feature')) return 'minor';
  // `Release-As:` names a version and not a level. The version rule and the forecast read it separately.
  return isShown({ ...entry, releaseAs: undefined }, pkg) ? (fixedLevel ?? 'patch') : 'none';
}

export const getEntriesLevel = (
  entries: readonly PleaseEntry[],
  packages: readonly PleasePackage[],
): BumpLevel => getHighestLevel(packages.flatMap((pkg) => entries.map((entry) => getEntryLevel(entry, pkg))));

/** The header is taken as commitpact reads it. The further messages in the body are taken as release-please reads them. */
export function listMeantEntries({ type = '', scope, isBreaking, lines = [] }: MeantMessage): PleaseEntry[] {
  const ownEntries = [type, normalizeType(type)].map((spelling) => ({ type: spelling, scope, isBreaking }));
  if (!lines.some((line) => line.includes(':'))) return ownEntries;
  // The real header may be one that the parser cannot read.
  const [first = '', ...further] = splitMessages(['chore: header', ...lines].join('\n'));
  const furtherEntries = further.flatMap((message) => {
    const entries = parseMessage(message);
    // If the parser drops a further message because of its body, the author still means its header.
    return entries.length > 0 ? entries : parseMessage(getHeader(message));
  });
  return [...ownEntries, ...parseMessage(first).slice(0, -1), ...furtherEntries];
}
