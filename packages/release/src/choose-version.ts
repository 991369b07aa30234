// The versions that meet a requirement: what `commitpact bump` and the prompt write.
import { CommitpactError } from '@commitpact/core';
import type { VersionOptions } from '@commitpact/core';
import { compareVersions, getNextVersions } from './arithmetic.ts';
import type { Version } from './schemes/scheme.ts';
import type { VersionRequirement } from './strategies/strategy.ts';
import { findRequirementProblem, suggestVersions } from './check-requirement.ts';

export interface VersionRequest {
  /** The identifier of a prerelease, or '' for the present one. */
  prerelease?: string | undefined;
  /** A version, or `major`, `minor` or `patch`. */
  releaseAs?: string | undefined;
}

/** Undefined where the version needs no setting. */
export function chooseVersion(
  given: VersionRequirement,
  options: VersionOptions,
  { prerelease, releaseAs }: VersionRequest,
): Version | undefined {
  // Who asks for a bump wants one, also where it is optional.
  const requirement = { ...given, isOptional: false };
  const strict = { ...options, required: true };
  const { main } = requirement.pkg;
  const [from, staged] = [main.before.version, main.after.version];
  if (!from || !staged) return undefined;
  if (requirement.kind === 'frozen') return from;
  const fits = (version: Version): boolean => !findRequirementProblem(requirement, from, version, strict);
  const hasMoved = compareVersions(staged, from) !== 0;
  const level = (['major', 'minor', 'patch'] as const).find((each) => each === releaseAs);
  // A SNAPSHOT stays one until it is released.
  const id = prerelease ?? (from.isSnapshot && requirement.kind !== 'release' ? '' : undefined);
  const next = (): Version | undefined =>
    getNextVersions(
      from,
      level ?? requirement.minimum,
      level ? { zeroMajor: 'strict' } : options,
      id === '' ? (staged.prerelease?.id ?? id) : id,
    )[0];

  if (releaseAs === undefined) {
    // What is staged may be an earlier run's, or the user's own choice.
    const isAsAsked =
      prerelease === undefined || (staged.prerelease && staged.prerelease.id === next()?.prerelease?.id);
    if ((hasMoved || from.isSnapshot) && isAsAsked && fits(staged)) return staged;
    if (requirement.minimum === 'none' && requirement.kind !== 'release') return hasMoved ? from : undefined;
    if (requirement.exact && prerelease === undefined) return requirement.exact;
  }

  const version = releaseAs !== undefined && !level ? from.scheme.parse(releaseAs) : next();
  if (!version)
    throw new CommitpactError(
      releaseAs === undefined || level
        ? `"${prerelease}" is not a valid prerelease id for ${main.path}. Use a word such as alpha, beta or rc.`
        : `--release-as ${releaseAs} is not a valid version. Use a version such as 1.3.0, or use major, minor or patch.`,
    );
  if (fits(version)) return version;
  throw new CommitpactError(
    `The version rule would reject the change from ${from.text} to ${version.text} in ${main.path}. Choose a version that it accepts, such as ${suggestVersions(requirement, from, { ...from, prerelease: undefined }, strict).at(-1)?.text}.`,
  );
}
