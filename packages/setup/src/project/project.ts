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
import { configsIn } from './commitlint-config.ts';
import { readData } from './data.ts';
import { filesOnDisk, pathFrom } from './files.ts';
import type { Files } from './files.ts';
import { findInstaller } from './installer.ts';
import type { Installer } from './installer.ts';

export const PACKAGE = 'commitlint-config-commitpact';

interface Installed {
  /** On the disk. */
  folder: string;
  version: string;
  major: number;
  bin: unknown;
}

/** The package that has commitpact installed, which may lie below the root of the repository. */
export interface Project {
  folder: string;
  files: Files;
  installer: Installer;
  /** The package that the project gets for a name. */
  installed(name: string): Installed | undefined;
  /** The path of a command in `node_modules/.bin`, if it is there. */
  binaryOf(name: string): string | undefined;
}

export async function openProject(repository: Repository): Promise<Project> {
  const { root: top } = repository;
  const files = await filesOnDisk(top);
  const folder = await findProjectFolder(repository, files);
  const inModules = (...names: string[]): string | undefined =>
    listDiskFolderAndParents(path.join(top, folder))
      .map((each) => path.join(each, 'node_modules', ...names))
      .find(isFile);
  return {
    folder,
    files,
    installer: findInstaller(files, folder),
    installed(name) {
      const file =
        inPlugAndPlay(name, path.join(top, folder, 'package.json')) ?? inModules(name, 'package.json');
      if (file === undefined) return undefined;
      const { version, bin } = readManifestFromDisk(path.dirname(file));
      return { folder: path.dirname(file), version: String(version), major: parseInt(String(version)), bin };
    },
    binaryOf(name) {
      const file = inModules('.bin', name);
      return file && pathFrom(top, file);
    },
  };
}

/** So that a run from a workspace member, from `src` or from the root finds the package that has the tools. */
async function findProjectFolder(repository: Repository, files: Files): Promise<string> {
  const upwards = listFolderAndParents(repository.folder);
  const needsUs = (folder: string): boolean =>
    listDependencies(readData(files, joinPath(folder, 'package.json'))).includes(PACKAGE);
  const above =
    upwards.find(needsUs) ??
    upwards.find((folder) => configsIn(files, folder).length > 0) ??
    upwards.find((folder) => files.list(joinPath(folder, 'node_modules')).includes(PACKAGE));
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

export const manifestFileOf = ({ folder }: Project): string => joinPath(folder, 'package.json');

export const manifestOf = (project: Project): PlainObject => readData(project.files, manifestFileOf(project));

export const scriptsOf = (project: Project): string[] =>
  toStrings(Object.values(Object(manifestOf(project).scripts) as PlainObject));

/** How to start a command of the project's packages from the root of the repository. */
export function commandOf(project: Project, name: string): string {
  const { installer, folder } = project;
  // Not `yarn --cwd`: Corepack picks the version of Yarn by the folder that it starts in.
  if (installer.pnpFile !== undefined)
    return `${folder === '' ? '' : `cd ${quoteForShell(folder)} && `}yarn ${name}`;
  return quoteForShell(project.binaryOf(name) ?? joinPath(folder, `node_modules/.bin/${name}`));
}

/** One of our commands, for this project, from the root of the repository. */
export function commitpactCommand(project: Project, command: string): string {
  const needsFolder = project.folder !== '' && project.installer.pnpFile === undefined;
  return `${commandOf(project, 'commitpact')} ${command}${needsFolder ? ` --cwd ${quoteForShell(project.folder)}` : ''}`;
}

export const installHint = ({ installer, folder }: Project): string =>
  `run ${installer.name} install${folder === '' ? '' : ` in ${folder}`}`;
