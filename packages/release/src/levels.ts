import { normalizeType } from '@commitpact/core';
import type { BumpLevel, Message, VersionOptions } from '@commitpact/core';

const LEVELS: readonly BumpLevel[] = ['none', 'patch', 'minor', 'major'];
const DEFAULT_BUMPS: Readonly<Record<string, BumpLevel>> = { feat: 'minor', fix: 'patch', perf: 'patch' };

export const getLevelRank = (level: BumpLevel): number => LEVELS.indexOf(level);

/** The bump that a message calls for. */
export function getBumpLevel(
  { type, isBreaking }: Pick<Message, 'type' | 'isBreaking'>,
  { bumps }: VersionOptions,
): BumpLevel {
  if (isBreaking) return 'major';
  if (type === undefined) return 'none';
  const lookUp = (table: typeof bumps, key: string): BumpLevel | undefined =>
    table && Object.hasOwn(table, key) ? table[key] : undefined;
  return (
    lookUp(bumps, type) ??
    lookUp(bumps, normalizeType(type)) ??
    lookUp(DEFAULT_BUMPS, normalizeType(type)) ??
    'none'
  );
}

/** The steps that honour `level` from a version with this major, smallest first. */
export function getAcceptedLevels(
  level: BumpLevel,
  major: number,
  { zeroMajor = 'either' }: VersionOptions,
): BumpLevel[] {
  if (major > 0 || zeroMajor === 'strict' || getLevelRank(level) <= getLevelRank('patch')) return [level];
  const shifted = level === 'major' ? 'minor' : 'patch';
  return zeroMajor === 'shift' ? [shifted] : [shifted, level];
}
