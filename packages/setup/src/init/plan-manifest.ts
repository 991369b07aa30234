import { valueAt } from '@commitpact/release';
import { manifestFileOf, manifestOf } from '../project/project.ts';
import type { Project } from '../project/project.ts';
import { withJsonValue } from './edit-json.ts';
import type { Plan } from './plan.ts';

export function setInManifest(plan: Plan, keys: readonly string[], value: string, reason: string): void {
  const file = manifestFileOf(plan.project);
  // A package.json that is only there for the tools must not be published by accident.
  if (plan.edit(file, reason, (text) => withJsonValue(text || '{\n  "private": true\n}\n', keys, value)))
    return;
  plan.tasks.push({ text: `set ${keys.join('.')} in ${file} to:`, snippet: JSON.stringify(value) });
}

const installScriptOf = ({ installer }: Project): string => (installer.isBerry ? 'postinstall' : 'prepare');

export const hasInstallScript = (project: Project): boolean =>
  valueAt(manifestOf(project), 'scripts', installScriptOf(project)) !== undefined;

/** Has `command` run whenever someone installs the project's packages. */
export function runOnInstall(plan: Plan, command: string, byHand: string): void {
  const { installer } = plan.project;
  const manifest = manifestOf(plan.project);
  // Yarn 2 and later have only `postinstall`, which would also run for those who install a published package.
  if (
    installer.isBerry &&
    manifest.private !== true &&
    manifest.name !== undefined &&
    manifest.version !== undefined
  ) {
    if (plan.writes.size > 0)
      plan.tasks.push({ text: `Yarn runs no prepare script, so have each teammate run ${byHand} once` });
    return;
  }
  const name = installScriptOf(plan.project);
  const existing = valueAt(manifest, 'scripts', name);
  // In front and in brackets, it changes nothing about how the team's own commands fail.
  const script =
    typeof existing === 'string' && existing.trim() !== '' ? `(${command}) && ${existing}` : command;
  setInManifest(plan, ['scripts', name], script, 'teammates get the hook when they install');
}
