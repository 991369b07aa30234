// `commitpact next`: shows the coming release of each package.
import { CommitpactError, joinPath } from '@commitpact/core';
import {
  createReleaseHistory,
  findCommit,
  findReleaseModel,
  getCurrentBranch,
  openRepository,
} from '@commitpact/repo';
import { EXIT, PROJECT_FLAGS, defineCommand, getProjectOptions } from '../command.ts';
import { toJson, write } from '../output.ts';

export default defineCommand({
  flags: { format: { short: 'o', value: 'NAME', help: 'Print text or json.' }, ...PROJECT_FLAGS },
  async run(flags) {
    const { cwd } = getProjectOptions(flags);
    const repository = await openRepository(cwd);
    const [model, head] = await Promise.all([findReleaseModel(cwd), findCommit(repository, 'HEAD')]);
    if (!model?.forecast || !head)
      throw new CommitpactError(model?.error ?? model?.unsupported ?? 'No release tool was found.');
    const context = { folder: model.folder, branch: await getCurrentBranch(repository), options: {} };
    const planned = await model.forecast(createReleaseHistory(repository, head, context));
    const releases = planned.map(({ folder, ...release }) => ({
      ...release,
      path: joinPath(model.folder, folder) || '.',
    }));
    write(`${toJson({ tool: model.name, releases })}\n`);
    return EXIT.clean;
  },
});
