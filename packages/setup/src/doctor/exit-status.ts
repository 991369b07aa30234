// Checks that a hook fails when the linter fails. A false alarm is worse than a missed problem here, so a script
// that is too complex to understand is assumed to be correct.
import { hasRestartLine } from '../project/managers/index.ts';
import type { HookManager } from '../project/managers/index.ts';
import { listCodeLines, isShellScript } from '../project/shell.ts';
import type { TraceStep } from '../project/trace.ts';
import type { SetupProblem } from './problem.ts';

/** A line that ends with `|| true`, `|| :` or `|| exit 0`. */
const IGNORES_FAILURE = /\s*\|\|\s*(?:true|:|exit 0)$/;
/** A script with `#!/bin/sh -e`, `set -e` or `set -o errexit`. */
const STOPS_AT_FAILURE = /^#!.* -\w*e|^\s*set -(?:\w*e|o errexit)/m;
/** A line that acts on the status of its command, as `if cmd`, `exec cmd` and `cmd || exit` do. */
const USES_STATUS = /^(?:exec|if|elif|!)\s|\|\||&&$|\$\?|=\$\(/;
/** A line that does not change the status, such as `fi` or a bare `exit`. */
const KEEPS_STATUS = /^(?:fi|esac|done|\}|;;|exit)$/;
/** A line that starts another branch of an `if` or a `case`. */
const STARTS_OTHER_BRANCH = /^(?:else|elif)\b|^[^(]*\)/;
const HAS_FUNCTION = /\(\)\s*\{/;

export function checkExitStatus(step: TraceStep, manager: HookManager | undefined): SetupProblem[] {
  const { file, line } = step;
  if (exitsBeforeLine(step))
    return [
      {
        cause: `${file} exits before it reaches the check.`,
        suggestion: 'Move the check above the line with "exit".',
      },
    ];
  // Most managers run a script with `sh -e`, or run each command of their settings separately.
  const continuesAfterFailure = file !== manager?.file || manager.continuesAfterFailure;
  const isFailureLost = IGNORES_FAILURE.test(line) || (continuesAfterFailure && isStatusOverwritten(step));
  if (!isFailureLost) return [];
  return [
    {
      cause: `${file} continues when the check fails, so git makes the commit anyway.`,
      suggestion: `Change the line that runs the check to: ${line.replace(IGNORES_FAILURE, '')} || exit`,
    },
  ];
}

function exitsBeforeLine({ script, line }: TraceStep): boolean {
  const lines = listCodeLines(script);
  const earlierLines = lines.slice(0, lines.indexOf(line));
  // An `exit` inside a condition, a loop or a function may never run.
  const hasBlock = earlierLines.some((text) => /\b(?:then|case|do)\b|[{(]$/.test(text));
  return !hasBlock && earlierLines.some((text) => /^exit(?: 0)?$/.test(text));
}

/** A script exits with the status of its last command, so an `echo done` after the check hides its failure. */
function isStatusOverwritten({ file, script, line }: TraceStep): boolean {
  const hasOtherExtension = /\.(?!sh$)\w+$/.test(file);
  if (!isShellScript(script) || hasOtherExtension) return false;
  const stopsAtFailure = STOPS_AT_FAILURE.test(script) || hasRestartLine(script);
  if (stopsAtFailure || HAS_FUNCTION.test(script) || USES_STATUS.test(line)) return false;
  const lines = listCodeLines(script);
  const nextLine = lines.slice(lines.indexOf(line) + 1).find((text) => !KEEPS_STATUS.test(text));
  return nextLine !== undefined && !nextLine.includes('$?') && !STARTS_OTHER_BRANCH.test(nextLine);
}
