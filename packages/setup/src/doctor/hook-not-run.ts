// Explains why git never runs the linter. It looks for the check in places that git does not use, such as the
// settings of a hook manager that was not installed in this clone.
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
import type { SetupProblem } from './problem.ts';

export function explainHookNotRun(
  project: Project,
  hooks: HooksFolder,
  managers: readonly HookManager[],
): SetupProblem {
  const { event } = hooks;
  const managerWithCheck = managers.find((manager) => traceManager(project, manager));
  const isDefaultFolderIgnored = hooks.location !== 'git-folder' && !managerWithCheck?.setsHooksPath;
  if (isDefaultFolderIgnored && traceHook(project, event, hooks.defaultPath, managers)) {
    const { cause, suggestion } = explainHooksPath(hooks);
    return { cause: `${cause} So git does not run ${joinPath(hooks.defaultPath, event)}.`, suggestion };
  }
  if (managerWithCheck) return explainInactiveManager(project, hooks, managerWithCheck);
  const configHook = hooks.gitConfigHooks.find((hook) => traceGitConfigHook(project, hook, managers));
  if (configHook) return explainInactiveConfigHook(project, configHook);

  const file = findActiveManager(project, hooks, managers)?.file ?? joinPath(hooks.path, event);
  const syntaxError = describeSyntaxError(project.files, file);
  if (syntaxError !== undefined) return { cause: syntaxError, suggestion: 'Fix the syntax error.' };

  const initCommand = getCommitpactCommand(project, 'init');
  const versionedHook = getVersionedHookFile(project, event);
  if (managers.length === 0 && traceFile(project, event, versionedHook))
    return {
      cause: `${versionedHook} contains the check, but this clone does not run it.`,
      suggestion: `Run ${initCommand} --link to turn on the hook.`,
    };

  const suggestion = `Run ${initCommand} to set up the hook.`;
  if (!project.files.read(file))
    return { cause: `There is no ${event} hook, because ${file} does not exist.`, suggestion };
  const isHookScript = file.endsWith(`/${event}`);
  const cause = isHookScript
    ? `${file} runs neither commitpact check nor commitlint.`
    : `${file} has no ${event} hook that runs commitpact check or commitlint.`;
  return { cause, suggestion };
}

function explainInactiveConfigHook(project: Project, { name, disabledBy }: GitConfigHook): SetupProblem {
  const location = `The entry hook.${name} in git's config contains the check.`;
  if (disabledBy?.kind === 'setting')
    return {
      cause: `${location} The setting ${disabledBy.name} turns it off.`,
      suggestion: `Run git config ${quoteForShell(disabledBy.name)} true to turn it on.`,
    };
  return {
    cause: `${location} Versions of git before 2.54 do not run hooks from the config.`,
    suggestion: `Update git, or run ${getCommitpactCommand(project, 'init')} to add a hook file.`,
  };
}

function explainInactiveManager(project: Project, hooks: HooksFolder, manager: HookManager): SetupProblem {
  const { file, name, generatedSubfolder = '' } = manager;
  const installCommand = formatToolCommand(project, manager.installCommand);
  const runInstall = `Run ${installCommand} to turn on the hook.`;
  // For example, husky points git to `.husky/_`, and the team's scripts are in `.husky`.
  const scriptsFolder = hooks.path.endsWith(generatedSubfolder)
    ? hooks.path.slice(0, hooks.path.length - generatedSubfolder.length)
    : hooks.path;
  const doesGitLookElsewhere = hooks.location !== 'git-folder' && !file.startsWith(scriptsFolder);
  if (doesGitLookElsewhere) {
    const { cause, suggestion } = explainHooksPath(hooks);
    return {
      cause: `${file} contains the check, but git does not run it. ${cause}`,
      suggestion: manager.setsHooksPath ? runInstall : `${suggestion} Then run ${installCommand}.`,
    };
  }
  const cause = manager.isGitSetting
    ? `${file} contains the check, but ${name} is not set in this clone.`
    : `${file} contains the check, but ${name} is not set up to run it in this clone.`;
  return { cause, suggestion: runInstall };
}
