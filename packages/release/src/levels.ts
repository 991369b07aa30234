// Says which level of bump (patch, minor or major) a commit message requires.
import { normalizeType } from '@commitpact/core';
import type { BumpLevel, Message, VersionOptions } from '@commitpact/core';

const LEVELS: readonly BumpLevel[] = ['none', 'patch', 'minor', 'major'];
const DEFAULT_BUMPS: Readonly<Record<string, BumpLevel>> = { feat: 'minor', fix: 'patch', perf: 'patch' };

/** A larger bump has a higher rank. */
export const getLevelRank = (level: BumpLevel): number => LEVELS.indexOf(level);

/** The option `bumps` is tried with the type as it is written (`✨ feat`), and then with its plain word (`feat`). */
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

/**
 * Returns the bumps that are correct for a change of `level`, smallest first. `major` is the first number of the
 * current version. Below 1.0.0, the option `zeroMajor` may allow a bump that is one level smaller.
 */
export function getAcceptedLevels(
  level: BumpLevel,
  major: number,
  { zeroMajor = 'either' }: VersionOptions,
): BumpLevel[] {
  if (major > 0 || zeroMajor === 'strict' || getLevelRank(level) <= getLevelRank('patch')) return [level];
  const lowerLevel = level === 'major' ? 'minor' : 'patch';
  return zeroMajor === 'shift' ? [lowerLevel] : [lowerLevel, level];
}
