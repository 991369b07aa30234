import { GITLAB_FILE, RUNS_CHECK, ciTextOf, workflowsIn } from '../project/ci.ts';
import { readPipeline } from '../project/gitlab/pipeline.ts';
import { GITHUB_FILE, githubWorkflow } from './ci-files.ts';
import type { Job } from './ci-files.ts';
import { withYamlValue, yamlText } from '../edit/yaml.ts';
import { gapOf, gitlabJob } from './gitlab-job.ts';
import { checkCommand } from './hook-script.ts';
import type { Plan } from './plan.ts';

const REASON = 'checks the commits in CI';

export function planCi(
  plan: Plan,
  service: 'github' | 'gitlab',
  defaultBranch: string,
  isSquashed: boolean,
): void {
  const { installer, folder } = plan.project;
  const job: Job = {
    installer,
    folder,
    defaultBranch,
    check: checkCommand(plan),
    isSquashed,
  };
  if (service === 'github') planGithub(plan, job);
  else planGitlab(plan, job);
}

function planGithub(plan: Plan, job: Job): void {
  const { files } = plan.project;
  if (RUNS_CHECK.test(ciTextOf(files, workflowsIn(files)))) return;
  if (!files.read(GITHUB_FILE)) return plan.write(GITHUB_FILE, githubWorkflow(job), REASON);
  plan.tasks.push({
    text: `${GITHUB_FILE} runs no check, and is left as it is. This workflow does:`,
    snippet: githubWorkflow(job),
  });
}

function planGitlab(plan: Plan, job: Job): void {
  const { files } = plan.project;
  const pipeline = readPipeline(files);
  if (RUNS_CHECK.test(ciTextOf(files, pipeline.sources))) return;
  const commitpact = gitlabJob(job, pipeline);
  const isAdded = plan.edit(GITLAB_FILE, REASON, (text) =>
    'commitpact' in pipeline.config ? undefined : withYamlValue(text, ['commitpact'], commitpact),
  );
  if (!isAdded)
    plan.tasks.push({
      text: `${plan.refusal(GITLAB_FILE)}. Add this job:`,
      snippet: yamlText({ commitpact }),
    });
  const gap = gapOf(pipeline);
  if (gap !== undefined) plan.tasks.push({ text: `${GITLAB_FILE}: ${gap}` });
}
