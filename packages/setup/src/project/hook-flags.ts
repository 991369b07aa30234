// What a team's hook tells the linter on its command line.
import path from 'node:path';
import { getVersionedHookFile } from './hooks-folder.ts';
import type { HooksFolder } from './hooks-folder.ts';
import { findManagers } from './managers/index.ts';
import type { Project } from './project.ts';
import { splitShellWords } from './shell.ts';
import { traceFile, traceFromGit, traceManager } from './trace.ts';
import type { HookTrace } from './trace.ts';

export interface HookFlags {
  /** The file given to `--config`, if it is there. */
  config: string | undefined;
  extends: string[];
  /** Whether a warning refuses the commit. */
  isStrict: boolean;
}

/** The way to the linter that git takes or, in a clone that is not set up, would take. */
export function traceExpectedHook(project: Project, hooks: HooksFolder): HookTrace | undefined {
  const managers = findManagers(project, hooks);
  return (
    traceFromGit(project, hooks, managers) ??
    managers.map((each) => traceManager(project, each)).find(Boolean)
  );
}

/** Whether the repository or this clone has a hook with the check, switched on or not. */
export const hasCheckHook = (project: Project, hooks: HooksFolder): boolean =>
  !!(
    traceExpectedHook(project, hooks) ??
    traceFile(project, hooks.event, getVersionedHookFile(project, hooks.event))
  );

export const readHookFlags = (project: Project, hooks: HooksFolder): HookFlags =>
  readFlagsFromTrace(project, traceExpectedHook(project, hooks));

export function readFlagsFromTrace({ files, folder }: Project, trace: HookTrace | undefined): HookFlags {
  const line = trace?.steps.map((hop) => hop.line).join(' ') ?? '';
  const words = splitShellWords(line.replace(/(--config|--extends)=/g, '$1 '));
  const valuesOf = (among: readonly string[], ...names: string[]): string[] =>
    among.filter((_, index) => names.includes(among[index - 1] ?? ''));
  const [given] = valuesOf(words, '--config', '-g');
  // The shell's `test` has a -x and a -s too.
  const own = words.slice(
    words.findLastIndex((word) => /(?:^|\/)commit(?:lint|pact)(?:@[\w.]+)?$/.test(word)),
  );
  return {
    config:
      given && ['', folder].map((from) => path.posix.join(from, given)).find((file) => files.read(file)),
    extends: valuesOf(own, '--extends', '-x'),
    isStrict: own.includes('--strict') || own.includes('-s'),
  };
}
