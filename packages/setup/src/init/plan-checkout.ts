// Makes the team's existing commitlint jobs in CI fetch the whole history.
// commitpact's rules read the history, so those jobs would start to fail in a shallow checkout.
import { isPlainObject, getNestedValue } from '@commitpact/release';
import { GITLAB_FILE, listWorkflows } from '../project/ci.ts';
import { toArray, readDataFile } from '../project/data.ts';
import { readPipeline } from '../project/gitlab/pipeline.ts';
import { addYamlValueInItem } from '../edit/yaml.ts';
import type { InitPlan } from './plan.ts';

const EXPLANATION = "commitpact's rules need the full git history.";

const mentionsCommitlint = (data: unknown): boolean => /\bcommitlint\b/.test(JSON.stringify(data) ?? '');

export function planFullCheckout(plan: InitPlan): void {
  const { files } = plan.project;
  for (const file of listWorkflows(files)) {
    const { jobs } = readDataFile(files, file);
    for (const [jobName, job] of Object.entries(isPlainObject(jobs) ? jobs : {}))
      planGithubCheckout(plan, file, jobName, toArray(getNestedValue(job, 'steps')));
  }
  const gitlabConfig = readPipeline(files).config;
  if (mentionsCommitlint(gitlabConfig) && !/"GIT_DEPTH":"?0\b/.test(JSON.stringify(gitlabConfig)))
    plan.tasks.push({
      text: `${EXPLANATION} In ${GITLAB_FILE}, add the variable "GIT_DEPTH: 0" to the commitlint job.`,
    });
}

function planGithubCheckout(plan: InitPlan, file: string, jobName: string, steps: unknown[]): void {
  const checkoutIndex = steps.findIndex((step) =>
    String(getNestedValue(step, 'uses')).startsWith('actions/checkout@'),
  );
  const depth = getNestedValue(steps[checkoutIndex], 'with', 'fetch-depth');
  if (checkoutIndex < 0 || !mentionsCommitlint(steps) || Number(depth) === 0) return;
  // If the team has chosen a depth, we do not change it.
  const isAdded =
    depth === undefined &&
    plan.edit(file, "fetches the full history for commitpact's rules", (text) =>
      addYamlValueInItem(text, ['jobs', jobName, 'steps', checkoutIndex], ['with', 'fetch-depth'], 0),
    );
  if (!isAdded)
    plan.tasks.push({
      text: `${EXPLANATION} In ${file}, set "fetch-depth: 0" in the checkout step of the job ${jobName}.`,
    });
}
