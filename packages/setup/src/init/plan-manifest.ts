import { getManifestFile } from '../project/project.ts';
import { setJsonValue } from '../edit/json.ts';
import type { InitPlan } from './plan.ts';

export function planManifestValue(
  plan: InitPlan,
  keys: readonly string[],
  value: string,
  reason: string,
): void {
  const file = getManifestFile(plan.project);
  // A package.json that is only there for the tools must not be published by accident.
  if (plan.edit(file, reason, (text) => setJsonValue(text || '{\n  "private": true\n}\n', keys, value)))
    return;
  plan.tasks.push({ text: `set ${keys.join('.')} in ${file} to:`, snippet: JSON.stringify(value) });
}
