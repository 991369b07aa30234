import { joinPath, formatList } from '@commitpact/core';
import type { HooksFolder } from '../project/hooks-folder.ts';
import { husky4, husky4Settings } from '../project/managers/husky.ts';
import { generatorOf } from '../project/managers/index.ts';
import { commitpactCommand } from '../project/project.ts';
import type { Project } from '../project/project.ts';
import type { Finding } from './finding.ts';

/** What husky 4 leaves behind when it is upgraded or removed. */
export function checkHusky4(project: Project, hooks: HooksFolder): Finding[] {
  if (husky4(project, hooks)) return [];
  const { files } = project;
  const settings = husky4Settings(project, hooks.event);
  const scripts = files
    .list(hooks.path)
    .filter(
      (name) =>
        !name.includes('.') && generatorOf(files.read(joinPath(hooks.path, name))?.text ?? '') === 'husky 4',
    );
  const findings: Finding[] = [];
  if (settings)
    findings.push({
      cause: `${settings.file} has hooks for husky 4, which ${project.installed('husky') ? 'later versions ignore' : 'is not installed'}`,
      suggestion: `move each command to a file in .husky, or run ${commitpactCommand(project, 'init')} for commit-msg; then delete ${settings.file.endsWith('package.json') ? 'the key "husky"' : 'the file'}`,
      isAdvice: true,
    });
  if (scripts.length > 0)
    findings.push({
      cause: `${hooks.path} holds scripts of husky 4, which is no longer there to run them`,
      suggestion: `delete ${formatList(scripts, 'and')} there`,
      isAdvice: true,
    });
  return findings;
}
