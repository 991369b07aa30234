import { joinPath } from '@commitpact/core';
import type { VersionOptions } from '@commitpact/core';
import { isSameVersion, hasVersionChanged } from '@commitpact/release';
import type { FileVersions, VersionedPackage, VersionFile } from '@commitpact/release';
import type { Change } from '../change/change.ts';
import { readText } from './manifest.ts';
import { listAllPackages, findTouchedPackages } from './packages.ts';
import type { TouchedPackages } from './packages.ts';
import { assertOnDisk, detectVersionFiles } from './project.ts';
import type { VersionedProject } from './project.ts';
import { readVersion } from './version-files.ts';

/** The versions of what a change touches. What has no version is left out. */
export async function readTouchedVersions(
  change: Change,
  project: VersionedProject,
  options: VersionOptions,
): Promise<VersionedPackage[]> {
  return unitsOfPackages(change, project, options, await findTouchedPackages(change, project, options));
}

/** The versions of all the project's packages, touched or not. */
export async function readAllVersions(
  change: Change,
  project: VersionedProject,
  options: VersionOptions,
): Promise<VersionedPackage[]> {
  return unitsOfPackages(change, project, options, await listAllPackages(change.after, project));
}

async function unitsOfPackages(
  change: Change,
  project: VersionedProject,
  options: VersionOptions,
  { workspace, packages }: TouchedPackages,
): Promise<VersionedPackage[]> {
  // No spreads on this path, which a range takes for each commit: V8 is slow to add fields to a copy.
  const read = async (file: VersionFile): Promise<FileVersions> => {
    const [before, after] = await Promise.all([
      readVersion(change.before, file, options),
      readVersion(change.after, file, options),
    ]);
    // A script that writes to the file that it reads leaves it like that.
    if (before.version && !after.version && (await readText(change.after, file.path))?.trim() === '')
      after.error = `${file.path} is empty, but it had the version ${before.version.raw}. Restore the file and stage it.`;
    return { path: file.path, format: file.format, isManifest: file.isManifest, before, after };
  };
  const manifestIn = (folder: string): VersionFile => ({
    path: joinPath(folder, 'package.json'),
    format: 'json',
  });
  const shared = workspace?.sharedVersionFile;
  const named =
    project.namedFiles ?? (shared === undefined ? undefined : [{ path: shared, format: 'json' as const }]);

  const files = await Promise.all(named?.map(read) ?? []);
  // The release tools pass over a file that is not there. A slip in their settings must not switch us off.
  if (options.files || files.some(hasVersion)) {
    for (const file of options.files ? files.filter((each) => !hasVersion(each)) : [])
      if ((await change.after.getBlobId(file.path)) === undefined) assertOnDisk(change.repository.root, file);
    const [main, ...others] = files.filter(hasVersion);
    if (!main || (packages.length === 0 && !files.some(hasVersionChanged))) return [];
    // Named files give a workspace one version, which any of its packages moves.
    const needsBump = packages.some((touched) => touched.needsBump) || files.some(hasVersionChanged);
    const members = shared === undefined ? [] : packages.filter(({ folder }) => folder !== project.folder);
    return [
      {
        folder: project.folder,
        name: undefined,
        needsBump,
        isWholeProject: true,
        main,
        // An updater may count builds instead of copying the version.
        others: others.filter((file) => typeof file.format !== 'object' || !countsBuilds(file)),
        followers: members.map(({ folder }) => manifestIn(folder)),
      },
    ];
  }

  const units = packages.map(async ({ folder, name, needsBump }): Promise<VersionedPackage | undefined> => {
    const detected = await detectVersionFiles(change.after, folder);
    const found = (await Promise.all(detected.map(read))).filter(
      // An API's own version is often just `v1`.
      (file) =>
        hasVersion(file) &&
        !((file.format === 'openapi' || file.format === 'openapi-json') && hasNoVersion(file)),
    );
    const main = found.find((file) => file.isManifest && hasVersionChanged(file)) ?? found[0];
    if (!main) return undefined;
    // Files that were found, not named, must agree only if they did before: a chart may count on its own.
    const agreed = (file: FileVersions): boolean =>
      main.before.version !== undefined &&
      file.before.version !== undefined &&
      isSameVersion(file.before.version, main.before.version);
    return {
      folder,
      name,
      needsBump,
      isWholeProject: !workspace,
      main,
      others: found.filter((file) => file !== main && agreed(file)),
      followers: [],
    };
  });
  return (await Promise.all(units)).filter((pkg) => pkg !== undefined);
}

const hasVersion = ({ after }: FileVersions): boolean =>
  after.version !== undefined || after.error !== undefined;

const hasNoVersion = ({ before, after }: FileVersions): boolean => !before.version && !after.version;

const countsBuilds = ({ before, after }: FileVersions): boolean =>
  [before, after].every(({ version }) => (version?.numbers.length ?? 1) === 1);
