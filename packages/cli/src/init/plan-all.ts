import { manifestFileOf } from '../setup/project.ts';
import type { Project } from '../setup/project.ts';
import { planCi } from './plan-ci.ts';
import { adviseOnConfig, planConfig, planIgnore } from './plan-config.ts';
import { planHook } from './plan-hook.ts';
import { planAdapter, planAlias } from './plan-prompt.ts';
import { Plan } from './plan.ts';
import { optionsOf } from './propose.ts';
import type { Choices } from './propose.ts';
import type { Survey } from './survey.ts';

/** The commitlint config that the project has. */
export interface ExistingConfig {
  file: string;
  usesCommitpact: boolean;
}

/** The config comes first: if we are killed, there is no hook that lacks it. */
export function planAll(
  project: Project,
  survey: Survey,
  config: ExistingConfig | undefined,
  choices: Partial<Choices>,
): Plan {
  const plan = new Plan(project);
  if (!config) planConfig(plan, optionsOf(choices));
  else if (!config.usesCommitpact) adviseOnConfig(plan, config.file, optionsOf(choices));
  plan.savePlainly(manifestFileOf(project), 'commitlint cannot read it with a byte-order mark');
  if (survey.exposesModules) planIgnore(plan);
  planHook(plan, survey.hooks);
  if (choices.prompt) planAdapter(plan);
  if (!survey.hasCzAlias) planAlias(plan);
  if (choices.ci !== undefined && choices.ci !== 'none') planCi(plan, choices.ci, survey);
  return plan;
}
