import { manifestFileOf } from '../project/project.ts';
import { withJsonValue } from '../edit/json.ts';
import type { Plan } from './plan.ts';

export function setInManifest(plan: Plan, keys: readonly string[], value: string, reason: string): void {
  const file = manifestFileOf(plan.project);
  // A package.json that is only there for the tools must not be published by accident.
  if (plan.edit(file, reason, (text) => withJsonValue(text || '{\n  "private": true\n}\n', keys, value)))
    return;
  plan.tasks.push({ text: `set ${keys.join('.')} in ${file} to:`, snippet: JSON.stringify(value) });
}
