import { getManifestFile } from '../project/project.ts';
import { setJsonValue } from '../edit/json.ts';
import type { InitPlan } from './plan.ts';

/** Sets one value in the project's package.json, and creates that file if it is missing. */
export function planManifestValue(
  plan: InitPlan,
  keys: readonly string[],
  value: string,
  reason: string,
): void {
  const file = getManifestFile(plan.project);
  // A new package.json exists only for the tools. It is private, so that nobody publishes it by accident.
  if (plan.edit(file, reason, (text) => setJsonValue(text || '{\n  "private": true\n}\n', keys, value)))
    return;
  plan.tasks.push({
    text: `${plan.explainFailedEdit(file)} Set ${keys.join('.')} to this value:`,
    snippet: JSON.stringify(value),
  });
}
