// Finds the hook that runs the linter, and reads the flags that it passes to the linter.
import path from 'node:path';
import { getVersionedHookFile } from './hooks-folder.ts';
import type { HooksFolder } from './hooks-folder.ts';
import { findManagers } from './managers/index.ts';
import type { Project } from './project.ts';
import { splitShellWords } from './shell.ts';
import { traceFile, traceFromGit, traceManager } from './trace.ts';
import type { HookTrace } from './trace.ts';

export interface HookFlags {
  /** The value of `--config`, if that file exists. */
  config: string | undefined;
  extends: string[];
  /** True if the hook passes `--strict`, so that a warning also rejects the commit. */
  isStrict: boolean;
}

/** How git reaches the linter. In a clone that is not set up yet, this is how git will reach it afterwards. */
export function traceExpectedHook(project: Project, hooks: HooksFolder): HookTrace | undefined {
  const managers = findManagers(project, hooks);
  return (
    traceFromGit(project, hooks, managers) ??
    managers.map((manager) => traceManager(project, manager)).find(Boolean)
  );
}

/** True if the repository or this clone has a hook with the check, even if git does not run that hook yet. */
export const hasCheckHook = (project: Project, hooks: HooksFolder): boolean =>
  !!(
    traceExpectedHook(project, hooks) ??
    traceFile(project, hooks.event, getVersionedHookFile(project, hooks.event))
  );

export const readHookFlags = (project: Project, hooks: HooksFolder): HookFlags =>
  readFlagsFromTrace(project, traceExpectedHook(project, hooks));

export function readFlagsFromTrace({ files, folder }: Project, trace: HookTrace | undefined): HookFlags {
  const commandLine = trace?.steps.map((step) => step.line).join(' ') ?? '';
  const words = splitShellWords(commandLine.replace(/(--config|--extends)=/g, '$1 '));
  const [configPath] = findFlagValues(words, ['--config', '-g']);
  // The shell's `test` command also has the flags -x and -s, so we read only the words after the linter's name.
  const linterIndex = words.findLastIndex((word) => /(?:^|\/)commit(?:lint|pact)(?:@[\w.]+)?$/.test(word));
  const linterWords = words.slice(linterIndex);
  return {
    config:
      configPath &&
      ['', folder].map((base) => path.posix.join(base, configPath)).find((file) => files.read(file)),
    extends: findFlagValues(linterWords, ['--extends', '-x']),
    isStrict: linterWords.includes('--strict') || linterWords.includes('-s'),
  };
}

const findFlagValues = (words: readonly string[], flags: readonly string[]): string[] =>
  words.filter((_, index) => flags.includes(words[index - 1] ?? ''));
