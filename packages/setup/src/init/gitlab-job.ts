import { toStrings } from '@commitpact/release';
import type { PlainObject } from '@commitpact/release';
import { toArray } from '../project/data.ts';
import { NO, YES } from '../project/gitlab/condition.ts';
import type { GitlabPipeline } from '../project/gitlab/pipeline.ts';
import { predictPipeline } from '../project/gitlab/predict.ts';
import { NODE_VERSION, getCiCheckCommand, getInstallCommands } from './ci-job.ts';
import type { CiJob } from './ci-job.ts';

const REQUEST = '$CI_PIPELINE_SOURCE == "merge_request_event"';

const CONDITIONS = {
  requests: [REQUEST, '$CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH'],
  branches: ['$CI_COMMIT_BRANCH'],
  theirs: [REQUEST, '$CI_COMMIT_BRANCH'],
};

/** A merge request is judged by its own pipeline if it has one, so one with only our job would hide the tests. */
function pipelinesToJoin(pipeline: GitlabPipeline): keyof typeof CONDITIONS {
  const [request, branch] = [predictPipeline(pipeline, 'request'), predictPipeline(pipeline, 'branch')];
  if (request.starts === YES || (branch.starts === NO && request.allowed !== NO)) return 'requests';
  return request.starts === NO ? 'branches' : 'theirs';
}

export function createGitlabJob(job: CiJob, pipeline: GitlabPipeline): PlainObject {
  const joined = pipelinesToJoin(pipeline);
  return {
    // A job in `.post` joins the pipelines that there are and starts none, which is right whatever we could not read.
    stage: joined === 'theirs' ? '.post' : stageOf(pipeline),
    image: `node:${NODE_VERSION}`,
    needs: [],
    variables: { GIT_DEPTH: 0 },
    rules: CONDITIONS[joined].map((condition) => ({ if: condition })),
    before_script: getInstallCommands(job),
    script: [getCiCheckCommand(job)],
  };
}

/** What keeps the job from seeing every merge request. */
export function findPipelineWarning(pipeline: GitlabPipeline): string | undefined {
  if (
    [predictPipeline(pipeline, 'request'), predictPipeline(pipeline, 'branch')].every(
      ({ allowed: isAllowed }) => isAllowed === NO,
    )
  )
    return `its workflow rules start no pipeline for a merge request or its branch, so nothing is checked before the merge; add the rule "if: ${REQUEST}" to them`;
  return pipelinesToJoin(pipeline) === 'theirs' || stageOf(pipeline) === '.post'
    ? 'the files do not show for sure which pipelines run, so the job is in the stage .post, where it joins those of your other jobs and starts none; see that a merge request shows it'
    : undefined;
}

/** `.post` is in every pipeline, whatever stages an included file lists. */
function stageOf({ config: { stages }, isComplete: isWhole }: GitlabPipeline): string {
  if (stages === undefined) return isWhole ? 'test' : '.post';
  const names = toStrings(toArray(stages).flat());
  return (
    ['lint', 'test'].find((name) => names.includes(name)) ??
    names.find((name) => !name.startsWith('.')) ??
    '.post'
  );
}
