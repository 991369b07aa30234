// Whether the linter's verdict gets back to git. Only plain scripts are judged: a false alarm is worse than none.
import { hasRestartLine } from '../project/managers/index.ts';
import type { HookManager } from '../project/managers/index.ts';
import { listCodeLines, isShellScript } from '../project/shell.ts';
import type { TraceStep } from '../project/trace.ts';
import type { Finding } from './finding.ts';

const FORGIVES = /\s*\|\|\s*(?:true|:|exit 0)$/;
const STOPS_AT_FAILURE = /^#!.* -\w*e|^\s*set -(?:\w*e|o errexit)/m;
const USES_STATUS = /^(?:exec|if|elif|!)\s|\|\||&&$|\$\?|=\$\(/;
const KEEPS_STATUS = /^(?:fi|esac|done|\}|;;|exit)$/;
const HAS_FUNCTION = /\(\)\s*\{/;

export function checkVerdict(hop: TraceStep, manager: HookManager | undefined): Finding[] {
  const { file, script, line } = hop;
  if (endsEarly(script, line))
    return [
      { cause: `${file} exits before it comes to the check`, suggestion: 'move the check above that line' },
    ];
  // Most managers run a script with `sh -e`, or run each command of their settings separately.
  const runsOn = file !== manager?.file || manager.continuesAfterFailure;
  if (!FORGIVES.test(line) && !(runsOn && isOverruled(hop))) return [];
  return [
    {
      cause: `${file} goes on when the check fails, so the commit is made all the same`,
      suggestion: `write that line as: ${line.replace(FORGIVES, '')} || exit`,
    },
  ];
}

function endsEarly(script: string, line: string): boolean {
  const lines = listCodeLines(script);
  const earlier = lines.slice(0, lines.indexOf(line));
  const hasBlock = earlier.some((each) => /\b(?:then|case|do)\b|[{(]$/.test(each));
  return !hasBlock && earlier.some((each) => /^exit(?: 0)?$/.test(each));
}

/** A script's status is that of its last command. */
function isOverruled({ file, script, line }: TraceStep): boolean {
  const isShell = isShellScript(script) && !/\.(?!sh$)\w+$/.test(file);
  const stopsAtFailure = STOPS_AT_FAILURE.test(script) || hasRestartLine(script);
  if (!isShell || stopsAtFailure || HAS_FUNCTION.test(script) || USES_STATUS.test(line)) return false;
  const lines = listCodeLines(script);
  const next = lines.slice(lines.indexOf(line) + 1).find((each) => !KEEPS_STATUS.test(each));
  return next !== undefined && !/\$\?|^(?:else|elif)\b|^[^(]*\)/.test(next);
}
