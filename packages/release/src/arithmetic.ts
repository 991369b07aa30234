// Steps between versions, for every scheme.
import type { BumpLevel, VersionOptions } from '@commitpact/core';
import { getLevelRank, getAcceptedLevels } from './levels.ts';
import { compareNumbers } from './schemes/scheme.ts';
import type { Prerelease, Version } from './schemes/scheme.ts';

export type BumpProblem = 'missing' | 'backwards' | 'too-small' | 'too-large' | 'not-reset';

const PARTS = ['major', 'minor', 'patch'] as const;
const partAt = (index: number): BumpLevel => (index < 0 ? 'none' : (PARTS[index] ?? 'patch'));

export const getMajor = ({ numbers }: Version): number => numbers[0] ?? 0;

/** Positive if `later` may follow `earlier`. A plain text file may go from one scheme to another. */
export function compareVersions(later: Version, earlier: Version): number {
  if (later.scheme === earlier.scheme) return later.scheme.compare(later, earlier);
  for (const { scheme } of [later, earlier]) {
    const [a, b] = [scheme.parse(later.text), scheme.parse(earlier.text)];
    if (a && b) return scheme.compare(a, b);
  }
  return (
    compareNumbers(later.numbers, earlier.numbers) || Number(!later.prerelease) - Number(!earlier.prerelease)
  );
}

/** `version` for the file that has `like`: `1.3.0rc1` in pyproject.toml for `1.3.0-rc.1` in package.json. */
export function convertVersion(version: Version, like: Version): string | undefined {
  return version.scheme === like.scheme && version.numbers.length >= like.numbers.length
    ? version.text
    : like.scheme.format(version.numbers, version.prerelease, like);
}

/** Whether two files have the same version, each in its own spelling. */
export function isSameVersion(a: Version, b: Version): boolean {
  if (a.text === b.text) return true;
  const spells = (one: Version, other: Version): boolean => {
    const spelt = other.scheme.parse(convertVersion(one, other) ?? '');
    return spelt !== undefined && other.scheme.compare(spelt, other) === 0;
  };
  return compareNumbers(a.numbers, b.numbers) === 0 && (spells(a, b) || spells(b, a));
}

/** What is wrong with going `from` one version `to` another for a change of `level`, if anything. */
export function findBumpProblem(
  from: Version,
  to: Version,
  level: BumpLevel,
  options: VersionOptions,
): BumpProblem | undefined {
  const order = compareVersions(to, from);
  if (order < 0) return 'backwards';
  const steps = getAcceptedLevels(level, getMajor(from), options).map(getLevelRank);
  const isCovered = getLevelRank(prereleaseLevel(from)) >= Math.min(...steps);
  if (order === 0)
    return level === 'none' || options.required === false || (from.isSnapshot && isCovered)
      ? undefined
      : 'missing';
  if (to.scheme.nextNumbers || (from.epoch ?? 0) !== (to.epoch ?? 0)) return undefined;

  const step = getBumpBetween(from, to);
  if (!isCovered && getLevelRank(step) < Math.min(...steps)) return 'too-small';
  // In `1.2`, the last number is the smallest that can move.
  const finest = partAt(Math.max(from.numbers.length, to.numbers.length) - 1);
  if (!options.allowLarger && getLevelRank(step) > Math.max(...steps, getLevelRank(finest)))
    return 'too-large';
  return resetsLowerParts(from, to) ? undefined : 'not-reset';
}

/** The highest of major, minor and patch that differs. A fourth number counts as a patch. */
export function getBumpBetween(from: Version, to: Version): BumpLevel {
  const longer = from.numbers.length > to.numbers.length ? from : to;
  return partAt(
    longer.numbers.findIndex((_, index) => (from.numbers[index] ?? 0) !== (to.numbers[index] ?? 0)),
  );
}

/** A fourth number is often a build's, which never starts again. */
export function resetsLowerParts(from: Version, to: Version): boolean {
  const moved = PARTS.findIndex((part) => part === getBumpBetween(from, to));
  return moved < 0 || to.numbers.slice(moved + 1, PARTS.length).every((number) => number === 0);
}

/** The bump that a prerelease already stands for: `1.3.0-rc.1` is a minor. */
function prereleaseLevel({ prerelease, numbers, scheme }: Version): BumpLevel {
  if (!prerelease) return 'none';
  return scheme.nextNumbers ? 'major' : partAt(Math.max(0, numbers.findLastIndex(Boolean)));
}

/**
 * The versions that follow `from` for a change of `level`, smallest first. With `prerelease`, an
 * identifier or '' to keep the present one, they are prereleases.
 */
export function getNextVersions(
  from: Version,
  level: BumpLevel,
  options: VersionOptions,
  prerelease?: string,
): Version[] {
  const id = prerelease === '' ? (from.prerelease?.id ?? '') : prerelease;
  const first: Prerelease | undefined = id === undefined ? undefined : { id, count: 0 };
  const texts = getAcceptedLevels(level, getMajor(from), options).flatMap((step) => {
    const part = step === 'none' ? 'patch' : step;
    if (getLevelRank(prereleaseLevel(from)) < getLevelRank(part))
      return raised(from, part).map((numbers) => from.scheme.format(numbers, first, from));
    const restarted = from.scheme.format(from.numbers, first, from);
    const goesOn =
      id !== undefined && from.scheme.parse(restarted ?? '')?.prerelease?.id === from.prerelease?.id;
    return goesOn && from.prerelease?.count !== undefined ? countedUp(from.text) : restarted;
  });
  return [...new Set(texts)].flatMap((text) => from.scheme.parse(text ?? '') ?? []);
}

/** After `1.2`, some teams give a fix 1.2.1 and some 1.3. A single number stays one. */
function raised(from: Version, part: BumpLevel): number[][] {
  if (from.scheme.nextNumbers) return [from.scheme.nextNumbers(from)];
  const { numbers } = from;
  const wanted = PARTS.findIndex((each) => each === part);
  const places = wanted < numbers.length ? [wanted] : numbers.length === 1 ? [0] : [wanted, 1];
  return places.map((place) =>
    Array.from({ length: Math.max(numbers.length, place + 1) }, (_, index) =>
      index > place ? 0 : (numbers[index] ?? 0) + Number(index === place),
    ),
  );
}

const countedUp = (text: string): string =>
  text.replace(/(?<!\d)\d+$/, (digits) => String(Number(digits) + 1).padStart(digits.length, '0'));
