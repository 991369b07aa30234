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

export function planHook(plan: InitPlan, hooks: HooksFolder, ignored: readonly string[]): void {
  const { project } = plan;
  // An install switches all our hooks on in one step.
  const isFirst = hooks.event === 'commit-msg';
  const manager = findActiveManager(project, hooks, findManagers(project, hooks));
  if (!manager) {
    planVersionedHook(plan, hooks.event);
    if (isFirst) planTeammates(plan, manager, ignored);
    return planLink(plan, hooks);
  }

  if (!traceManager(project, manager)) planManagerSettings(plan, manager);
  if (plan.tasks.some(({ isBlocking }) => isBlocking)) return;
  if (isFirst) planTeammates(plan, manager, ignored);
  if (!traceFromGit(project, hooks, findManagers(project, hooks))) planActivation(plan, manager, hooks);
}

/** Calls the versioned hook from `.git/hooks`. Setting `core.hooksPath` would turn the other hooks there off. */
export function planLink(plan: InitPlan, hooks: HooksFolder): void {
  // A second hook would check each message again.
  if (traceFromGit(plan.project, hooks, [])?.gitConfigHook) return;
  const folder = hooks.location === 'git-folder' ? hooks.path : hooks.defaultPath;
  const { event } = hooks;
  planScript(
    plan,
    event,
    joinPath(folder, event),
    formatLinkLines(plan.project, event),
    'runs it in this clone',
  );
  if (hooks.location !== 'git-folder' && !callsRepositoryHook(plan.project, hooks)) reportShadow(plan, hooks);
}

function reportShadow(plan: InitPlan, hooks: HooksFolder): void {
  const { cause, suggestion } = explainHooksPath(hooks);
  plan.tasks.push({
    text: `${cause} So git would not run the hook. ${suggestion} Then run init again.`,
    isBlocking: true,
  });
}

export function planActivation(plan: InitPlan, manager: HookManager, hooks: HooksFolder): void {
  const { project } = plan;
  const isItsFolder = project.files
    .list(hooks.path)
    .some((name) => findHookGenerator(project, joinPath(hooks.path, name))?.name === manager.name);
  if (hooks.location !== 'git-folder' && !manager.setsHooksPath && !isItsFolder)
    return reportShadow(plan, hooks);
  const lost = hooksLostTo(project, manager, hooks);
  if (lost.length === 0) return plan.addCommand(manager.installCommand, 'switches the hook on in this clone');
  plan.tasks.push({
    text: `${formatToolCommand(project, manager.installCommand)} switches the hook on, but would put ${formatList(lost, 'and')} out of use; move what you need of that to ${manager.name}, then run it`,
    isBlocking: true,
  });
}

/** The user's own hooks that git would stop running once the manager is turned on. */
function hooksLostTo(project: Project, manager: HookManager, hooks: HooksFolder): string[] {
  return project.files
    .list(hooks.path)
    .filter((name) => /^[a-z\d]+(?:-[a-z]+)+$/.test(name))
    .filter((name) => manager.disablesHook?.(name, hooks.event) ?? true)
    .map((name) => joinPath(hooks.path, name))
    .filter((file) => !findHookGenerator(project, file) && project.files.read(file)?.isExecutable);
}
