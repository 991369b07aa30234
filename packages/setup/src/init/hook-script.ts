import path from 'node:path';
import { joinPath, quoteForShell } from '@commitpact/core';
import type { PlainObject } from '@commitpact/release';
import type { TextFile } from '../project/files.ts';
import { HOOK_ARGUMENTS } from '../project/hook-event.ts';
import type { HookEvent } from '../project/hook-event.ts';
import { hookFileOf } from '../project/hooks-folder.ts';
import { commitpactCommand, installHint } from '../project/project.ts';
import type { Project } from '../project/project.ts';
import { codeLinesOf, isShellScript } from '../project/shell.ts';
import { withLinesAfter } from './edit-text.ts';
import type { Plan } from './plan.ts';

type Hook = Pick<Plan, 'project' | 'mends' | 'namedConfig'>;

export function checkCommand({ project, namedConfig }: Hook, ...flags: string[]): string {
  const config = namedConfig && path.posix.relative(`/${project.folder}`, `/${namedConfig}`);
  return commitpactCommand(
    project,
    ['check', ...(config ? ['--config', quoteForShell(config)] : []), ...flags].join(' '),
  );
}

/** git runs a hook in the root of the working tree, so the paths hold in every clone and worktree. */
function partsOf(hook: Hook, event: HookEvent): { isMissing: string; complain: string; check: string } {
  const { project, mends } = hook;
  const { folder, installer } = project;
  const needed =
    installer.pnpFile ?? project.binaryOf('commitpact') ?? joinPath(folder, 'node_modules/.bin/commitpact');
  const isPush = event === 'pre-push';
  return {
    isMissing: `[ ! -f ${quoteForShell(needed)} ]`,
    complain: `echo ${quoteForShell(`commitpact is not installed in this checkout; ${installHint(project)}, and ${isPush ? 'push' : 'commit'} again`)} >&2`,
    check: checkCommand(hook, ...(mends && !isPush ? ['--fix'] : [])),
  };
}

/** git names the refs of a push once, on standard input. The rest of the hook, such as Git LFS, needs them too. */
export function callLines(event: HookEvent, call: string, condition = ''): string[] {
  if (event === 'commit-msg') return [`${condition}${call} || exit`];
  return [
    'pushed_refs=$(cat)',
    `${condition}printf '%s\\n' "$pushed_refs" | ${call} || exit`,
    '[ -z "$pushed_refs" ] || exec <<END',
    '$pushed_refs',
    'END',
  ];
}

export function checkLines(hook: Hook, event: HookEvent): string[] {
  const { isMissing, complain, check } = partsOf(hook, event);
  const call = `${check} ${HOOK_ARGUMENTS[event]}`;
  // The rest of a user's hook must stay in the root.
  const kept = call.startsWith('cd ') ? `(${call})` : call;
  return [`if ${isMissing}; then`, `  ${complain}`, '  exit 1', 'fi', ...callLines(event, kept)];
}

export function lefthookCommand(hook: Hook, event: HookEvent, settings: string): PlainObject {
  const { isMissing, complain, check } = partsOf(hook, event);
  const start = `if ${isMissing}; then ${complain}; exit 1; fi; ${check}`;
  // lefthook drops quotes that stand right around `{1}`, which would split a worktree's path at its spaces.
  if (event === 'commit-msg') return { run: `${start} '--edit={1}'` };
  // It skips a command where HEAD has no file to push, as after a rewording, unless that uses files of its own.
  return { run: `true {files}; ${start} --pre-push`, files: `echo ${settings}`, use_stdin: true };
}

/** Runs the versioned hook with what git gave. */
export const versionedCall = (project: Project, event: HookEvent): string =>
  `sh ${quoteForShell(hookFileOf(project, event))} ${event === 'pre-push' ? '"$@"' : '"$1"'}`;

/** For `.git/hooks`, which also serves the branches that have no versioned hook yet. */
export const linkLines = (project: Project, event: HookEvent): string[] =>
  callLines(
    event,
    versionedCall(project, event),
    `[ ! -f ${quoteForShell(hookFileOf(project, event))} ] || `,
  );

export const scriptOf = (lines: readonly string[]): string => ['#!/bin/sh', ...lines, ''].join('\n');

/** Why lines cannot just go to the top of a user's hook. */
export function obstacleIn({ text, encoding, hasMark }: TextFile, event: HookEvent): string | undefined {
  if (encoding.startsWith('utf-16') || hasMark) return 'is not saved as plain UTF-8, as a shell needs it';
  if (!isShellScript(text) || text.includes('\0')) return 'is no shell script';
  const writesMessage =
    />\s*"?\$\{?(?:1|\w*(?:FILE|MSG|file|msg)\w*)\b|\s(?:-i|--in-place)\b.*\$|\b(?:mv|cp) .*\$\{?1\b/;
  return event === 'commit-msg' && codeLinesOf(text).some((line) => writesMessage.test(line))
    ? 'seems to change the message, which must happen before the check'
    : undefined;
}

/** At the top, no `exit` or `exec` of the user's can skip the lines, and the script's own result stands. */
export function withLinesAtTop(script: string, lines: readonly string[]): string {
  // husky 5 to 8 start a hook with a line that runs the whole file again.
  const [head = ''] = /^(?:#[^\n]*(?:\n|$))*(?:\s*\. .*husky\.sh"?\r?\n)?/.exec(script) ?? [];
  const keepsHead = head.startsWith('#!') || head.includes('husky.sh');
  return withLinesAfter(script, keepsHead ? head.length : 0, lines);
}
