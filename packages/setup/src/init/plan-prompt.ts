// Plans the commit prompt: the commitizen adapter, the script `commit` and the alias `git cz`.
import { joinPath } from '@commitpact/core';
import { getNestedValue } from '@commitpact/release';
import { LOCAL_ADAPTER_FILE, getAdapterPath, findAdapter } from '../project/commitizen.ts';
import { PACKAGE_NAME, getCommitpactCommand, readProjectManifest } from '../project/project.ts';
import { planManifestValue } from './plan-manifest.ts';
import type { InitPlan } from './plan.ts';

const REASON = 'sets up the prompt';
const ADAPTER_TEXT = `module.exports = require('${PACKAGE_NAME}/cz');\n`;

export function planAdapter(plan: InitPlan): void {
  const { project } = plan;
  const adapter = findAdapter(project);
  const localFile = project.packageManager.pnpFile && joinPath(project.folder, LOCAL_ADAPTER_FILE);
  if (adapter) {
    const instruction = localFile
      ? `write "${ADAPTER_TEXT.trim()}" to ${localFile}. Then change the path to:`
      : 'change the path to:';
    plan.tasks.push({
      text: `${adapter.file} makes git cz use ${adapter.path}. This setting was not changed. To get a prompt that follows the linter's rules, ${instruction}`,
      snippet: getAdapterPath(project),
    });
    return;
  }
  if (localFile && !project.files.read(localFile))
    plan.write(localFile, ADAPTER_TEXT, "lets commitizen load the prompt with Plug'n'Play");
  planManifestValue(plan, ['config', 'commitizen', 'path'], getAdapterPath(project), REASON);
  // With this script, a teammate can use the prompt without installing commitizen.
  if (getNestedValue(readProjectManifest(project), 'scripts', 'commit') === undefined)
    planManifestValue(plan, ['scripts', 'commit'], 'commitpact commit', REASON);
}

/**
 * `git cz` looks for `git-cz` on the PATH, which does not include the project's packages. So we add an alias.
 * If the user has a global `git-cz`, git prefers it to the alias.
 */
export function planAlias(plan: InitPlan): void {
  if (findAdapter(plan.project)?.kind !== 'commitpact') return;
  const args = ['config', 'alias.cz', `!${getCommitpactCommand(plan.project, 'commit')}`];
  plan.addCommand({ tool: 'git', args }, 'adds git cz to this clone', { isBlocking: false });
}
