// Lets a hook manager add the check to its own settings, and records the changes in the plan.
import { quoteForShell } from '@commitpact/core';
import { hookFileOf } from '../project/hooks-folder.ts';
import type { HookEditor, HookManager } from '../project/managers/index.ts';
import { formatInlineCheck } from './hook-script.ts';
import { planCheck, planHookFile } from './plan-script.ts';
import type { Plan } from './plan.ts';

export function planDeclaration(plan: Plan, manager: HookManager): void {
  const { name, event, file } = manager;
  const editor: HookEditor = {
    project: plan.project,
    event,
    inlineCheck: formatInlineCheck(plan, event),
    addCheckToScript: (script) => planCheck(plan, event, script),
    writeVersionedHook() {
      planHookFile(plan, event);
      return `sh ${quoteForShell(hookFileOf(plan.project, event))}`;
    },
    editSettings(change, snippet) {
      if (plan.edit(file, 'runs the hook', change)) return true;
      plan.tasks.push({
        text: `${plan.refusal(file)}. Add this to the settings of ${name}, and run init again:`,
        snippet,
        isBlocking: true,
      });
      return false;
    },
    warn(text, snippet) {
      plan.tasks.push({ text, snippet });
    },
  };
  manager.addCheck(editor, manager);
}
