import { createRequire } from 'node:module';
import path from 'node:path';
import {
  listFolderAndParents,
  joinPath,
  getFileName,
  getParentFolder,
  quoteForShell,
} from '@commitpact/core';
import { listDependencies, toStrings } from '@commitpact/release';
import type { PlainObject } from '@commitpact/release';
import { listDiskFolderAndParents, isFile, readManifestFromDisk } from '@commitpact/repo';
import type { Repository } from '@commitpact/repo';
import { listConfigsInFolder } from './commitlint-config.ts';
import { readDataFile } from './data.ts';
import { openProjectFiles, toRelativePath } from './files.ts';
import type { ProjectFiles } from './files.ts';
import { detectPackageManager } from './package-manager.ts';
import type { PackageManager } from './package-manager.ts';

export const PACKAGE_NAME = 'commitlint-config-commitpact';

interface InstalledDependency {
  /** On the disk. */
  folder: string;
  version: string;
  major: number;
  bin: unknown;
}

/** The package that has commitpact installed, which may lie below the root of the repository. */
export interface Project {
  folder: string;
  files: ProjectFiles;
  packageManager: PackageManager;
  /** The package that the project gets for a name. */
  findPackage(name: string): InstalledDependency | undefined;
  /** The path of a command in `node_modules/.bin`, if it is there. */
  findBinary(name: string): string | undefined;
}

export async function openProject(repository: Repository): Promise<Project> {
  const { root: top } = repository;
  const files = await openProjectFiles(top);
  const folder = await findProjectFolder(repository, files);
  const inModules = (...names: string[]): string | undefined =>
    listDiskFolderAndParents(path.join(top, folder))
      .map((each) => path.join(each, 'node_modules', ...names))
      .find(isFile);
  return {
    folder,
    files,
    packageManager: detectPackageManager(files, folder),
    findPackage(name) {
      const file =
        inPlugAndPlay(name, path.join(top, folder, 'package.json')) ?? inModules(name, 'package.json');
      if (file === undefined) return undefined;
      const { version, bin } = readManifestFromDisk(path.dirname(file));
      return { folder: path.dirname(file), version: String(version), major: parseInt(String(version)), bin };
    },
    findBinary(name) {
      const file = inModules('.bin', name);
      return file && toRelativePath(top, file);
    },
  };
}

/** So that a run from a workspace member, from `src` or from the root finds the package that has the tools. */
async function findProjectFolder(repository: Repository, files: ProjectFiles): Promise<string> {
  const upwards = listFolderAndParents(repository.folder);
  const needsUs = (folder: string): boolean =>
    listDependencies(readDataFile(files, joinPath(folder, 'package.json'))).includes(PACKAGE_NAME);
  const above =
    upwards.find(needsUs) ??
    upwards.find((folder) => listConfigsInFolder(files, folder).length > 0) ??
    upwards.find((folder) => files.list(joinPath(folder, 'node_modules')).includes(PACKAGE_NAME));
  if (above !== undefined) return above;
  const [only, ...others] = (await findFiles(repository, ['package.json']))
    .map(getParentFolder)
    .filter(needsUs);
  if (only !== undefined && others.length === 0) return only;
  return upwards.find((folder) => files.list(folder).includes('package.json')) ?? '';
}

/** The files with one of these names that git has or would add. There may be no commit yet. */
export async function findFiles(repository: Repository, names: readonly string[]): Promise<string[]> {
  const listed = await repository.git([
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
    '--exclude=node_modules',
  ]);
  return [
    ...new Set(
      listed
        .toString()
        .split('\0')
        .filter((file) => names.includes(getFileName(file))),
    ),
  ];
}

function inPlugAndPlay(name: string, from: string): string | undefined {
  if (!process.versions.pnp) return undefined;
  try {
    const api = createRequire(from)('pnpapi') as { resolveToUnqualified(name: string, from: string): string };
    return api.resolveToUnqualified(`${name}/package.json`, from);
  } catch {
    return undefined;
  }
}

export const getManifestFile = ({ folder }: Project): string => joinPath(folder, 'package.json');

export const manifestOf = (project: Project): PlainObject =>
  readDataFile(project.files, getManifestFile(project));

export const listScripts = (project: Project): string[] =>
  toStrings(Object.values(Object(manifestOf(project).scripts) as PlainObject));

/** How to start a command of the project's packages from the root of the repository. */
export function getBinaryCommand(project: Project, name: string): string {
  const { packageManager: installer, folder } = project;
  // Not `yarn --cwd`: Corepack picks the version of Yarn by the folder that it starts in.
  if (installer.pnpFile !== undefined)
    return `${folder === '' ? '' : `cd ${quoteForShell(folder)} && `}yarn ${name}`;
  return quoteForShell(project.findBinary(name) ?? joinPath(folder, `node_modules/.bin/${name}`));
}

/** One of our commands, for this project, from the root of the repository. */
export function getCommitpactCommand(project: Project, command: string): string {
  const needsFolder = project.folder !== '' && project.packageManager.pnpFile === undefined;
  return `${getBinaryCommand(project, 'commitpact')} ${command}${needsFolder ? ` --cwd ${quoteForShell(project.folder)}` : ''}`;
}

/** A whole sentence, such as "Run npm install in web." */
export const suggestInstall = ({ packageManager: installer, folder }: Project): string =>
  `Run ${installer.name} install${folder === '' ? '' : ` in ${folder}`}.`;
