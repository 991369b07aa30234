import { joinPath, getParentFolder } from '@commitpact/core';
import type { HookEvent } from '../project/hook-event.ts';
import { hookFileOf } from '../project/hooks-folder.ts';
import { traceFile } from '../project/trace.ts';
import { checkLines, obstacleIn, scriptOf, withLinesAtTop } from './hook-script.ts';
import type { Plan } from './plan.ts';

/** Makes the script `file` run `lines`, unless it comes to the linter already. */
export function planScript(
  plan: Plan,
  event: HookEvent,
  file: string,
  lines: readonly string[],
  reason: string,
): void {
  const existing = plan.project.files.read(file);
  if (!existing) return plan.write(file, scriptOf(lines), reason);
  if (traceFile(plan.project, event, file)) return;
  const obstacle = obstacleIn(existing, event);
  if (obstacle === undefined && plan.edit(file, reason, (text) => withLinesAtTop(text, lines))) return;
  plan.tasks.push({
    text: `${file} ${obstacle ?? 'is in a legacy encoding'}, and is left as it is. Have it run this, and fail if this fails:`,
    snippet: lines.join('\n'),
    isBlocking: true,
  });
}

export const planCheck = (plan: Plan, event: HookEvent, file: string): void =>
  planScript(plan, event, file, checkLines(plan, event), `the ${event} hook`);

export function planHookFile(plan: Plan, event: HookEvent): void {
  const file = hookFileOf(plan.project, event);
  const isFirst = plan.project.files.list(getParentFolder(file)).length === 0;
  planCheck(plan, event, file);
  // With core.autocrlf, a teammate's git would write the script with line ends that a shell cannot read.
  if (isFirst)
    plan.write(
      joinPath(getParentFolder(file), '.gitattributes'),
      '* text=auto eol=lf\n',
      'keeps its line ends on Windows',
    );
}
