// Chooses the version that `commitpact bump` and the prompt write.
import { CommitpactError } from '@commitpact/core';
import type { VersionOptions } from '@commitpact/core';
import { compareVersions, getNextVersions } from './arithmetic.ts';
import { findRequirementProblem, suggestVersions } from './check-requirement.ts';
import type { Version } from './schemes/scheme.ts';
import type { VersionRequirement } from './strategies/strategy.ts';

export interface VersionRequest {
  /** The id of a prerelease, such as `beta`. An empty string keeps the current id. */
  prerelease?: string | undefined;
  /** A version such as `1.3.0`, or one of `major`, `minor` and `patch`. */
  releaseAs?: string | undefined;
}

/**
 * Returns a version that meets the requirement, or undefined if there is nothing to write.
 * Throws if the user asked for a version that is invalid, or that the version rule would reject.
 */
export function chooseVersion(
  originalRequirement: VersionRequirement,
  options: VersionOptions,
  { prerelease, releaseAs }: VersionRequest,
): Version | undefined {
  // The user has asked for a bump, so we make one even if it is optional.
  const requirement = { ...originalRequirement, isOptional: false };
  const strictOptions = { ...options, required: true };
  const { main } = requirement.pkg;
  const from = main.before.version;
  const staged = main.after.version;
  if (!from || !staged) return undefined;
  if (requirement.kind === 'frozen') return from;

  const isRelease = requirement.kind === 'release';
  const isAccepted = (version: Version): boolean =>
    !findRequirementProblem(requirement, from, version, strictOptions);
  const requestedLevel = (['major', 'minor', 'patch'] as const).find((level) => level === releaseAs);
  // A SNAPSHOT stays a SNAPSHOT until it is released.
  const requestedId = prerelease ?? (from.isSnapshot && !isRelease ? '' : undefined);
  const prereleaseId = requestedId === '' ? (staged.prerelease?.id ?? '') : requestedId;
  // A level that the user has named is used as it is, even below 1.0.0.
  const [nextVersion] = requestedLevel
    ? getNextVersions(from, requestedLevel, { zeroMajor: 'strict' }, prereleaseId)
    : getNextVersions(from, requirement.minimum, options, prereleaseId);

  if (releaseAs === undefined) {
    // Keep a staged version that is correct. The user, or an earlier run of the command, has chosen it.
    const hasChanged = compareVersions(staged, from) !== 0;
    const hasRequestedId =
      prerelease === undefined || (staged.prerelease && staged.prerelease.id === nextVersion?.prerelease?.id);
    if ((hasChanged || from.isSnapshot) && hasRequestedId && isAccepted(staged)) return staged;
    if (requirement.minimum === 'none' && !isRelease) return hasChanged ? from : undefined;
    if (requirement.exact && prerelease === undefined) return requirement.exact;
  }

  const isVersionNamed = releaseAs !== undefined && !requestedLevel;
  const version = isVersionNamed ? from.scheme.parse(releaseAs) : nextVersion;
  if (!version)
    throw new CommitpactError(
      isVersionNamed
        ? `--release-as ${releaseAs} is not a valid version. Use a version such as 1.3.0, or use major, minor or patch.`
        : `"${prerelease}" is not a valid prerelease id for ${main.path}. Use a word such as alpha, beta or rc.`,
    );
  if (isAccepted(version)) return version;
  const example = suggestVersions(requirement, from, { ...from, prerelease: undefined }, strictOptions).at(
    -1,
  );
  throw new CommitpactError(
    `The version rule would reject the change from ${from.text} to ${version.text} in ${main.path}. Choose a version that it accepts, such as ${example?.text}.`,
  );
}
