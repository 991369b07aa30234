// Follows a hook to the line that runs the linter. It only reads: running a team's hook may change files.
import path from 'node:path';
import { joinPath, getParentFolder } from '@commitpact/core';
import { getNestedValue } from '@commitpact/release';
import type { GitConfigHook } from './config-hooks.ts';
import type { HookEvent } from './hook-event.ts';
import type { HooksFolder } from './hooks-folder.ts';
import { findHookGenerator } from './managers/index.ts';
import type { HookManager } from './managers/index.ts';
import { getManifestFile, manifestOf } from './project.ts';
import type { Project } from './project.ts';
import { listCodeLines, splitShellWords } from './shell.ts';

/** One script on the way, and its line that leads on. */
export interface TraceStep {
  file: string;
  script: string;
  line: string;
}

export interface HookTrace {
  linter: 'commitpact' | 'commitlint';
  /** The word that starts it, such as `node_modules/.bin/commitpact`. */
  program: string;
  /** The last one runs the linter. */
  steps: TraceStep[];
  /** The hook in git's config that it starts from, unless that is a file. */
  gitConfigHook?: GitConfigHook;
}

const MAX_HOPS = 5;
const ONLY_MENTIONS =
  /^(?:(?:if|elif|!) +)*(?:echo|printf|test|\[\[?|command -v|which|type) [^|&;]*(?:>&2)?(?:; *then)?$/;
/** A file that is only looked for, such as Yarn's loader, is not run. */
const FILE_TEST = /\[ (?:! )?-[efx] [^\]]* \]/g;
const SCRIPT_NAME = /(?:^|\/)[^./]+$|\.(?:sh|bash|[cm]?js|py|legacy)$/;

function traceScript(
  project: Project,
  event: HookEvent,
  file: string,
  script: string,
  depth = 0,
): HookTrace | undefined {
  if (depth === MAX_HOPS) return undefined;
  for (const line of listCodeLines(script).filter((each) => !ONLY_MENTIONS.test(each))) {
    // `$(dirname "$0")/lint.sh` is a file beside the script.
    const words = splitShellWords(
      line
        .replace(FILE_TEST, '')
        .replace(/\$\(dirname (?:-- )?"?\$0"?\)|\$\{0%\/\*\}/g, () => getParentFolder(file) || '.'),
    );
    const found = follow(project, event, words, depth) ?? callIn(words, event);
    if (found) return { ...found, steps: [{ file, script, line }, ...found.steps] };
  }
  return undefined;
}

function callIn(quoted: readonly string[], event: HookEvent): HookTrace | undefined {
  // The text after `sh -c` is a command too.
  const words = quoted.flatMap((word, index) =>
    quoted[index - 1] === '-c' ? splitShellWords(word) : [word],
  );
  // One script may serve both hooks.
  if (words.includes('--pre-push') !== (event === 'pre-push')) return undefined;
  const own = words.find((word, index) => /(?:^|\/)commitpact$/.test(word) && words[index + 1] === 'check');
  if (own !== undefined) return { linter: 'commitpact', program: own, steps: [] };
  const stock = words.find(
    (word, index) =>
      /(?:^|\/)commitlint(?:@[\w.]+)?$|@commitlint\/cli/.test(word) &&
      !/^-[xfv]$/.test(words[index - 1] ?? ''),
  );
  return stock === undefined ? undefined : { linter: 'commitlint', program: stock, steps: [] };
}

function follow(
  project: Project,
  event: HookEvent,
  words: readonly string[],
  depth: number,
): HookTrace | undefined {
  const runsScripts = words.some((word) => ['npm', 'pnpm', 'yarn', 'bun'].includes(word));
  for (const word of words) {
    const named = runsScripts ? getNestedValue(manifestOf(project), 'scripts', word) : undefined;
    const file = path.posix.normalize(word);
    const isScript = SCRIPT_NAME.test(file) && !file.includes('node_modules/') && !file.startsWith('/');
    const found =
      typeof named === 'string'
        ? traceScript(project, event, getManifestFile(project), named, depth + 1)
        : isScript && traceFile(project, event, file, depth + 1);
    if (found) return found;
  }
  return undefined;
}

export function traceFile(
  project: Project,
  event: HookEvent,
  file: string,
  depth = 0,
): HookTrace | undefined {
  return traceScript(project, event, file, project.files.read(file)?.text ?? '', depth);
}

export const traceManager = (project: Project, { event, file, script }: HookManager): HookTrace | undefined =>
  traceScript(project, event, file, script);

/** From the hook in one of git's folders, through the manager that generated it. */
export function traceHook(
  project: Project,
  event: HookEvent,
  folder: string,
  managers: readonly HookManager[],
): HookTrace | undefined {
  const file = joinPath(folder, event);
  const generator = findHookGenerator(project, file);
  if (!generator || generator.copiesCommandIntoHook) return traceFile(project, event, file);
  const manager = managers.find(({ name }) => name === generator.name);
  const suffix = generator.replacedHookSuffix;
  const replacedHookTrace = suffix === undefined ? undefined : traceFile(project, event, file + suffix);
  return (manager && traceManager(project, manager)) ?? replacedHookTrace ?? traceFile(project, event, file);
}

export function traceGitConfigHook(
  project: Project,
  configured: GitConfigHook,
  managers: readonly HookManager[],
): HookTrace | undefined {
  const { name, event, command } = configured;
  const manager = managers.find(({ runCommandPattern }) => runCommandPattern?.test(command));
  const trace = manager
    ? traceManager(project, manager)
    : traceScript(project, event, `git's hook.${name}.command`, command);
  return trace && { ...trace, gitConfigHook: configured };
}

/** Hooks that serve all of a user's repositories often hand on to each one's own. */
export function callsRepositoryHook({ files }: Project, hooks: HooksFolder): boolean {
  const script = listCodeLines(files.read(joinPath(hooks.path, hooks.event))?.text ?? '').join('\n');
  return (
    hooks.location === 'outside' &&
    /(?:\.git|git[-_](?:common[-_])?dir\W*)\/hooks\/(?:commit-msg|pre-push|"?\$)/i.test(script)
  );
}

/** The way that git takes. */
export function traceFromGit(
  project: Project,
  hooks: HooksFolder,
  managers: readonly HookManager[],
): HookTrace | undefined {
  return (
    hooks.gitConfigHooks
      .map((hook) => !hook.disabledBy && traceGitConfigHook(project, hook, managers))
      .find((trace) => !!trace) ??
    traceHook(project, hooks.event, hooks.path, managers) ??
    (callsRepositoryHook(project, hooks)
      ? traceHook(project, hooks.event, hooks.defaultPath, managers)
      : undefined)
  );
}
