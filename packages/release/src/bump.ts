// The versions that meet a demand: what `commitpact bump` and the prompt write.
import { CommitpactError } from '@commitpact/core';
import type { VersionOptions } from '@commitpact/core';
import { compareVersions, nextVersions } from './arithmetic.ts';
import type { Version } from './schemes/scheme.ts';
import type { VersionDemand } from './strategies/strategy.ts';
import { faultOf, remedies } from './verdict.ts';

export interface Wish {
  /** The identifier of a prerelease, or '' for the present one. */
  prerelease?: string | undefined;
  /** A version, or `major`, `minor` or `patch`. */
  releaseAs?: string | undefined;
}

/** Undefined where the version needs no setting. */
export function versionFor(
  given: VersionDemand,
  options: VersionOptions,
  { prerelease, releaseAs }: Wish,
): Version | undefined {
  // Who asks for a bump wants one, also where it is optional.
  const demand = { ...given, isOptional: false };
  const strict = { ...options, required: true };
  const { main } = demand.unit;
  const [from, staged] = [main.before.version, main.after.version];
  if (!from || !staged) return undefined;
  if (demand.kind === 'frozen') return from;
  const fits = (version: Version): boolean => !faultOf(demand, from, version, strict);
  const hasMoved = compareVersions(staged, from) !== 0;
  const level = (['major', 'minor', 'patch'] as const).find((each) => each === releaseAs);
  // A SNAPSHOT stays one until it is released.
  const id = prerelease ?? (from.isOpen && demand.kind !== 'release' ? '' : undefined);
  const next = (): Version | undefined =>
    nextVersions(
      from,
      level ?? demand.least,
      level ? { zeroMajor: 'strict' } : options,
      id === '' ? (staged.prerelease?.id ?? id) : id,
    )[0];

  if (releaseAs === undefined) {
    // What is staged may be an earlier run's, or the user's own choice.
    const isAsAsked =
      prerelease === undefined || (staged.prerelease && staged.prerelease.id === next()?.prerelease?.id);
    if ((hasMoved || from.isOpen) && isAsAsked && fits(staged)) return staged;
    if (demand.least === 'none' && demand.kind !== 'release') return hasMoved ? from : undefined;
    if (demand.exact && prerelease === undefined) return demand.exact;
  }

  const version = releaseAs !== undefined && !level ? from.scheme.parse(releaseAs) : next();
  if (!version)
    throw new CommitpactError(
      releaseAs === undefined || level
        ? `"${prerelease}" is no prerelease id for ${main.path}; use a word such as alpha, beta or rc`
        : `--release-as ${releaseAs} is no version; give one like 1.3.0, or major, minor or patch`,
    );
  if (fits(version)) return version;
  throw new CommitpactError(
    `the rule would reject ${main.path} going ${from.text} -> ${version.text}; ask for a version that it accepts, such as ${remedies(demand, from, { ...from, prerelease: undefined }, strict).at(-1)?.text}`,
  );
}
