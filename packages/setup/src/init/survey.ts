// Asks git for what the hook, the prompt and the CI job are planned from.
import { joinPath, getParentFolder } from '@commitpact/core';
import { getCheckedOutBranch, findDefaultBranch } from '@commitpact/repo';
import type { Repository } from '@commitpact/repo';
import { findHooksFolder } from '../project/hooks-folder.ts';
import type { HooksFolder } from '../project/hooks-folder.ts';
import { yarnPluginOf } from '../project/on-install.ts';
import { originOf } from '../project/origin.ts';
import type { Project } from '../project/project.ts';

export interface Survey {
  hooks: HooksFolder;
  pushHooks: HooksFolder;
  remote: string;
  defaultBranch: string;
  hasCzAlias: boolean;
  /** Whether `git add -A` would take in `node_modules`. */
  exposesModules: boolean;
  /** Of the files and folders that teammates may need from us, those that git ignores. */
  ignored: string[];
}

export async function surveyOf(repository: Repository, project: Project): Promise<Survey> {
  return {
    hooks: await findHooksFolder(repository),
    pushHooks: await findHooksFolder(repository, 'pre-push'),
    remote: (await repository.getConfigValue('remote.origin.url')) ?? '',
    defaultBranch: (await findDefaultBranch(repository)) ?? (await getCheckedOutBranch(repository)) ?? 'main',
    hasCzAlias: (await repository.getConfigValue('alias.cz')) !== undefined,
    exposesModules: await exposesModules(repository, project),
    ignored: await ignoredOf(repository, project),
  };
}

async function exposesModules(repository: Repository, { files, folder }: Project): Promise<boolean> {
  const modules = joinPath(folder, 'node_modules');
  if (files.list(modules).length === 0) return false;
  return (
    !(await isIgnored(repository, modules)) && (await repository.tryGit(['ls-files', '--', modules])) === ''
  );
}

async function ignoredOf(repository: Repository, project: Project): Promise<string[]> {
  const origin = originOf(project);
  return ignoredAmong(repository, [
    ...(origin.kind === 'tarball' ? [origin.file, getParentFolder(origin.file)] : []),
    ...(project.installer.isBerry ? [yarnPluginOf(project)] : []),
  ]);
}

export async function ignoredAmong(repository: Repository, files: readonly string[]): Promise<string[]> {
  const answers = await Promise.all(files.map(async (file) => file !== '' && isIgnored(repository, file)));
  return files.filter((_, index) => answers[index]);
}

/** A file that git has already is not ignored. check-ignore takes paths literally, and refuses to be told so. */
const isIgnored = async (repository: Repository, file: string): Promise<boolean> =>
  (await repository.tryGit(['--no-literal-pathspecs', 'check-ignore', '--', `./${file}`])) !== undefined;
