// Why git does not come to the linter, by where else the check can be found.
import { joinPath, quoteForShell } from '@commitpact/core';
import type { ConfigHook } from '../project/config-hooks.ts';
import { describeSyntaxError } from '../project/data.ts';
import { hookFileOf, shadowOf } from '../project/hooks-folder.ts';
import type { HooksFolder } from '../project/hooks-folder.ts';
import { activeManager, shownCommand } from '../project/managers/index.ts';
import type { HookManager } from '../project/managers/index.ts';
import { commitpactCommand } from '../project/project.ts';
import type { Project } from '../project/project.ts';
import { traceConfigHook, traceFile, traceHook, traceManager } from '../project/trace.ts';
import type { Finding } from './finding.ts';

export function whyUnreached(
  project: Project,
  hooks: HooksFolder,
  managers: readonly HookManager[],
): Finding {
  const { event } = hooks;
  const ready = managers.find((manager) => traceManager(project, manager));
  if (!ready?.setsHooksPath && hooks.place !== 'own' && traceHook(project, event, hooks.own, managers)) {
    const { cause, suggestion } = shadowOf(hooks);
    return { cause: `${cause}, so git does not run ${joinPath(hooks.own, event)}`, suggestion };
  }
  if (ready) return notSwitchedOn(project, hooks, ready);
  const configured = hooks.configured.find((hook) => traceConfigHook(project, hook, managers));
  if (configured) return notRunFromConfig(project, configured);

  const file = activeManager(project, hooks, managers)?.file ?? joinPath(hooks.path, event);
  const init = `run ${commitpactCommand(project, 'init')}`;
  const fault = describeSyntaxError(project.files, file);
  if (fault !== undefined) return { cause: fault, suggestion: 'mend it' };
  const versioned = hookFileOf(project, event);
  if (managers.length === 0 && traceFile(project, event, versioned))
    return {
      cause: `${versioned} has the check, but this clone does not run it`,
      suggestion: `${init} --link`,
    };
  if (project.files.read(file)) {
    const lack = file.endsWith(`/${event}`)
      ? 'runs neither commitpact check nor commitlint'
      : `has no ${event} hook that runs commitpact check or commitlint`;
    return { cause: `${file} ${lack}`, suggestion: init };
  }
  return { cause: `there is no ${event} hook: ${file} is missing`, suggestion: init };
}

function notRunFromConfig(project: Project, { name, obstacle }: ConfigHook): Finding {
  const has = `hook.${name} in git's config has the check`;
  return obstacle?.kind === 'setting'
    ? {
        cause: `${has}, but ${obstacle.name} turns it off`,
        suggestion: `run git config ${quoteForShell(obstacle.name)} true`,
      }
    : {
        cause: `${has}, but git before 2.54 runs no hooks from there`,
        suggestion: `update git, or run ${commitpactCommand(project, 'init')}`,
      };
}

function notSwitchedOn(project: Project, hooks: HooksFolder, manager: HookManager): Finding {
  const install = shownCommand(project, manager.installCommand);
  const { generatedSubfolder = '' } = manager;
  const scriptsFolder = hooks.path.endsWith(generatedSubfolder)
    ? hooks.path.slice(0, hooks.path.length - generatedSubfolder.length)
    : hooks.path;
  const isShadowed = hooks.place !== 'own' && !manager.file.startsWith(scriptsFolder);
  if (!isShadowed) {
    const missing = manager.isGitSetting ? 'is not set' : 'is not set up for it';
    return {
      cause: `${manager.file} has the check, but ${manager.name} ${missing} in this checkout`,
      suggestion: `run ${install}`,
    };
  }
  const { cause, suggestion } = shadowOf(hooks);
  return {
    cause: `${manager.file} has the check, but ${cause}, so git does not run it`,
    suggestion: manager.setsHooksPath ? `run ${install}` : `${suggestion}, and then ${install}`,
  };
}
