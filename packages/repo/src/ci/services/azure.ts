import { toBranchName } from '../service.ts';
import type { CiService } from '../service.ts';

export const azure: CiService = {
  name: 'Azure Pipelines',
  isUsed: (env) => Boolean(env.TF_BUILD || env.BUILD_BUILDURI),
  deepClone: 'set "fetchDepth: 0" on the checkout step',
  branch: (env) => toBranchName(env.SYSTEM_PULLREQUEST_SOURCEBRANCH || env.BUILD_SOURCEBRANCH),
  target: (env) => toBranchName(env.SYSTEM_PULLREQUEST_TARGETBRANCH),
  // For a pull request, BUILD_SOURCEVERSION is a trial merge.
  event: (env) => ({ head: env.SYSTEM_PULLREQUEST_SOURCECOMMITID || env.BUILD_SOURCEVERSION || 'HEAD' }),
};
