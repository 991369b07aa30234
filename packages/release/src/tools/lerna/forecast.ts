// The releases that `lerna version --conventional-commits` would make now.
import { createGlobMatcher, isInside, joinPath, memoize } from '@commitpact/core';
import type { BumpLevel } from '@commitpact/core';
import compare from 'semver/functions/compare.js';
import difference from 'semver/functions/diff.js';
import getPrerelease from 'semver/functions/prerelease.js';
import satisfies from 'semver/functions/satisfies.js';
import { parseData, toStrings } from '../../formats/data.ts';
import type { PlainObject } from '../../formats/data.ts';
import { getHighestLevel } from '../../levels.ts';
import type { PlannedRelease, ReleaseHistory } from '../model.ts';
import {
  addDependents,
  filterCommitsByPath,
  incrementVersion,
  isBumpInPrerelease,
  listCommitsSince,
  listDependencyRanges,
  listVersionTags,
  readHistoryText,
} from '../package-history.ts';
import type { VersionTag } from '../package-history.ts';
import { createCommitRater } from '../preset-commits.ts';
import { lowerLevel } from '../preset-levels.ts';
import type { LernaSetup } from './setup.ts';

interface LernaPackage {
  name: string;
  folder: string;
  version: string;
  isPrivate: boolean;
  dependencies: ReadonlyMap<string, string>;
  /** The tags of its earlier releases. */
  tags: readonly VersionTag[];
}

const NOTES = {
  smallest: 'No commit asks for a release, but lerna gives each changed package at least a patch.',
  dependent: 'It depends on a package that is released.',
  shared: 'All packages share one version.',
};

export async function forecastLerna(setup: LernaSetup, history: ReleaseHistory): Promise<PlannedRelease[]> {
  const { settings, rules } = setup;
  const packages = await listLernaPackages(setup, history);
  const versioned = packages.filter(({ isPrivate }) => !isPrivate || settings.private !== false);
  const changed = await findChangedPackages(packages, settings, history);
  const updated = addDependents(changed, packages, dependsOn);
  const rateCommits = await createCommitRater(rules, history);
  // In fixed mode, all packages have the same list of tags, so git is asked only once.
  const listCommits = memoize((tags: readonly VersionTag[]) => listCommitsSince(history, tags));
  const sharedVersion = settings.version === 'independent' ? undefined : String(settings.version);
  const prereleased = addDependents(
    selectPackages(packages, settings.conventionalPrerelease),
    packages,
    dependsOn,
  );

  const releases: PlannedRelease[] = [];
  for (const pkg of versioned.filter((each) => updated.has(each))) {
    const commits = rateCommits(await filterCommitsByPath(await listCommits(pkg.tags), pkg.folder));
    const start = sharedVersion && compare(pkg.version, sharedVersion) < 0 ? sharedVersion : pkg.version;
    const askedLevel = getHighestLevel(['patch', ...commits.map(({ level }) => level)]);
    const [oldId] = getPrerelease(start) ?? [];
    const graduates = selectPackages([pkg], settings.conventionalGraduate).length > 0;
    const isPrerelease = !graduates && (prereleased.has(pkg) || Boolean(oldId));
    const id = isPrerelease ? String(toStrings(settings.preid)[0] ?? oldId ?? 'alpha') : undefined;
    const reason = changed.includes(pkg) ? NOTES.smallest : NOTES.dependent;
    releases.push({
      ...describePackage(pkg),
      ...getNextVersion(start, askedLevel, id, settings),
      commits,
      note: commits.length === 0 ? reason : undefined,
    });
  }
  return sharedVersion === undefined ? releases : shareVersion(releases, versioned, sharedVersion);
}

const describePackage = ({
  name,
  folder,
  version,
}: LernaPackage): Pick<PlannedRelease, 'name' | 'folder' | 'from'> => ({
  name,
  folder,
  from: version,
});

async function listLernaPackages(
  { settings, tagPrefix }: LernaSetup,
  history: ReleaseHistory,
): Promise<LernaPackage[]> {
  const globs = toStrings(settings.packages);
  const isListed = await createGlobMatcher(globs);
  const isMember = (folder: string): boolean =>
    folder === '' ? globs.some((glob) => /^\.\/?$/.test(glob)) : globs.length === 0 || isListed(folder);
  const separator = toStrings(settings.tagVersionSeparator)[0] ?? '@';
  const sharedTags =
    settings.version === 'independent' ? undefined : await listVersionTags(history, tagPrefix);
  const packages = (await history.listPackages()).map(async ({ name, folder, version }) => {
    const file = joinPath(folder, 'package.json');
    const text = isMember(folder) ? await readHistoryText(history, file) : undefined;
    if (text === undefined || name === undefined || version === undefined) return [];
    const manifest = await parseData(text, file);
    const dependencies = new Map(listDependencyRanges(manifest));
    const tags = sharedTags ?? (await listVersionTags(history, name + separator));
    return [{ name, folder, version, isPrivate: manifest.private === true, dependencies, tags }];
  });
  return (await Promise.all(packages)).flat();
}

/** A range that the local version does not satisfy means a copy from the registry. */
function dependsOn({ dependencies }: LernaPackage, { name, version }: LernaPackage): boolean {
  const range = dependencies.get(name);
  return range !== undefined && (/^(?:workspace|file):|^\*$/.test(range) || satisfies(version, range));
}

/** Options such as `forcePublish` are true, `*`, a list of names, or names with commas between them. */
function selectPackages(packages: readonly LernaPackage[], option: unknown): LernaPackage[] {
  const names = option === true ? ['*'] : toStrings(option).flatMap((list) => list.split(','));
  return packages.filter(({ name }) => names.includes('*') || names.includes(name));
}

/** lerna looks for changes since the last release of any package. */
async function findChangedPackages(
  packages: readonly LernaPackage[],
  settings: PlainObject,
  history: ReleaseHistory,
): Promise<readonly LernaPackage[]> {
  const tags = [...new Set(packages.map((pkg) => pkg.tags))].flat();
  if (tags.length === 0) return packages;
  const taggedShas = new Set(tags.map(({ sha }) => sha));
  const parents = (await listCommitsSince(history, tags)).flatMap((commit) => commit.parents);
  const lastRelease = parents.find((sha) => taggedShas.has(sha));
  const changedPaths = lastRelease === undefined ? [] : await history.listChangedPaths(lastRelease);
  // A glob without a slash matches a file name in any folder.
  const isIgnored = await createGlobMatcher(
    toStrings(settings.ignoreChanges).map((glob) => (glob.includes('/') ? glob : `**/${glob}`)),
  );
  const paths = changedPaths.filter((file) => !isIgnored(file));
  const forced = settings.conventionalGraduate
    ? selectPackages(packages, settings.conventionalGraduate).filter(({ version }) => getPrerelease(version))
    : selectPackages(packages, settings.forcePublish);
  return packages.filter((pkg) => forced.includes(pkg) || paths.some((file) => isInside(pkg.folder, file)));
}

function getNextVersion(
  start: string,
  askedLevel: BumpLevel,
  prereleaseId: string | undefined,
  { conventionalBumpPrerelease, premajorVersionBump }: PlainObject,
): Pick<PlannedRelease, 'to' | 'level'> {
  if (prereleaseId !== undefined) {
    const onlyCounts = !conventionalBumpPrerelease && isBumpInPrerelease(start, askedLevel);
    return { to: incrementVersion(start, onlyCounts ? 'none' : askedLevel, prereleaseId), level: askedLevel };
  }
  // lerna never leaves 0.x by itself. A feature stays a minor bump there, unless the settings say otherwise.
  const isLowered =
    start.startsWith('0.') && (askedLevel === 'major' || premajorVersionBump === 'force-patch');
  const level = isLowered ? lowerLevel(askedLevel) : askedLevel;
  return { to: incrementVersion(start, level), level };
}

/** In fixed mode, each changed package gets the highest new version. After a breaking bump, all packages get it. */
function shareVersion(
  releases: readonly PlannedRelease[],
  packages: readonly LernaPackage[],
  oldVersion: string,
): PlannedRelease[] {
  const [highest] = releases.toSorted((a, b) => compare(b.to, a.to));
  if (!highest) return [];
  const { to, level } = highest;
  const breakingBumps = [
    'major',
    oldVersion.startsWith('0.') && 'minor',
    oldVersion.startsWith('0.0.') && 'patch',
  ];
  const includesAll = breakingBumps.includes(difference(oldVersion, to) ?? '');
  return packages.flatMap((pkg) => {
    const own = releases.find(({ folder }) => folder === pkg.folder);
    if (own?.to === to) return own;
    if (!own && !includesAll) return [];
    return { ...describePackage(pkg), commits: own?.commits ?? [], to, level, note: NOTES.shared };
  });
}
