// Checks a release tag against the commits since the previous tag, and against the version file.
import type { BumpLevel, VersionOptions } from '@commitpact/core';
import { findBumpProblem, getNextVersions } from './arithmetic.ts';
import { findRequestedVersion, getRequiredBump } from './commits/required-bump.ts';
import type { PackageCommit } from './facts.ts';
import { dotted } from './schemes/dotted.ts';
import { compareNumbers } from './schemes/scheme.ts';
import type { Version } from './schemes/scheme.ts';
import type { ReleaseTag } from './tags.ts';

/** The release that a tag makes of one package. */
export interface TaggedRelease {
  /** The id of the tagged commit. */
  sha: string;
  /** If the commit has several tags for the package, this is the highest one. */
  tag: ReleaseTag;
  /** Undefined for the first release. */
  previous: ReleaseTag | undefined;
  /** The folder of the package. */
  folder: string;
  /** The commits since `previous`, newest first. The tagged commit is one of them. */
  commits: readonly PackageCommit[];
  /** True if the versions are dates. They must go up, but a release has no size. */
  isCalendar: boolean;
  /** The version file, if the project keeps it equal to its tags. `agrees` is true if one of the commit's tags has its version. */
  file?: { path: string; version: Version; agrees: boolean } | undefined;
}

export type TagVersionProblem =
  | { reason: 'backwards'; previous: ReleaseTag }
  | { reason: 'too-small'; previous: ReleaseTag; level: BumpLevel; cause: PackageCommit | undefined }
  /** A `Release-As:` footer asks for a higher version. */
  | { reason: 'below-request'; requested: Version };

export interface TagProblem {
  release: TaggedRelease;
  /** Undefined if the tag's only problem is that the version file disagrees. */
  versionProblem: TagVersionProblem | undefined;
  /** The version that the release should have. */
  correctVersion: string;
  /** True if the version file must change too. The tag then belongs on a new commit. */
  needsNewCommit: boolean;
}

export const hasVersionOfTag = (version: Version | undefined, tag: ReleaseTag): boolean =>
  version !== undefined && !version.prerelease && compareNumbers(version.numbers, tag.version.numbers) === 0;

/** Returns undefined if the tag is correct. */
export function checkTaggedRelease(release: TaggedRelease, options: VersionOptions): TagProblem | undefined {
  const { tag, file } = release;
  const { findProblem, smallestVersion } = createVersionCheck(release, options);
  const versionProblem = findProblem(tag.version);
  if (!versionProblem && file?.agrees !== false) return undefined;

  // If the file has a correct version, it is enough to rename the tag.
  const inFile = file && !file.version.prerelease ? dotted.parse(file.version.numbers.join('.')) : undefined;
  const isNew = inFile && !(release.previous && hasVersionOfTag(inFile, release.previous));
  if (isNew && !findProblem(inFile))
    return { release, versionProblem, correctVersion: inFile.text, needsNewCommit: false };
  const correctVersion = ((versionProblem && smallestVersion) ?? tag.version).text;
  return { release, versionProblem, correctVersion, needsNewCommit: file !== undefined };
}

interface VersionCheck {
  findProblem: (version: Version) => TagVersionProblem | undefined;
  smallestVersion: Version | undefined;
}

function createVersionCheck(
  { tag, previous, commits, folder, isCalendar }: TaggedRelease,
  options: VersionOptions,
): VersionCheck {
  if (!previous) return { findProblem: () => undefined, smallestVersion: undefined };
  const from = previous.version;
  const { minimum: level, cause } = getRequiredBump(isCalendar ? [] : commits, options, folder);
  const request = dotted.parse(findRequestedVersion(commits, tag.version.text) ?? '');
  // A `Release-As:` footer has no effect once the package has reached that version.
  const requested = request && compareNumbers(request.numbers, from.numbers) > 0 ? request : undefined;

  const findProblem: VersionCheck['findProblem'] = (version) => {
    const order = compareNumbers(version.numbers, from.numbers);
    if (order < 0) return { reason: 'backwards', previous };
    if (requested && compareNumbers(version.numbers, requested.numbers) === 0) return undefined;
    if (requested && compareNumbers(version.numbers, requested.numbers) < 0)
      return { reason: 'below-request', requested };
    // `v1.2.3+5` and `v1.2.3.post1` are new builds of 1.2.3, and not new releases.
    if (order === 0 && version === tag.version && !tag.name.endsWith(version.text)) return undefined;
    // The lower numbers need not be zero, because a team may skip a version whose release has failed.
    const problem = findBumpProblem(from, version, level, { ...options, allowLarger: true, required: true });
    if (problem !== 'too-small' && problem !== 'missing') return undefined;
    return { reason: 'too-small', previous, level, cause: commits.find(({ message }) => message === cause) };
  };
  return { findProblem, smallestVersion: requested ?? getNextVersions(from, level, options)[0] };
}
