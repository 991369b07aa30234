import { GITLAB_FILE } from '../project/ci.ts';
import { readData } from '../project/data.ts';
import { commitpactCommand } from '../project/project.ts';
import { GITHUB_FILE, githubWorkflow, gitlabJob } from './ci-files.ts';
import type { Job } from './ci-files.ts';
import { withYamlValue, yamlText } from './edit-yaml.ts';
import type { Plan } from './plan.ts';

const REASON = 'checks the commits in CI';

export function planCi(
  plan: Plan,
  service: 'github' | 'gitlab',
  defaultBranch: string,
  isSquashed: boolean,
): void {
  const { project } = plan;
  const { files, installer, folder } = project;
  const job: Job = {
    installer,
    folder,
    defaultBranch,
    check: commitpactCommand(project, 'check'),
    isSquashed,
  };
  const file = service === 'github' ? GITHUB_FILE : GITLAB_FILE;
  const existing = files.read(file);
  if (existing && /\bcommitpact check\b/.test(existing.text)) return;

  if (service === 'github') {
    if (!existing) return plan.write(file, githubWorkflow(job), REASON);
    plan.tasks.push({
      text: `${file} runs no check, and is left as it is. This workflow does:`,
      snippet: githubWorkflow(job),
    });
    return;
  }
  const pipeline = readData(files, file);
  const commitpact = gitlabJob(job, pipeline);
  if (
    plan.edit(file, REASON, (text) =>
      'commitpact' in pipeline ? undefined : withYamlValue(text, ['commitpact'], commitpact),
    )
  )
    return;
  plan.tasks.push({
    text: `${plan.refusal(file)}. Add this job:`,
    snippet: yamlText({ commitpact }),
  });
}
