// Whether the line that runs the linter can do its work.
import path from 'node:path';
import { findConfigs } from '../project/commitlint-config.ts';
import { HOOK_ARGUMENTS } from '../project/hook-event.ts';
import type { HookEvent } from '../project/hook-event.ts';
import { HOOK_MANAGERS } from '../project/managers/index.ts';
import type { HookManager } from '../project/managers/index.ts';
import { getCommitpactCommand, suggestInstall } from '../project/project.ts';
import type { Project } from '../project/project.ts';
import { splitShellWords } from '../project/shell.ts';
import type { TraceStep, HookTrace } from '../project/trace.ts';
import type { Finding } from './finding.ts';

interface Call extends HookTrace {
  project: Project;
  event: HookEvent;
  manager: HookManager | undefined;
  /** The file that holds the call. */
  file: string;
  /** The call, after the lines that lead to it and may bring its arguments. */
  lines: string;
  /** Whether a script changes its folder, after which we cannot tell what a path means. */
  moves: boolean;
  /** The suggestion for a call that is written wrongly. */
  rewrite: string;
}

export function checkCall(
  project: Project,
  event: HookEvent,
  trace: HookTrace,
  manager: HookManager | undefined,
  searchPath = '',
): Finding[] {
  const call: Call = {
    ...trace,
    project,
    event,
    manager,
    file: (trace.steps.at(-1) as TraceStep).file,
    lines: trace.steps.map(({ line }) => line).join('\n'),
    moves: trace.steps.some(({ script }) => /(?:^|[\s;&(])(?:cd|pushd) /m.test(script)),
    rewrite: `call it like this: ${getCommitpactCommand(project, 'check')} ${HOOK_ARGUMENTS[event]}`,
  };
  return [checkMessageFile(call), checkPath(call), checkBareName(call, searchPath), checkFolder(call)].filter(
    (finding) => finding !== undefined,
  );
}

function checkMessageFile({ event, file, linter, lines, manager, rewrite }: Call): Finding | undefined {
  if (event !== 'commit-msg') return undefined;
  for (const { name, messageFileVariable: variable } of HOOK_MANAGERS)
    if (variable !== undefined && name !== manager?.name && lines.includes(variable))
      return { cause: `${file} reads ${variable}, which only ${name} sets`, suggestion: rewrite };
  const hasFlag = /\s['"]?(?:--edit|--env|-e|-E)\b/.test(lines);
  const isPiped = /<|[^|]\|[^|]/.test(lines);
  return hasFlag || isPiped
    ? undefined
    : { cause: `${file} does not give ${linter} the message file`, suggestion: rewrite };
}

function checkPath({ project, file, linter, program, moves, rewrite }: Call): Finding | undefined {
  const isPlainPath = program.includes('/') && !/[$@]/.test(program);
  if (!isPlainPath || moves || project.files.read(path.posix.normalize(program))) return undefined;
  const isInstalled =
    project.packageManager.pnpFile !== undefined || project.findBinary(linter) !== undefined;
  return {
    cause: `${file} runs ${program}, which is not there`,
    suggestion: isInstalled ? rewrite : suggestInstall(project),
  };
}

/** Only some hook managers and the scripts of package.json put `node_modules/.bin` on the PATH. */
function checkBareName(
  { project, manager, file, linter, steps: hops, rewrite }: Call,
  searchPath: string,
): Finding | undefined {
  const [command] = splitShellWords((hops.at(-1) as TraceStep).line).filter((word) => word !== 'exec');
  const getsPath =
    manager?.extendsPath ||
    hops.some(
      ({ file: each, script }) => each.endsWith('package.json') || /PATH=|^\s*(?:\.|source) /m.test(script),
    );
  if (command !== linter || getsPath) return undefined;
  if (searchPath.split(path.delimiter).some((folder) => project.files.read(path.join(folder, linter))))
    return undefined;
  return { cause: `${file} runs ${linter}, which is not on the PATH`, suggestion: rewrite };
}

function checkFolder({
  project: { files, folder },
  file,
  linter,
  lines,
  moves,
  rewrite,
}: Call): Finding | undefined {
  const isBelowRoot = findConfigs(files, '').length === 0 && findConfigs(files, folder).length > 0;
  const isTold = moves || /\s(?:--cwd|--config|--prefix|--dir|--filter|-[dgC])\b/.test(lines);
  if (!isBelowRoot || isTold) return undefined;
  return {
    cause: `${file} runs ${linter} in the root of the repository, where it finds no config`,
    suggestion: rewrite,
  };
}
