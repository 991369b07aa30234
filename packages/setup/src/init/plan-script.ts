import { joinPath, getParentFolder } from '@commitpact/core';
import type { HookEvent } from '../project/hook-event.ts';
import { getVersionedHookFile } from '../project/hooks-folder.ts';
import { traceFile } from '../project/trace.ts';
import { formatCheckLines, explainUneditableHook, formatScript, insertLinesAtTop } from './hook-script.ts';
import type { InitPlan } from './plan.ts';

/** Makes the script `file` run `lines`, unless it comes to the linter already. */
export function planScript(
  plan: InitPlan,
  event: HookEvent,
  file: string,
  lines: readonly string[],
  reason: string,
): void {
  const existing = plan.project.files.read(file);
  if (!existing) return plan.write(file, formatScript(lines), reason);
  if (traceFile(plan.project, event, file)) return;
  const obstacle = explainUneditableHook(existing, event);
  if (obstacle === undefined && plan.edit(file, reason, (text) => insertLinesAtTop(text, lines))) return;
  plan.tasks.push({
    text: `${file} ${obstacle ?? 'is in a legacy encoding'}, and is left as it is. Have it run this, and fail if this fails:`,
    snippet: lines.join('\n'),
    isBlocking: true,
  });
}

export const planCheckInScript = (plan: InitPlan, event: HookEvent, file: string): void =>
  planScript(plan, event, file, formatCheckLines(plan, event), `the ${event} hook`);

export function planVersionedHook(plan: InitPlan, event: HookEvent): void {
  const file = getVersionedHookFile(plan.project, event);
  const isFirst = plan.project.files.list(getParentFolder(file)).length === 0;
  planCheckInScript(plan, event, file);
  // With core.autocrlf, a teammate's git would write the script with line ends that a shell cannot read.
  if (isFirst)
    plan.write(
      joinPath(getParentFolder(file), '.gitattributes'),
      '* text=auto eol=lf\n',
      'keeps its line ends on Windows',
    );
}
