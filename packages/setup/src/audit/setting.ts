// Asks git and the disk what a project has, before its history is read.
import path from 'node:path';
import { loadConfig } from '@commitpact/linter';
import type { LoadedConfig } from '@commitpact/linter';
import { joinPath, getFileName, getParentFolder } from '@commitpact/core';
import { WORKSPACE_KINDS, detectReleaseTools } from '@commitpact/release';
import { GitTree, ignoreUnreadable, readPackageInfo, readWorkspace } from '@commitpact/repo';
import type { Repository } from '@commitpact/repo';
import { ciTextOf } from '../project/ci.ts';
import { findConfigs } from '../project/commitlint-config.ts';
import { findFiles, manifestOf } from '../project/project.ts';
import type { Project } from '../project/project.ts';
import type { Setting } from './fit.ts';

export interface TeamConfig {
  file: string;
  loaded: LoadedConfig | undefined;
  /** Why it cannot be loaded, if it cannot. */
  fault?: string;
  /** The text of `file`, where that is still to be written: so far only the hook says what to extend. */
  draft?: string;
}

/** `named` is a file that a hook or a flag names in place of the one that commitlint would find. */
export async function findTeamConfig(
  { root: top }: Repository,
  { files, folder }: Project,
  named?: string,
  extended: readonly string[] = [],
): Promise<TeamConfig | undefined> {
  const found = named ?? findConfigs(files, folder)[0];
  if (found === undefined && extended.length === 0) return undefined;
  const seed = found === undefined ? { extends: [...extended], rules: {} } : undefined;
  const place = {
    file: found ?? joinPath(folder, '.commitlintrc.json'),
    ...(seed && { draft: `{\n  "extends": ${JSON.stringify(extended)}\n}\n` }),
  };
  return loadConfig({
    cwd: path.join(top, folder),
    configFile: named && path.resolve(top, named),
    seed,
  }).then(
    (loaded) => ({ ...place, loaded }),
    (error: Error) => ({ ...place, loaded: undefined, fault: error.message }),
  );
}

export async function settingOf(
  repository: Repository,
  project: Project,
  theirs: LoadedConfig | undefined,
): Promise<Setting> {
  const { files, folder } = project;
  const names = new Set([...files.list(folder), ...files.list('')]);
  const tools = detectReleaseTools({ names, manifest: manifestOf(project), pipelines: ciTextOf(files) });
  return { repository, folder, theirs, tools, members: await membersOf(repository, project) };
}

/** From the disk, since a new project has no commit yet. A name is without its npm scope. */
async function membersOf(repository: Repository, { files, folder }: Project): Promise<string[]> {
  const names = ['project.json', ...WORKSPACE_KINDS.map(({ file }) => file)];
  const manifests = (await findFiles(repository, names)).flatMap((file) => {
    const text = files.read(file)?.text;
    return text === undefined ? [] : [[file, Buffer.from(text)] as const];
  });
  const tree = new GitTree(repository, undefined).withFiles(new Map(manifests));
  const members = (await (await readWorkspace(tree, folder).catch(ignoreUnreadable))?.members()) ?? [];
  return Promise.all(
    members.map(async (member) =>
      getFileName((await readPackageInfo(tree, member))?.name || getParentFolder(member)),
    ),
  );
}

/** `npm init` writes a `main` too, so that alone shows nothing. */
export function isLibrary(project: Project): boolean {
  const { name, private: isPrivate, main, ...rest } = manifestOf(project);
  const isThere =
    typeof main === 'string' && project.files.read(joinPath(project.folder, main)) !== undefined;
  const signs = [
    'exports',
    'types',
    'typings',
    'module',
    ...(main === undefined ? [] : ['files', 'publishConfig']),
  ];
  return name !== undefined && isPrivate !== true && (isThere || signs.some((key) => key in rest));
}
