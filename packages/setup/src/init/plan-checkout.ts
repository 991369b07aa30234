// Our rules read the history, so a CI step that lints in a shallow checkout would start to fail.
import { isPlainObject, getNestedValue } from '@commitpact/release';
import { GITLAB_FILE, listWorkflows } from '../project/ci.ts';
import { toArray, readDataFile } from '../project/data.ts';
import { readPipeline } from '../project/gitlab/pipeline.ts';
import { addYamlValueInItem } from '../edit/yaml.ts';
import type { InitPlan } from './plan.ts';

const WHY = "commitpact's rules read the history";

export function planFullCheckout(plan: InitPlan): void {
  const { files } = plan.project;
  const runsLinter = (job: unknown): boolean => /\bcommitlint\b/.test(JSON.stringify(job) ?? '');
  for (const file of listWorkflows(files)) {
    const { jobs } = readDataFile(files, file);
    for (const [name, job] of Object.entries(isPlainObject(jobs) ? jobs : {})) {
      const steps = toArray(getNestedValue(job, 'steps'));
      const index = steps.findIndex((step) =>
        String(getNestedValue(step, 'uses')).startsWith('actions/checkout@'),
      );
      const depth = getNestedValue(steps[index], 'with', 'fetch-depth');
      if (index < 0 || !runsLinter(steps) || Number(depth) === 0) continue;
      const deepened = (text: string): string | undefined =>
        addYamlValueInItem(text, ['jobs', name, 'steps', index], ['with', 'fetch-depth'], 0);
      if (depth !== undefined || !plan.edit(file, `a full checkout: ${WHY}`, deepened))
        plan.tasks.push({
          text: `In ${file}, give the checkout of the job ${name} "fetch-depth: 0": ${WHY}.`,
        });
    }
  }
  const pipeline = readPipeline(files).config;
  if (runsLinter(pipeline) && !/"GIT_DEPTH":"?0\b/.test(JSON.stringify(pipeline)))
    plan.tasks.push({
      text: `In ${GITLAB_FILE}, give the commitlint job the variable "GIT_DEPTH: 0": ${WHY}.`,
    });
}
