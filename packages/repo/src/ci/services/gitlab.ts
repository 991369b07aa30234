import { toCommitId } from '../service.ts';
import type { CiService } from '../service.ts';

export const gitlab: CiService = {
  name: 'GitLab',
  isUsed: (env) => Boolean(env.GITLAB_CI),
  deepClone: 'set "GIT_DEPTH: 0" in the variables of the job',
  branch: (env) => env.CI_MERGE_REQUEST_SOURCE_BRANCH_NAME || env.CI_COMMIT_BRANCH,
  target: (env) => env.CI_MERGE_REQUEST_TARGET_BRANCH_NAME,
  event(env) {
    const head = env.CI_COMMIT_SHA || 'HEAD';
    const source = env.CI_PIPELINE_SOURCE ?? 'push';
    if (!env.CI_MERGE_REQUEST_DIFF_BASE_SHA && !env.CI_MERGE_REQUEST_TARGET_BRANCH_NAME)
      return {
        name: `${source} on GitLab`,
        kind: source === 'push' ? 'push' : 'other',
        head,
        before: toCommitId(env.CI_COMMIT_BEFORE_SHA),
        baseBranch: env.CI_DEFAULT_BRANCH,
        isProtected: env.CI_COMMIT_REF_PROTECTED === 'true',
      };
    return {
      name: 'merge request on GitLab',
      kind: 'request',
      // In a merged results pipeline, CI_COMMIT_SHA is a trial merge.
      head: env.CI_MERGE_REQUEST_SOURCE_BRANCH_SHA || head,
      before: toCommitId(env.CI_MERGE_REQUEST_DIFF_BASE_SHA),
      isInFork: (env.CI_MERGE_REQUEST_PROJECT_ID ?? env.CI_PROJECT_ID) !== env.CI_PROJECT_ID,
      title: env.CI_MERGE_REQUEST_TITLE?.replace(/^(?:draft:|\[draft\]|\(draft\))\s*/i, ''),
    };
  },
};
