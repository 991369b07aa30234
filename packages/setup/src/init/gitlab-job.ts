import { toStrings } from '@commitpact/release';
import type { PlainObject } from '@commitpact/release';
import { itemsOf } from '../project/data.ts';
import { NO, YES } from '../project/gitlab/condition.ts';
import type { Pipeline } from '../project/gitlab/pipeline.ts';
import { runsOf } from '../project/gitlab/runs.ts';
import { NODE_VERSION, checkLine, installLines } from './ci-files.ts';
import type { Job } from './ci-files.ts';

const REQUEST = '$CI_PIPELINE_SOURCE == "merge_request_event"';

const CONDITIONS = {
  requests: [REQUEST, '$CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH'],
  branches: ['$CI_COMMIT_BRANCH'],
  theirs: [REQUEST, '$CI_COMMIT_BRANCH'],
};

/** A merge request is judged by its own pipeline if it has one, so one with only our job would hide the tests. */
function pipelinesToJoin(pipeline: Pipeline): keyof typeof CONDITIONS {
  const [request, branch] = [runsOf(pipeline, 'request'), runsOf(pipeline, 'branch')];
  if (request.starts === YES || (branch.starts === NO && request.isAllowed !== NO)) return 'requests';
  return request.starts === NO ? 'branches' : 'theirs';
}

export function gitlabJob(job: Job, pipeline: Pipeline): PlainObject {
  const joined = pipelinesToJoin(pipeline);
  return {
    // A job in `.post` joins the pipelines that there are and starts none, which is right whatever we could not read.
    stage: joined === 'theirs' ? '.post' : stageOf(pipeline),
    image: `node:${NODE_VERSION}`,
    needs: [],
    variables: { GIT_DEPTH: 0 },
    rules: CONDITIONS[joined].map((condition) => ({ if: condition })),
    before_script: installLines(job),
    script: [checkLine(job)],
  };
}

/** What keeps the job from seeing every merge request. */
export function gapOf(pipeline: Pipeline): string | undefined {
  if ([runsOf(pipeline, 'request'), runsOf(pipeline, 'branch')].every(({ isAllowed }) => isAllowed === NO))
    return `its workflow rules start no pipeline for a merge request or its branch, so nothing is checked before the merge; add the rule "if: ${REQUEST}" to them`;
  return pipelinesToJoin(pipeline) === 'theirs' || stageOf(pipeline) === '.post'
    ? 'the files do not show for sure which pipelines run, so the job is in the stage .post, where it joins those of your other jobs and starts none; see that a merge request shows it'
    : undefined;
}

/** `.post` is in every pipeline, whatever stages an included file lists. */
function stageOf({ config: { stages }, isWhole }: Pipeline): string {
  if (stages === undefined) return isWhole ? 'test' : '.post';
  const names = toStrings(itemsOf(stages).flat());
  return (
    ['lint', 'test'].find((name) => names.includes(name)) ??
    names.find((name) => !name.startsWith('.')) ??
    '.post'
  );
}
