import { joinPath } from '@commitpact/core';
import { getNestedValue } from '@commitpact/release';
import { LOCAL_ADAPTER, adapterPathOf, findAdapter } from '../project/commitizen.ts';
import { PACKAGE, commitpactCommand, manifestOf } from '../project/project.ts';
import { setInManifest } from './plan-manifest.ts';
import type { Plan } from './plan.ts';

const ADAPTER_TEXT = `module.exports = require('${PACKAGE}/cz');\n`;

export function planAdapter(plan: Plan): void {
  const { project } = plan;
  const adapter = findAdapter(project);
  const localFile = project.installer.pnpFile && joinPath(project.folder, LOCAL_ADAPTER);
  if (adapter) {
    plan.tasks.push({
      text: `${adapter.file} has git cz use ${adapter.path}, and is left as it is. For a prompt that goes by the linter's rules, ${localFile ? `write "${ADAPTER_TEXT.trim()}" to ${localFile} and ` : ''}change that path to:`,
      snippet: adapterPathOf(project),
    });
    return;
  }
  if (localFile && !project.files.read(localFile))
    plan.write(localFile, ADAPTER_TEXT, "the prompt, for commitizen under Plug'n'Play");
  setInManifest(plan, ['config', 'commitizen', 'path'], adapterPathOf(project), 'the prompt');
  // Installing commitpact is all that a teammate then needs for the prompt.
  if (getNestedValue(manifestOf(project), 'scripts', 'commit') === undefined)
    setInManifest(plan, ['scripts', 'commit'], 'commitpact commit', 'the prompt');
}

/** git finds `git-cz` only on the PATH, where a project's commitizen is not. One that is there wins over the alias. */
export function planAlias(plan: Plan): void {
  if (findAdapter(plan.project)?.kind !== 'commitpact') return;
  plan.run(
    { tool: 'git', args: ['config', 'alias.cz', `!${commitpactCommand(plan.project, 'commit')}`] },
    'git cz, in this clone',
    false,
  );
}
