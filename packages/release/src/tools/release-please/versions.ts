// Computes the next version as release-please does. It differs from semver: 1.2.3-rc.1 and a fix give 1.2.4-rc.1.
import type { BumpLevel } from '@commitpact/core';

export const VERSIONINGS = [
  'default',
  'prerelease',
  'always-bump-patch',
  'always-bump-minor',
  'always-bump-major',
] as const;

export interface PleaseVersioning {
  versioning: (typeof VERSIONINGS)[number];
  /** Below 1.0.0, a breaking change is a minor bump. */
  bumpsMinorPreMajor: boolean;
  /** Below 1.0.0, a feature is a patch. */
  bumpsPatchPreMajor: boolean;
  isPrerelease: boolean;
  prereleaseType: string | undefined;
}

export interface PleaseVersion {
  text: string;
  numbers: readonly number[];
  prerelease: string | undefined;
  build: string | undefined;
}

const NUMBER_LEVELS: readonly BumpLevel[] = ['major', 'minor', 'patch'];

function createVersion(numbers: readonly number[], prerelease?: string, build?: string): PleaseVersion {
  const text = `${numbers.join('.')}${prerelease ? `-${prerelease}` : ''}${build ? `+${build}` : ''}`;
  return { text, numbers, prerelease, build };
}

/** The version may be anywhere in the text, as in `v1.2.3`. */
export function parseVersion(text: string): PleaseVersion | undefined {
  const match = /(?<!\d)(\d+)\.(\d+)\.(\d+)(?:-([^+]+))?(?:\+(.*))?/.exec(text);
  return match ? createVersion(match.slice(1, 4).map(Number), match[4], match[5]) : undefined;
}

/** The level of every release, with a setting such as `always-bump-patch`. */
export const getFixedLevel = ({ versioning }: PleaseVersioning): BumpLevel | undefined =>
  NUMBER_LEVELS.find((level) => versioning === `always-bump-${level}`);

/** The level of the first number that differs. It is undefined if only the prerelease differs. */
export const getChangedLevel = (from: PleaseVersion, to: PleaseVersion): BumpLevel | undefined =>
  NUMBER_LEVELS.find((_, index) => from.numbers[index] !== to.numbers[index]);

/** `commitLevel` is the highest level of the commits. A release is always at least a patch. */
export function bumpVersion(
  from: PleaseVersion,
  commitLevel: BumpLevel,
  settings: PleaseVersioning,
): PleaseVersion {
  const { numbers, prerelease, build } = from;
  const position = NUMBER_LEVELS.indexOf(
    getFixedLevel(settings) ?? applyPreMajor(from, commitLevel, settings),
  );
  const bumped = numbers.map((number, index) =>
    index < position ? number : index === position ? number + 1 : 0,
  );
  if (settings.versioning !== 'prerelease') return createVersion(bumped, prerelease, build);

  // 1.3.0-rc.1 already stands for a minor bump, so one more feature only increases its counter.
  const hasBump = prerelease !== undefined && numbers.slice(position + 1).every((number) => number === 0);
  if (!settings.isPrerelease) return createVersion(hasBump ? numbers : bumped);
  return hasBump
    ? createVersion(numbers, increaseCounter(prerelease), build)
    : createVersion(bumped, prerelease ?? settings.prereleaseType, build);
}

function applyPreMajor(
  { numbers: [major] }: PleaseVersion,
  level: BumpLevel,
  settings: PleaseVersioning,
): BumpLevel {
  if (level === 'major') return major === 0 && settings.bumpsMinorPreMajor ? 'minor' : 'major';
  if (level === 'minor') return major === 0 && settings.bumpsPatchPreMajor ? 'patch' : 'minor';
  return 'patch';
}

/** `rc` becomes `rc.1`, and `beta09` becomes `beta10`. */
function increaseCounter(prerelease: string): string {
  if (!/\d/.test(prerelease)) return `${prerelease}.1`;
  return prerelease.replace(/\d+(?=\D*$)/, (digits) =>
    String(Number(digits) + 1).padStart(digits.length, '0'),
  );
}
