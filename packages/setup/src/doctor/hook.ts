// Whether git gets to the linter at all.
import { joinPath, quoteForShell } from '@commitpact/core';
import type { HooksFolder } from '../project/hooks-folder.ts';
import { findHookGenerator, findManagers } from '../project/managers/index.ts';
import type { HookManager } from '../project/managers/index.ts';
import type { Project } from '../project/project.ts';
import { traceFromGit } from '../project/trace.ts';
import type { HookTrace } from '../project/trace.ts';
import { checkCall } from './call.ts';
import type { Finding } from './finding.ts';
import { checkSaved } from './saved.ts';
import { whyUnreached } from './unreached.ts';
import { checkVerdict } from './verdict.ts';

type Env = Readonly<Record<string, string | undefined>>;

export interface HookReport {
  findings: Finding[];
  /** The way from git to the linter, if there is one that we can see. */
  trace: HookTrace | undefined;
}

/** `storedMode` is the mode that git has recorded for the hook, if it is versioned. */
export function checkHook(project: Project, hooks: HooksFolder, env: Env, storedMode?: string): HookReport {
  const managers = findManagers(project, hooks);
  const file = joinPath(hooks.path, hooks.event);
  const trace = traceFromGit(project, hooks, managers);
  const hook = trace?.gitConfigHook ? undefined : project.files.read(file);
  const manager = managers.find((each) =>
    trace?.gitConfigHook
      ? each.file === trace.steps[0]?.file
      : each.name === findHookGenerator(project, file)?.name,
  );
  if (!trace)
    return { trace, findings: manager?.hasUnreadHooks ? [] : [whyUnreached(project, hooks, managers)] };

  const scripts = [...new Set([...(hook ? [file] : []), ...trace.steps.map((hop) => hop.file)])];
  return {
    trace,
    findings: [
      ...(hook ? checkMode(file, hook.isExecutable, storedMode) : []),
      ...scripts.flatMap((script) => checkSaved(project.files, script)),
      ...checkCall(project, hooks.event, trace, manager, env.PATH),
      ...trace.steps.flatMap((hop) => checkVerdict(hop, manager)),
      ...checkSwitches(manager, env),
    ],
  };
}

function checkMode(file: string, isExecutable: boolean, storedMode: string | undefined): Finding[] {
  const store = `git add --chmod=+x ${quoteForShell(file)}`;
  const isStoredPlain = storedMode === '100644';
  if (!isExecutable)
    return [
      {
        cause: `${file} is not executable, so git skips it`,
        suggestion: `run chmod +x ${quoteForShell(file)}${isStoredPlain ? `, and then ${store}` : ''}`,
      },
    ];
  // This is how Windows adds a script.
  return isStoredPlain
    ? [
        {
          cause: `git has ${file} as not executable, so other clones skip it`,
          suggestion: `run ${store}`,
          isAdvice: true,
        },
      ]
    : [];
}

function checkSwitches(manager: HookManager | undefined, env: Env): Finding[] {
  if (!manager?.skipVariable) return [];
  const { name, valuePattern } = manager.skipVariable;
  return valuePattern.test(env[name] ?? '')
    ? [
        {
          cause: `${name}=${env[name]} is in the environment, so ${manager.name} skips the hook`,
          suggestion: `unset ${name}, and look for it in your shell's profile`,
        },
      ]
    : [];
}
