// Why git does not come to the linter, by where else the check can be found.
import { joinPath, quoteForShell } from '@commitpact/core';
import type { GitConfigHook } from '../project/config-hooks.ts';
import { describeSyntaxError } from '../project/data.ts';
import { getVersionedHookFile, explainHooksPath } from '../project/hooks-folder.ts';
import type { HooksFolder } from '../project/hooks-folder.ts';
import { findActiveManager, formatToolCommand } from '../project/managers/index.ts';
import type { HookManager } from '../project/managers/index.ts';
import { getCommitpactCommand } from '../project/project.ts';
import type { Project } from '../project/project.ts';
import { traceGitConfigHook, traceFile, traceHook, traceManager } from '../project/trace.ts';
import type { Finding } from './finding.ts';

export function whyUnreached(
  project: Project,
  hooks: HooksFolder,
  managers: readonly HookManager[],
): Finding {
  const { event } = hooks;
  const ready = managers.find((manager) => traceManager(project, manager));
  if (
    !ready?.setsHooksPath &&
    hooks.location !== 'git-folder' &&
    traceHook(project, event, hooks.defaultPath, managers)
  ) {
    const { cause, suggestion } = explainHooksPath(hooks);
    return { cause: `${cause} So git does not run ${joinPath(hooks.defaultPath, event)}.`, suggestion };
  }
  if (ready) return notSwitchedOn(project, hooks, ready);
  const configured = hooks.gitConfigHooks.find((hook) => traceGitConfigHook(project, hook, managers));
  if (configured) return notRunFromConfig(project, configured);

  const file = findActiveManager(project, hooks, managers)?.file ?? joinPath(hooks.path, event);
  const init = `run ${getCommitpactCommand(project, 'init')}`;
  const fault = describeSyntaxError(project.files, file);
  if (fault !== undefined) return { cause: fault, suggestion: 'mend it' };
  const versioned = getVersionedHookFile(project, event);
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

function notRunFromConfig(project: Project, { name, disabledBy: obstacle }: GitConfigHook): Finding {
  const has = `hook.${name} in git's config has the check`;
  return obstacle?.kind === 'setting'
    ? {
        cause: `${has}, but ${obstacle.name} turns it off`,
        suggestion: `run git config ${quoteForShell(obstacle.name)} true`,
      }
    : {
        cause: `${has}, but git before 2.54 runs no hooks from there`,
        suggestion: `update git, or run ${getCommitpactCommand(project, 'init')}`,
      };
}

function notSwitchedOn(project: Project, hooks: HooksFolder, manager: HookManager): Finding {
  const install = formatToolCommand(project, manager.installCommand);
  const { generatedSubfolder = '' } = manager;
  const scriptsFolder = hooks.path.endsWith(generatedSubfolder)
    ? hooks.path.slice(0, hooks.path.length - generatedSubfolder.length)
    : hooks.path;
  const isShadowed = hooks.location !== 'git-folder' && !manager.file.startsWith(scriptsFolder);
  if (!isShadowed) {
    const missing = manager.isGitSetting ? 'is not set' : 'is not set up for it';
    return {
      cause: `${manager.file} has the check, but ${manager.name} ${missing} in this checkout`,
      suggestion: `run ${install}`,
    };
  }
  const { cause, suggestion } = explainHooksPath(hooks);
  return {
    cause: `${manager.file} has the check, but git does not run it. ${cause}`,
    suggestion: manager.setsHooksPath ? `run ${install}` : `${suggestion} Then run ${install}.`,
  };
}
