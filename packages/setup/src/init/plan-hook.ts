// Plans one git hook: where the check is written, and what makes git run it in this clone.
import { joinPath, formatList } from '@commitpact/core';
import { explainHooksPath } from '../project/hooks-folder.ts';
import type { HooksFolder } from '../project/hooks-folder.ts';
import {
  findActiveManager,
  findManagers,
  findHookGenerator,
  formatToolCommand,
} from '../project/managers/index.ts';
import type { HookManager } from '../project/managers/index.ts';
import type { Project } from '../project/project.ts';
import { callsRepositoryHook, traceFromGit, traceManager } from '../project/trace.ts';
import { formatLinkLines } from './hook-script.ts';
import { planManagerSettings } from './plan-manager-settings.ts';
import { planVersionedHook, planScript } from './plan-script.ts';
import { planTeammates } from './plan-teammates.ts';
import type { InitPlan } from './plan.ts';

export function planHook(plan: InitPlan, hooks: HooksFolder, ignoredPaths: readonly string[]): void {
  const { project } = plan;
  // One install script turns on all of our hooks, so it is planned only once.
  const shouldPlanInstallScript = hooks.event === 'commit-msg';
  const manager = findActiveManager(project, hooks, findManagers(project, hooks));
  if (!manager) {
    planVersionedHook(plan, hooks.event);
    if (shouldPlanInstallScript) planTeammates(plan, manager, ignoredPaths);
    return planLink(plan, hooks);
  }

  if (!traceManager(project, manager)) planManagerSettings(plan, manager);
  if (plan.isBlocked) return;
  if (shouldPlanInstallScript) planTeammates(plan, manager, ignoredPaths);
  // The managers are read again, because the plan may have changed their settings.
  if (!traceFromGit(project, hooks, findManagers(project, hooks))) planActivation(plan, manager, hooks);
}

/**
 * Makes the hook in `.git/hooks` call the script in `.githooks`.
 * We do not set `core.hooksPath`, because that would turn off the user's other hooks in `.git/hooks`.
 */
export function planLink(plan: InitPlan, hooks: HooksFolder): void {
  const { project } = plan;
  // If a hook in git's config already runs the check, a second hook would check each message twice.
  if (traceFromGit(project, hooks, [])?.gitConfigHook) return;
  const { event } = hooks;
  const isInGitFolder = hooks.location === 'git-folder';
  const file = joinPath(isInGitFolder ? hooks.path : hooks.defaultPath, event);
  planScript(plan, event, file, formatLinkLines(project, event), 'turns on the hook in this clone');
  if (!isInGitFolder && !callsRepositoryHook(project, hooks)) reportHooksPath(plan, hooks);
}

/** Runs the manager's install command, unless that would not work or would turn off the user's own hooks. */
export function planActivation(plan: InitPlan, manager: HookManager, hooks: HooksFolder): void {
  const { project } = plan;
  const isManagersFolder = project.files
    .list(hooks.path)
    .some((name) => findHookGenerator(project, joinPath(hooks.path, name))?.name === manager.name);
  const canGitFindHook = hooks.location === 'git-folder' || manager.setsHooksPath || isManagersFolder;
  if (!canGitFindHook) return reportHooksPath(plan, hooks);

  const hooksAtRisk = listHooksAtRisk(project, manager, hooks);
  if (hooksAtRisk.length === 0)
    return plan.addCommand(manager.installCommand, 'turns on the hook in this clone');
  plan.tasks.push({
    text: `The hook was not turned on, because ${manager.name} would turn off ${formatList(hooksAtRisk, 'and')}. Move the commands that you still need to ${manager.name}. Then run:`,
    snippet: formatToolCommand(project, manager.installCommand),
    isBlocking: true,
  });
}

function reportHooksPath(plan: InitPlan, hooks: HooksFolder): void {
  const { cause, suggestion } = explainHooksPath(hooks);
  plan.tasks.push({
    text: `${cause} So git would not run the hook. ${suggestion} Then run init again.`,
    isBlocking: true,
  });
}

/** Matches a name such as `pre-push`, but not `pre-push.sample`. */
const HOOK_NAME = /^[a-z\d]+(?:-[a-z]+)+$/;

/** The user's own hooks that git would stop running once the manager is turned on. */
function listHooksAtRisk(project: Project, manager: HookManager, hooks: HooksFolder): string[] {
  return project.files
    .list(hooks.path)
    .filter((name) => HOOK_NAME.test(name) && (manager.disablesHook?.(name, hooks.event) ?? true))
    .map((name) => joinPath(hooks.path, name))
    .filter((file) => !findHookGenerator(project, file) && project.files.read(file)?.isExecutable);
}
