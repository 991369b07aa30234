import fs from 'node:fs';
import path from 'node:path';
import {
  CommitpactError,
  listFolderAndParents,
  isCommitpactError,
  joinPath,
  memoize,
  getFileName,
} from '@commitpact/core';
import type { StandardVersionSettings, VersionOptions } from '@commitpact/core';
import { detectFormats } from '@commitpact/release';
import type { VersionFile } from '@commitpact/release';
import type { Repository } from '../git/repository.ts';
import type { GitTree } from '../git/trees.ts';
import { isFile, readManifestFromDisk } from '../load-module.ts';
import { ignoreUnreadable, readManifest } from './manifest.ts';
import { readStandardVersionSettings } from './standard-version.ts';
import { readVersion, resolveVersionFile } from './version-files.ts';
import { readWorkspace } from './workspace.ts';

/** The folder that the config speaks for, which may lie below the root, and what is set for it. */
export interface VersionedProject {
  folder: string;
  tagPrefix: string | undefined;
  /** Why the release tool's settings or an updater cannot be loaded. That stops only the commits that need a version. */
  error: string | undefined;
  /** The version files that the `files` option or the release tool's settings name. Else they are detected. */
  namedFiles: readonly VersionFile[] | undefined;
}

const CONFIG_NAME = /^(?:\.commitlintrc(?:\.\w+)?|commitlint\.config\.\w+)$/;
/** A range asks once for each commit, and a project's settings are read from the disk. */
const projectsOf = memoize<Repository, (options: VersionOptions) => Map<string, VersionedProject>>(() =>
  memoize(() => new Map()),
);

/**
 * Looks between the root and the folder that we run in: first where the commitlint config is, then from the
 * root down. So a run from inside a workspace member or a fixture gives the root's verdict.
 */
const candidatesOf = memoize(({ root: top, folder }: Repository): string[] => {
  if (folder === '') return [''];
  const holdsConfig = (each: string): boolean =>
    fs.readdirSync(path.join(top, each)).some((name) => CONFIG_NAME.test(name)) ||
    'commitlint' in readManifestFromDisk(path.join(top, each));
  const configFolder = listFolderAndParents(folder).find(holdsConfig);
  return [
    ...new Set([
      ...(configFolder === undefined ? [] : [configFolder]),
      ...listFolderAndParents(folder).reverse(),
    ]),
  ];
});

export async function findProject(tree: GitTree, options: VersionOptions): Promise<VersionedProject> {
  const candidates = candidatesOf(tree.repository);
  const projects = projectsOf(tree.repository)(options);
  const projectAt = (folder: string): VersionedProject => {
    const project = projects.get(folder) ?? readProject(tree.repository.root, folder, options);
    projects.set(folder, project);
    return project;
  };
  if (candidates.length > 1 && !options.files)
    for (const folder of candidates)
      if (await hasVersions(tree, projectAt(folder), options)) return projectAt(folder);
  return projectAt(candidates[0] ?? '');
}

function readProject(top: string, folder: string, options: VersionOptions): VersionedProject {
  let fault: string | undefined;
  const attempt = <Value>(load: () => Value): Value | undefined => {
    try {
      return load();
    } catch (error) {
      if (!isCommitpactError(error)) throw error;
      fault ??= error.message;
      return undefined;
    }
  };
  const release = attempt(() => readStandardVersionSettings(top, folder)) ?? {};
  const files = (options.files ?? entriesOf(release))?.flatMap((entry) => {
    const resolve = (): VersionFile => resolveVersionFile(entry, top, folder);
    return (typeof entry === 'object' && entry.updater ? attempt(resolve) : resolve()) ?? [];
  });
  return {
    folder,
    tagPrefix: options.tagPrefix ?? release.tagPrefix,
    error: fault,
    namedFiles: files?.filter((file, index) => files.findIndex(({ path }) => path === file.path) === index),
  };
}

/** The tools read the version from `packageFiles`, and write it there too unless `bumpFiles` is given. */
function entriesOf({ packageFiles, bumpFiles }: StandardVersionSettings): VersionOptions['files'] {
  if (!packageFiles && !bumpFiles?.length) return undefined;
  return [...(packageFiles ?? []), ...(bumpFiles ?? [])];
}

async function hasVersions(
  tree: GitTree,
  project: VersionedProject,
  options: VersionOptions,
): Promise<boolean> {
  if (await readWorkspace(tree, project.folder).catch(ignoreUnreadable)) return true;
  const files = project.namedFiles ?? (await detectVersionFiles(tree, project.folder));
  const readings = await Promise.all(files.map((file) => readVersion(tree, file, options)));
  return readings.some(({ version, error: fault }) => version ?? fault);
}

/** The files in `folder` that may hold its version, the likeliest first. */
export async function detectVersionFiles(tree: GitTree, folder: string): Promise<VersionFile[]> {
  const files = detectFormats(await tree.listNames(folder)).map(({ name, format, isManifest }) => ({
    path: joinPath(folder, name),
    format,
    isManifest,
  }));
  const [first, ...others] = files;
  if (!first || others.length === 0 || getFileName(first.path) !== 'package.json') return files;
  // Beside another language's manifest, a private package.json is there for the tools.
  const isForTools = (await readManifest(tree, first.path).catch(ignoreUnreadable))?.private === true;
  return isForTools
    ? [...others.filter((file) => file.isManifest), first, ...others.filter((file) => !file.isManifest)]
    : files;
}

/** A slip in the `files` option must not switch the rule off. A file that an older commit lacks is no slip. */
export function assertOnDisk(top: string, file: VersionFile): void {
  if (!isFile(path.join(top, file.path)))
    throw new CommitpactError(
      `The option "files" names ${file.path}, which does not exist. Correct the path, or create the file.`,
    );
}
