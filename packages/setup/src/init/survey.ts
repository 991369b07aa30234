// Asks git for what the hook, the prompt and the CI job are planned from.
import { joinPath } from '@commitpact/core';
import { currentBranch, defaultBranchOf } from '@commitpact/repo';
import type { Repository } from '@commitpact/repo';
import { findHooksFolder } from '../project/hooks-folder.ts';
import type { HooksFolder } from '../project/hooks-folder.ts';
import type { Project } from '../project/project.ts';

export interface Survey {
  hooks: HooksFolder;
  remote: string;
  defaultBranch: string;
  hasCzAlias: boolean;
  /** Whether `git add -A` would take in `node_modules`. */
  exposesModules: boolean;
}

export async function surveyOf(repository: Repository, project: Project): Promise<Survey> {
  return {
    hooks: await findHooksFolder(repository),
    remote: (await repository.setting('remote.origin.url')) ?? '',
    defaultBranch: (await defaultBranchOf(repository)) ?? (await currentBranch(repository)) ?? 'main',
    hasCzAlias: (await repository.setting('alias.cz')) !== undefined,
    exposesModules: await exposesModules(repository, project),
  };
}

async function exposesModules(repository: Repository, { files, folder }: Project): Promise<boolean> {
  const modules = joinPath(folder, 'node_modules');
  if (files.list(modules).length === 0) return false;
  // check-ignore takes its paths literally by itself, and refuses to be told so.
  const ignored = await repository.ask([
    '--no-literal-pathspecs',
    'check-ignore',
    '--no-index',
    '--',
    `./${modules}`,
  ]);
  return ignored === undefined && (await repository.ask(['ls-files', '--', modules])) === '';
}
