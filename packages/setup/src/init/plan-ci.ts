import { GITLAB_FILE, CI_CHECK_PATTERN, ciTextOf, listWorkflows } from '../project/ci.ts';
import { readPipeline } from '../project/gitlab/pipeline.ts';
import { GITHUB_FILE, formatGithubWorkflow } from './ci-job.ts';
import type { CiJob } from './ci-job.ts';
import { addYamlValue, formatYaml } from '../edit/yaml.ts';
import { findPipelineWarning, createGitlabJob } from './gitlab-job.ts';
import { getCheckCommand } from './hook-script.ts';
import type { InitPlan } from './plan.ts';

const REASON = 'checks the commits in CI';

export function planCi(
  plan: InitPlan,
  service: 'github' | 'gitlab',
  defaultBranch: string,
  isSquashed: boolean,
): void {
  const { packageManager: installer, folder } = plan.project;
  const job: CiJob = {
    installer,
    folder,
    defaultBranch,
    check: getCheckCommand(plan),
    isSquashed,
  };
  if (service === 'github') planGithub(plan, job);
  else planGitlab(plan, job);
}

function planGithub(plan: InitPlan, job: CiJob): void {
  const { files } = plan.project;
  if (CI_CHECK_PATTERN.test(ciTextOf(files, listWorkflows(files)))) return;
  if (!files.read(GITHUB_FILE)) return plan.write(GITHUB_FILE, formatGithubWorkflow(job), REASON);
  plan.tasks.push({
    text: `${GITHUB_FILE} runs no check, and is left as it is. This workflow does:`,
    snippet: formatGithubWorkflow(job),
  });
}

function planGitlab(plan: InitPlan, job: CiJob): void {
  const { files } = plan.project;
  const pipeline = readPipeline(files);
  if (CI_CHECK_PATTERN.test(ciTextOf(files, pipeline.sourceFiles))) return;
  const commitpact = createGitlabJob(job, pipeline);
  const isAdded = plan.edit(GITLAB_FILE, REASON, (text) =>
    'commitpact' in pipeline.config ? undefined : addYamlValue(text, ['commitpact'], commitpact),
  );
  if (!isAdded)
    plan.tasks.push({
      text: `${plan.explainFailedEdit(GITLAB_FILE)}. Add this job:`,
      snippet: formatYaml({ commitpact }),
    });
  const gap = findPipelineWarning(pipeline);
  if (gap !== undefined) plan.tasks.push({ text: `${GITLAB_FILE}: ${gap}` });
}
