// Compares versions, measures the bump between two of them, and computes the next one. It works for every scheme.
import type { BumpLevel, VersionOptions } from '@commitpact/core';
import { getAcceptedLevels, getLevelRank } from './levels.ts';
import { compareNumbers } from './schemes/scheme.ts';
import type { Prerelease, Version } from './schemes/scheme.ts';

/** `not-reset` means that a lower number did not go back to zero, as in 1.2.3 to 1.3.3. */
export type BumpProblem = 'missing' | 'backwards' | 'too-small' | 'too-large' | 'not-reset';

/** The level that each number of a version belongs to. */
const NUMBER_LEVELS: readonly BumpLevel[] = ['major', 'minor', 'patch'];

/** A fourth or later number counts as a patch. The index -1, from a search that found nothing, gives `none`. */
const getLevelAtIndex = (index: number): BumpLevel =>
  index < 0 ? 'none' : (NUMBER_LEVELS[index] ?? 'patch');

export const getMajor = ({ numbers }: Version): number => numbers[0] ?? 0;

/**
 * Returns a positive number if `later` is the higher version, and zero if both are equal.
 * The schemes may differ, because a plain text file can change from one scheme to another.
 */
export function compareVersions(later: Version, earlier: Version): number {
  if (later.scheme === earlier.scheme) return later.scheme.compare(later, earlier);
  for (const { scheme } of [later, earlier]) {
    const laterInScheme = scheme.parse(later.text);
    const earlierInScheme = scheme.parse(earlier.text);
    if (laterInScheme && earlierInScheme) return scheme.compare(laterInScheme, earlierInScheme);
  }
  // No scheme can parse both. If the numbers are equal, a final release is higher than a prerelease.
  return (
    compareNumbers(later.numbers, earlier.numbers) || Number(!later.prerelease) - Number(!earlier.prerelease)
  );
}

/**
 * Writes `version` in the scheme and style of `model`.
 * For example, `1.3.0-rc.1` from package.json becomes `1.3.0rc1` for pyproject.toml.
 */
export function convertVersion(version: Version, model: Version): string | undefined {
  return version.scheme === model.scheme && version.numbers.length >= model.numbers.length
    ? version.text
    : model.scheme.format(version.numbers, version.prerelease, model);
}

/** True if both mean the same version, even if they are written differently, as `1.3.0-rc.1` and `1.3.0rc1` are. */
export function isSameVersion(a: Version, b: Version): boolean {
  if (a.text === b.text) return true;
  const canConvertTo = (source: Version, target: Version): boolean => {
    const converted = target.scheme.parse(convertVersion(source, target) ?? '');
    return converted !== undefined && target.scheme.compare(converted, target) === 0;
  };
  return compareNumbers(a.numbers, b.numbers) === 0 && (canConvertTo(a, b) || canConvertTo(b, a));
}

/** Checks a change of the version against the required `level`. Returns undefined if the change is correct. */
export function findBumpProblem(
  from: Version,
  to: Version,
  level: BumpLevel,
  options: VersionOptions,
): BumpProblem | undefined {
  const order = compareVersions(to, from);
  if (order < 0) return 'backwards';
  const acceptedRanks = getAcceptedLevels(level, getMajor(from), options).map(getLevelRank);
  const lowestRank = Math.min(...acceptedRanks);
  const isCoveredByPrerelease = getLevelRank(getPrereleaseLevel(from)) >= lowestRank;
  if (order === 0) {
    const canStay =
      level === 'none' || options.required === false || (from.isSnapshot && isCoveredByPrerelease);
    return canStay ? undefined : 'missing';
  }
  // A bump has no size if the numbers are a date, or if they belong to different epochs.
  if (to.scheme.getNextNumbers || (from.epoch ?? 0) !== (to.epoch ?? 0)) return undefined;

  const actualRank = getLevelRank(getBumpBetween(from, to));
  if (!isCoveredByPrerelease && actualRank < lowestRank) return 'too-small';
  // A version such as `1.2` has no patch number, so a minor bump is not too large for a fix.
  const smallestPossibleLevel = getLevelAtIndex(Math.max(from.numbers.length, to.numbers.length) - 1);
  const highestRank = Math.max(...acceptedRanks, getLevelRank(smallestPossibleLevel));
  if (!options.allowLarger && actualRank > highestRank) return 'too-large';
  return resetsLowerParts(from, to) ? undefined : 'not-reset';
}

/** Returns the level of the first number that differs. For 1.2.3 and 1.3.0, that is `minor`. */
export function getBumpBetween(from: Version, to: Version): BumpLevel {
  const longer = from.numbers.length > to.numbers.length ? from : to;
  return getLevelAtIndex(
    longer.numbers.findIndex((_, index) => (from.numbers[index] ?? 0) !== (to.numbers[index] ?? 0)),
  );
}

/**
 * True if the numbers after the bumped one are zero, as in 1.2.3 to 1.3.0.
 * A fourth number is not checked, because it is often a build number that is never reset.
 */
export function resetsLowerParts(from: Version, to: Version): boolean {
  const bumpedIndex = NUMBER_LEVELS.indexOf(getBumpBetween(from, to));
  return (
    bumpedIndex < 0 || to.numbers.slice(bumpedIndex + 1, NUMBER_LEVELS.length).every((number) => number === 0)
  );
}

/** Returns the bump that a prerelease already contains. For example, `1.3.0-rc.1` contains a minor bump. */
function getPrereleaseLevel({ prerelease, numbers, scheme }: Version): BumpLevel {
  if (!prerelease) return 'none';
  return scheme.getNextNumbers ? 'major' : getLevelAtIndex(Math.max(0, numbers.findLastIndex(Boolean)));
}

/**
 * Returns the versions that may follow `from` for a change of `level`, smallest first.
 * To get prereleases, pass an id such as `beta` as `prereleaseId`. Pass '' to keep the id of `from`.
 */
export function getNextVersions(
  from: Version,
  level: BumpLevel,
  options: VersionOptions,
  prereleaseId?: string,
): Version[] {
  const { scheme } = from;
  const id = prereleaseId === '' ? (from.prerelease?.id ?? '') : prereleaseId;
  const firstPrerelease: Prerelease | undefined = id === undefined ? undefined : { id, count: 0 };
  const texts = getAcceptedLevels(level, getMajor(from), options).flatMap((acceptedLevel) => {
    const bump = acceptedLevel === 'none' ? 'patch' : acceptedLevel;
    if (getLevelRank(getPrereleaseLevel(from)) < getLevelRank(bump))
      return bumpNumbers(from, bump).map((numbers) => scheme.format(numbers, firstPrerelease, from));
    // `from` is a prerelease that already contains the bump, so only its suffix changes.
    const withNewSuffix = scheme.format(from.numbers, firstPrerelease, from);
    const hasSameId =
      id !== undefined && scheme.parse(withNewSuffix ?? '')?.prerelease?.id === from.prerelease?.id;
    return hasSameId && from.prerelease?.count !== undefined ? incrementLastNumber(from.text) : withNewSuffix;
  });
  return [...new Set(texts)].flatMap((text) => scheme.parse(text ?? '') ?? []);
}

/** Returns the numbers of each version that a bump of `level` can lead to. */
function bumpNumbers(from: Version, level: BumpLevel): number[][] {
  if (from.scheme.getNextNumbers) return [from.scheme.getNextNumbers(from)];
  const { numbers } = from;
  const bumpAt = (bumpedIndex: number): number[] =>
    Array.from({ length: Math.max(numbers.length, bumpedIndex + 1) }, (_, index) =>
      index > bumpedIndex ? 0 : (numbers[index] ?? 0) + Number(index === bumpedIndex),
    );
  const levelIndex = NUMBER_LEVELS.indexOf(level);
  if (levelIndex < numbers.length) return [bumpAt(levelIndex)];
  // A version that is a single number stays a single number.
  if (numbers.length === 1) return [bumpAt(0)];
  // For a fix after `1.2`, some teams write 1.2.1 and others write 1.3.
  return [bumpAt(levelIndex), bumpAt(1)];
}

/** Keeps leading zeros, so `rc01` becomes `rc02`. */
const incrementLastNumber = (text: string): string =>
  text.replace(/(?<!\d)\d+$/, (digits) => String(Number(digits) + 1).padStart(digits.length, '0'));
