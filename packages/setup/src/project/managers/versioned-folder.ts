// A folder of hooks that is committed to the repository. There is no tool: `core.hooksPath` points git to the folder.
import { joinPath } from '@commitpact/core';
import { listScripts } from '../project.ts';
import type { Project } from '../project.ts';
import { HUSKY_GENERATED_SUBFOLDER } from './husky.ts';
import type { HookManagerDefinition } from './manager.ts';

export const versionedFolder: HookManagerDefinition = {
  name: 'core.hooksPath',
  installScriptPattern: /\bcore\.hooksPath\b/i,
  setsHooksPath: true,
  isGitSetting: true,
  continuesAfterFailure: true,

  detect(project, hooks) {
    // After husky is removed, the setting still names husky's generated folder. That is not the team's folder.
    const isSet = hooks.location === 'working-tree' && !hooks.path.endsWith(`/${HUSKY_GENERATED_SUBFOLDER}`);
    const folder = isSet ? hooks.path : findFolderInScripts(project);
    if (folder === undefined) return undefined;
    const file = joinPath(folder, hooks.event);
    return {
      file,
      script: project.files.read(file)?.text ?? '',
      installCommand: { tool: 'git', args: ['config', 'core.hooksPath', folder] },
    };
  },

  addCheck: (editor, { file }) => editor.addCheckToScript(file),
};

/** The folder in a script of package.json such as `git config core.hooksPath ./hooks`. */
function findFolderInScripts(project: Project): string | undefined {
  const setting = /\bcore\.hooksPath\s+["']?(?:\.\/)?(\w[\w./-]*?|\.\w[\w./-]*?)\/?(?:["'\s;)]|$)/i;
  return setting.exec(listScripts(project).join('\n'))?.[1];
}
