import fs from 'node:fs';
import path from 'node:path';
import { escapeForLog } from '@commitpact/core';
import { listDiskFolderAndParents, openRepository } from '@commitpact/repo';
import type { Repository } from '@commitpact/repo';
import { hasCheckHook } from '../project/hook-flags.ts';
import { findHooksFolder, getVersionedHookFile } from '../project/hooks-folder.ts';
import type { HooksFolder } from '../project/hooks-folder.ts';
import { findActiveManager, findManagers, formatToolCommand } from '../project/managers/index.ts';
import type { HookManager } from '../project/managers/index.ts';
import { openProject } from '../project/project.ts';
import type { Project } from '../project/project.ts';
import { traceFromGit, traceManager } from '../project/trace.ts';
import { applyPlan } from './apply.ts';
import { formatLinkLines } from './hook-script.ts';
import { planActivation, planLink } from './plan-hook.ts';
import { InitPlan } from './plan.ts';
import type { UserTask } from './plan.ts';
import { describeTasks } from './report.ts';

/**
 * What an install runs. It is silent, since `npm pack` runs it too and its output gets parsed. It has nothing
 * to do outside a clone, as in a container, or in a copy that lies in another project's `node_modules`.
 */
export async function link(cwd: string): Promise<boolean> {
  const root = listDiskFolderAndParents(cwd).find((folder) => fs.existsSync(path.join(folder, '.git')));
  if (root === undefined || path.relative(root, cwd).split(path.sep).includes('node_modules')) return true;
  const repository = await openRepository(cwd);
  const project = await openProject(repository);
  const tasks = (await linkHook(project, await findHooksFolder(repository), repository)) ?? [
    {
      text: `there is no ${getVersionedHookFile(project, 'commit-msg')}; run commitpact init`,
      isBlocking: true,
    },
  ];
  const pushHooks = await findHooksFolder(repository, 'pre-push');
  // Commits are checked without that hook, so its lack is only a warning.
  if (tasks.length === 0 && hasCheckHook(project, pushHooks))
    for (const task of (await linkHook(project, pushHooks, repository)) ?? [])
      tasks.push({ ...task, isBlocking: false });
  if (tasks.length > 0) process.stderr.write(`${escapeForLog(describeTasks(tasks))}\n`);
  return !tasks.some(({ isBlocking }) => isBlocking);
}

/** Gives what is left to do, or undefined where the repository has no such hook. */
async function linkHook(
  project: Project,
  hooks: HooksFolder,
  repository: Repository,
): Promise<UserTask[] | undefined> {
  const manager = findActiveManager(project, hooks, findManagers(project, hooks));
  const tasks =
    manager && traceManager(project, manager)
      ? await switchOn(manager, project, hooks, repository)
      : undefined;
  // The versioned hook also serves a clone in which its manager is missing, or would do harm.
  return tasks?.length !== 0 && project.files.read(getVersionedHookFile(project, hooks.event))
    ? linkVersionedHook(project, hooks, repository)
    : tasks;
}

async function switchOn(
  manager: HookManager,
  project: Project,
  hooks: HooksFolder,
  repository: Repository,
): Promise<UserTask[]> {
  const isOn = (folder: HooksFolder): boolean =>
    !!traceFromGit(project, folder, findManagers(project, folder));
  if (isOn(hooks)) return [];
  const plan = new InitPlan(project);
  planActivation(plan, manager, hooks);
  await applyPlan(plan, repository);
  // Some managers end with 0 whatever went wrong.
  if (plan.tasks.length > 0 || isOn(await findHooksFolder(repository, hooks.event))) return plan.tasks;
  const command = formatToolCommand(project, manager.installCommand);
  return [
    { text: `${manager.name} wrote no ${hooks.event} hook; run ${command} to see why`, isBlocking: true },
  ];
}

async function linkVersionedHook(
  project: Project,
  hooks: HooksFolder,
  repository: Repository,
): Promise<UserTask[]> {
  const plan = new InitPlan(project);
  planLink(plan, hooks);
  // Nobody who installs packages expects that to change a hook of their own.
  for (const [file, { before }] of plan.writes) {
    if (!before) continue;
    plan.writes.delete(file);
    plan.tasks.push({
      text: `${file} is your own, and is left as it is. Add this at its top:`,
      snippet: formatLinkLines(project, hooks.event).join('\n'),
      isBlocking: true,
    });
  }
  await applyPlan(plan, repository);
  return plan.tasks;
}
