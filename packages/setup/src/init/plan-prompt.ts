import { joinPath } from '@commitpact/core';
import { getNestedValue } from '@commitpact/release';
import { LOCAL_ADAPTER_FILE, getAdapterPath, findAdapter } from '../project/commitizen.ts';
import { PACKAGE_NAME, getCommitpactCommand, manifestOf } from '../project/project.ts';
import { planManifestValue } from './plan-manifest.ts';
import type { InitPlan } from './plan.ts';

const ADAPTER_TEXT = `module.exports = require('${PACKAGE_NAME}/cz');\n`;

export function planAdapter(plan: InitPlan): void {
  const { project } = plan;
  const adapter = findAdapter(project);
  const localFile = project.packageManager.pnpFile && joinPath(project.folder, LOCAL_ADAPTER_FILE);
  if (adapter) {
    plan.tasks.push({
      text: `${adapter.file} has git cz use ${adapter.path}, and is left as it is. For a prompt that goes by the linter's rules, ${localFile ? `write "${ADAPTER_TEXT.trim()}" to ${localFile} and ` : ''}change that path to:`,
      snippet: getAdapterPath(project),
    });
    return;
  }
  if (localFile && !project.files.read(localFile))
    plan.write(localFile, ADAPTER_TEXT, "the prompt, for commitizen under Plug'n'Play");
  planManifestValue(plan, ['config', 'commitizen', 'path'], getAdapterPath(project), 'the prompt');
  // Installing commitpact is all that a teammate then needs for the prompt.
  if (getNestedValue(manifestOf(project), 'scripts', 'commit') === undefined)
    planManifestValue(plan, ['scripts', 'commit'], 'commitpact commit', 'the prompt');
}

/** git finds `git-cz` only on the PATH, where a project's commitizen is not. One that is there wins over the alias. */
export function planAlias(plan: InitPlan): void {
  if (findAdapter(plan.project)?.kind !== 'commitpact') return;
  plan.addCommand(
    { tool: 'git', args: ['config', 'alias.cz', `!${getCommitpactCommand(plan.project, 'commit')}`] },
    'git cz, in this clone',
    false,
  );
}
