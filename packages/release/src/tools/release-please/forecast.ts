// Computes the releases that release-please would put into its next release pull request.
import { CommitpactError, getHeader } from '@commitpact/core';
import type { BumpLevel } from '@commitpact/core';
import compareVersions from 'semver/functions/compare-loose.js';
import { toStrings } from '../../formats/data.ts';
import type { PlainObject } from '../../formats/data.ts';
import { getHighestLevel } from '../../levels.ts';
import type { PlannedRelease, ReleaseHistory } from '../model.ts';
import { planDependents } from './dependents.ts';
import { getEntriesLevel, isShown } from './levels.ts';
import type { PleaseSettings } from './settings.ts';
import { listUnreleasedPackages } from './unreleased.ts';
import type { UnreleasedPleasePackage } from './unreleased.ts';
import { bumpVersion, getChangedLevel, parseVersion } from './versions.ts';

type ReleasesByFolder = Map<string, PlannedRelease>;

export async function forecastReleases(
  settings: PleaseSettings,
  history: ReleaseHistory,
): Promise<PlannedRelease[]> {
  const packages = await listUnreleasedPackages(settings, history);
  const releases: ReleasesByFolder = new Map();
  for (const release of packages.map(planRelease)) if (release) releases.set(release.folder, release);
  // The versions are linked first, in whatever order the plugins are listed.
  for (const plugin of settings.plugins)
    if (plugin.type === 'linked-versions') linkVersions(plugin, packages, releases);
  for (const plugin of settings.plugins)
    for (const release of await planDependents(plugin, settings.packages, [...releases.values()], history))
      releases.set(release.folder, release);
  return [...releases.values()];
}

function planRelease(unreleased: UnreleasedPleasePackage): PlannedRelease | undefined {
  const { pkg, from, commits, missingTag } = unreleased;
  const entries = commits.flatMap((commit) => commit.getEntries());
  const requested = findRequestedVersion(unreleased);
  if (!entries.some((entry) => isShown(entry, pkg))) return undefined;
  if (requested) return createRelease(unreleased, requested.version, requested.note);

  const current = parseVersion(from ?? '');
  if (!current)
    return createRelease(unreleased, pkg.defaults.fixedFirstVersion ?? pkg.initialVersion ?? '1.0.0');
  const note =
    missingTag &&
    `The tag ${missingTag} was not found, so older commits count too. If it exists, run git fetch --tags.`;
  return createRelease(unreleased, bumpVersion(current, getEntriesLevel(entries, [pkg]), pkg).text, note);
}

function findRequestedVersion({
  pkg,
  commits,
}: UnreleasedPleasePackage): { version: string; note: string } | undefined {
  if (pkg.releaseAs)
    return {
      version: pkg.releaseAs,
      note: 'The setting "release-as" gives this version. Remove it after the release.',
    };
  for (const commit of commits) {
    const text = commit.getEntries().find(({ releaseAs }) => releaseAs !== undefined)?.releaseAs;
    if (text === undefined) continue;
    const version = parseVersion(text)?.text;
    const place = `the Release-As footer of commit ${commit.sha.slice(0, 7)}`;
    if (version) return { version, note: `The version comes from ${place}.` };
    throw new CommitpactError(
      `release-please will fail, because ${place} has no version.\nAdd a newer commit with a footer such as "Release-As: 2.0.0".`,
    );
  }
  return undefined;
}

function createRelease(
  { pkg, name, from, commits }: UnreleasedPleasePackage,
  to: string,
  note?: string,
): PlannedRelease {
  const listed = commits.map((commit) => ({
    sha: commit.sha,
    header: getHeader(commit.text),
    level: getHighestLevel(['patch', getEntriesLevel(commit.getEntries(), [pkg])]),
  }));
  const level = measureBump(from, to) ?? getHighestLevel(['patch', ...listed.map((commit) => commit.level)]);
  return { name, folder: pkg.folder, from, to, level, commits: listed, note };
}

function measureBump(from: string | undefined, to: string): BumpLevel | undefined {
  const [before, after] = [parseVersion(from ?? ''), parseVersion(to)];
  return before && after && getChangedLevel(before, after);
}

/** If one package of the group is released, they all get the highest of the new versions. */
function linkVersions(
  plugin: PlainObject,
  packages: readonly UnreleasedPleasePackage[],
  releases: ReleasesByFolder,
): void {
  const components = toStrings(plugin.components);
  const group = packages.filter(({ component }) => component !== '' && components.includes(component));
  const highest = group
    .flatMap(({ pkg }) => releases.get(pkg.folder) ?? [])
    .sort((a, b) => compareVersions(a.to, b.to))
    .at(-1);
  if (!highest) return;
  const note = `Its version is linked to that of ${highest.name ?? highest.folder}.`;
  for (const member of group)
    if (releases.get(member.pkg.folder)?.to !== highest.to)
      releases.set(member.pkg.folder, createRelease(member, highest.to, note));
}
