// Asks git for what the hook, the prompt and the CI job are planned from.
import { joinPath, getParentFolder } from '@commitpact/core';
import { getCheckedOutBranch, findDefaultBranch } from '@commitpact/repo';
import type { Repository } from '@commitpact/repo';
import { findHooksFolder } from '../project/hooks-folder.ts';
import type { HooksFolder } from '../project/hooks-folder.ts';
import { getYarnPluginFile } from '../project/install-scripts.ts';
import { getInstallSource } from '../project/install-source.ts';
import type { Project } from '../project/project.ts';

export interface GitFacts {
  hooks: HooksFolder;
  pushHooks: HooksFolder;
  remote: string;
  defaultBranch: string;
  hasCzAlias: boolean;
  /** Whether `git add -A` would take in `node_modules`. */
  shouldIgnoreNodeModules: boolean;
  /** Of the files and folders that teammates may need from us, those that git ignores. */
  ignoredPaths: string[];
}

export async function readGitFacts(repository: Repository, project: Project): Promise<GitFacts> {
  return {
    hooks: await findHooksFolder(repository),
    pushHooks: await findHooksFolder(repository, 'pre-push'),
    remote: (await repository.getConfigValue('remote.origin.url')) ?? '',
    defaultBranch: (await findDefaultBranch(repository)) ?? (await getCheckedOutBranch(repository)) ?? 'main',
    hasCzAlias: (await repository.getConfigValue('alias.cz')) !== undefined,
    shouldIgnoreNodeModules: await exposesModules(repository, project),
    ignoredPaths: await ignoredOf(repository, project),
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
  const origin = getInstallSource(project);
  return filterIgnored(repository, [
    ...(origin.kind === 'tarball' ? [origin.file, getParentFolder(origin.file)] : []),
    ...(project.packageManager.isBerry ? [getYarnPluginFile(project)] : []),
  ]);
}

export async function filterIgnored(repository: Repository, files: readonly string[]): Promise<string[]> {
  const answers = await Promise.all(files.map(async (file) => file !== '' && isIgnored(repository, file)));
  return files.filter((_, index) => answers[index]);
}

/** A file that git has already is not ignored. check-ignore takes paths literally, and refuses to be told so. */
const isIgnored = async (repository: Repository, file: string): Promise<boolean> =>
  (await repository.tryGit(['--no-literal-pathspecs', 'check-ignore', '--', `./${file}`])) !== undefined;
