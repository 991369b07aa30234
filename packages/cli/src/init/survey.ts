// Asks git and the disk for all that a proposal is made from.
import path from 'node:path';
import { readCzConfig } from '@commitpact/config';
import { joinPath, nameOf, parentOf } from '@commitpact/core';
import type { CzConfig } from '@commitpact/core';
import {
  GitTree,
  currentBranch,
  defaultBranchOf,
  findCommit,
  ignoreUnreadable,
  listCommits,
  readWorkspace,
} from '@commitpact/repo';
import type { Repository } from '@commitpact/repo';
import { readData } from '../setup/data.ts';
import { findHooksFolder } from '../setup/hooks-folder.ts';
import type { HooksFolder } from '../setup/hooks-folder.ts';
import { findFiles } from '../setup/project.ts';
import type { Project } from '../setup/project.ts';
import { readHistory } from './history.ts';
import type { History } from './history.ts';

export interface Survey {
  history: History;
  /** The names of the workspace's packages, without their npm scope. */
  members: string[];
  cz: CzConfig | undefined;
  hooks: HooksFolder;
  remote: string;
  defaultBranch: string;
  hasCzAlias: boolean;
  /** Whether `git add -A` would take in `node_modules`. */
  exposesModules: boolean;
}

const RECENT_COMMITS = 200;
const WORKSPACE_FILES = ['package.json', 'pnpm-workspace.yaml', 'lerna.json'];

export async function surveyOf(repository: Repository, project: Project): Promise<Survey> {
  const head = await findCommit(repository, 'HEAD');
  const commits = await listCommits(
    repository,
    { tips: head ? [head.sha] : [], excluded: [] },
    { limit: RECENT_COMMITS },
  );
  return {
    history: readHistory(commits.filter(({ parents }) => parents.length < 2).map(({ message }) => message)),
    members: await membersOf(repository, project),
    cz: readCzConfig(path.join(repository.top, project.folder)),
    hooks: await findHooksFolder(repository),
    remote: (await repository.setting('remote.origin.url')) ?? '',
    defaultBranch: (await defaultBranchOf(repository)) ?? (await currentBranch(repository)) ?? 'main',
    hasCzAlias: (await repository.setting('alias.cz')) !== undefined,
    exposesModules: await exposesModules(repository, project),
  };
}

async function membersOf(repository: Repository, { files, folder }: Project): Promise<string[]> {
  const manifests = (await findFiles(repository, WORKSPACE_FILES)).flatMap((file) => {
    const text = files.read(file)?.text;
    return text === undefined ? [] : [[file, Buffer.from(text)] as const];
  });
  const tree = new GitTree(repository, undefined).withFiles(new Map(manifests));
  const members = (await (await readWorkspace(tree, folder).catch(ignoreUnreadable))?.members()) ?? [];
  return members.map((member) => {
    const { name } = readData(files, member);
    return nameOf(typeof name === 'string' && name !== '' ? name : parentOf(member));
  });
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
