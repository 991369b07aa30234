import { joinPath } from '@commitpact/core';
import { hasCheckHook } from '../project/hook-flags.ts';
import { getManifestFile } from '../project/project.ts';
import { planCi } from './plan-ci.ts';
import { planIgnoreLine } from './plan-config.ts';
import { planHook } from './plan-hook.ts';
import { planInstallSource } from './plan-install-source.ts';
import { planAdapter, planAlias } from './plan-prompt.ts';
import type { InitPlan } from './plan.ts';
import type { Choices } from './propose.ts';
import type { GitFacts } from './git-facts.ts';

/** All but the config, which is planned first: if we are killed, there is no hook that lacks it. */
export function planTools(
  plan: InitPlan,
  survey: GitFacts,
  choices: Partial<Choices>,
  isSquashed: boolean,
): void {
  plan.saveAsUtf8(getManifestFile(plan.project), 'commitlint cannot read it with a byte-order mark');
  if (survey.shouldIgnoreNodeModules)
    planIgnoreLine(
      plan,
      joinPath(plan.project.folder, '.gitignore'),
      'node_modules',
      'keeps node_modules out of the first commit',
    );
  planInstallSource(plan, survey.ignoredPaths);
  plan.shouldFix = choices.fix === true;
  planHook(plan, survey.hooks, survey.ignoredPaths);
  const isBlocked = plan.tasks.some(({ isBlocking }) => isBlocking);
  if (!isBlocked && (choices.prePush || hasCheckHook(plan.project, survey.pushHooks)))
    planHook(plan, survey.pushHooks, survey.ignoredPaths);
  if (choices.prompt) planAdapter(plan);
  if (!survey.hasCzAlias) planAlias(plan);
  if (choices.ci !== undefined && choices.ci !== 'none')
    planCi(plan, choices.ci, survey.defaultBranch, isSquashed);
}
