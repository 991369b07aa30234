import path from 'node:path';
import { joinPath, quoteForShell } from '@commitpact/core';
import type { TextFile } from '../project/files.ts';
import { formatCallLines, getVersionedHookCall } from '../project/hook-call.ts';
import { HOOK_ARGUMENTS } from '../project/hook-event.ts';
import type { HookEvent } from '../project/hook-event.ts';
import { getVersionedHookFile } from '../project/hooks-folder.ts';
import { hasRestartLine } from '../project/managers/index.ts';
import { getCommitpactCommand, suggestInstall } from '../project/project.ts';
import type { Project } from '../project/project.ts';
import { listCodeLines, isShellScript } from '../project/shell.ts';
import { insertLinesAfter } from '../edit/text.ts';
import type { InitPlan } from './plan.ts';

type Hook = Pick<InitPlan, 'project' | 'shouldFix' | 'hookConfigFile'>;

export function getCheckCommand({ project, hookConfigFile: namedConfig }: Hook, ...flags: string[]): string {
  const config = namedConfig && path.posix.relative(`/${project.folder}`, `/${namedConfig}`);
  return getCommitpactCommand(
    project,
    ['check', ...(config ? ['--config', quoteForShell(config)] : []), ...flags].join(' '),
  );
}

/** git runs a hook in the root of the working tree, so the paths hold in every clone and worktree. */
function partsOf(hook: Hook, event: HookEvent): { isMissing: string; complain: string; check: string } {
  const { project, shouldFix: mends } = hook;
  const { folder, packageManager: installer } = project;
  const needed =
    installer.pnpFile ?? project.findBinary('commitpact') ?? joinPath(folder, 'node_modules/.bin/commitpact');
  const isPush = event === 'pre-push';
  return {
    isMissing: `[ ! -f ${quoteForShell(needed)} ]`,
    complain: `echo ${quoteForShell(`commitpact is not installed in this checkout. ${suggestInstall(project)} Then ${isPush ? 'push' : 'commit'} again.`)} >&2`,
    check: getCheckCommand(hook, ...(mends && !isPush ? ['--fix'] : [])),
  };
}

export function formatCheckLines(hook: Hook, event: HookEvent): string[] {
  const { isMissing, complain, check } = partsOf(hook, event);
  const call = `${check} ${HOOK_ARGUMENTS[event]}`;
  // The rest of a user's hook must stay in the root.
  const kept = call.startsWith('cd ') ? `(${call})` : call;
  return [`if ${isMissing}; then`, `  ${complain}`, '  exit 1', 'fi', ...formatCallLines(event, kept)];
}

export function formatInlineCheck(hook: Hook, event: HookEvent): string {
  const { isMissing, complain, check } = partsOf(hook, event);
  return `if ${isMissing}; then ${complain}; exit 1; fi; ${check}`;
}

/** For `.git/hooks`, which also serves the branches that have no versioned hook yet. */
export const formatLinkLines = (project: Project, event: HookEvent): string[] =>
  formatCallLines(
    event,
    getVersionedHookCall(project, event),
    `[ ! -f ${quoteForShell(getVersionedHookFile(project, event))} ] || `,
  );

export const formatScript = (lines: readonly string[]): string => ['#!/bin/sh', ...lines, ''].join('\n');

/** Why lines cannot just go to the top of a user's hook. */
export function explainUneditableHook(
  { text, encoding, hasMark }: TextFile,
  event: HookEvent,
): string | undefined {
  if (encoding.startsWith('utf-16') || hasMark) return 'is not saved as plain UTF-8, as a shell needs it';
  if (!isShellScript(text) || text.includes('\0')) return 'is no shell script';
  const writesMessage =
    />\s*"?\$\{?(?:1|\w*(?:FILE|MSG|file|msg)\w*)\b|\s(?:-i|--in-place)\b.*\$|\b(?:mv|cp) .*\$\{?1\b/;
  return event === 'commit-msg' && listCodeLines(text).some((line) => writesMessage.test(line))
    ? 'seems to change the message, which must happen before the check'
    : undefined;
}

/** At the top, no `exit` or `exec` of the user's can skip the lines, and the script's own result stands. */
export function insertLinesAtTop(script: string, lines: readonly string[]): string {
  const leadingComments = /^(?:#[^\n]*(?:\n|$))*/.exec(script)?.[0] ?? '';
  const sourceLine = /^\s*\. .*\r?\n/.exec(script.slice(leadingComments.length))?.[0] ?? '';
  // Anything above a line that runs the whole script again would run twice.
  if (hasRestartLine(sourceLine))
    return insertLinesAfter(script, leadingComments.length + sourceLine.length, lines);
  return insertLinesAfter(script, script.startsWith('#!') ? leadingComments.length : 0, lines);
}
