// Has a teammate's install switch the hook on. Only the project's own scripts are sure to run then.
import path from 'node:path';
import { joinPath, quoteForShell } from '@commitpact/core';
import { getNestedValue } from '@commitpact/release';
import { prefixWithCdToRoot, formatToolCommand } from '../project/managers/index.ts';
import type { HookManager } from '../project/managers/index.ts';
import {
  getInstallRoot,
  readInstallScripts,
  findFileThatDisablesScripts,
  getYarnPluginFile,
} from '../project/install-scripts.ts';
import { getCommitpactCommand, manifestOf } from '../project/project.ts';
import type { Project } from '../project/project.ts';
import { appendYamlItem } from '../edit/yaml.ts';
import { formatLiteral } from './plan-config.ts';
import { planManifestValue } from './plan-manifest.ts';
import type { InitPlan } from './plan.ts';

const LINK = 'commitpact init --link';
const NOT_SET_UP = 'The commit-msg hook is not set up.';
const REASON = 'teammates get the hook when they install';

export function planTeammates(
  plan: InitPlan,
  manager: HookManager | undefined,
  ignored: readonly string[],
): void {
  const { project } = plan;
  // A fresh clone shows every manager but a folder that only this clone's git config names.
  const byHand = manager?.isGitSetting
    ? formatToolCommand(project, manager.installCommand)
    : getCommitpactCommand(project, 'init --link');
  const leave = (why: string): void =>
    void plan.tasks.push({ text: `${why}, so have each teammate run ${byHand} once` });
  const settings = findFileThatDisablesScripts(project);
  if (settings !== undefined) leave(`${settings} turns install scripts off`);

  const text = readInstallScripts(project);
  if (text.includes(LINK) || manager?.installScriptPattern.test(text)) return;
  const manifest = manifestOf(project);
  const isPublished =
    manifest.private !== true && manifest.name !== undefined && manifest.version !== undefined;
  // Yarn 2 and later have only `postinstall`, which would also run for those who install a published package.
  const needsPlugin = project.packageManager.isBerry && isPublished;
  const event = project.packageManager.isBerry ? 'postinstall' : 'prepare';
  const given = needsPlugin ? undefined : getNestedValue(manifest, 'scripts', event);
  const existing = typeof given === 'string' && given.trim() !== '' ? given : undefined;
  const command = commandFor(project, manager, existing !== undefined);
  if (command === undefined) return leave('no script can name that folder for every shell');
  if (needsPlugin) {
    if (ignored.includes(getYarnPluginFile(project)) || !planYarnPlugin(plan, command))
      leave('Yarn runs no prepare script');
    return;
  }
  // In front and in brackets, it changes nothing about how the team's own commands fail.
  planManifestValue(plan, ['scripts', event], existing ? `(${command}) && ${existing}` : command, REASON);
}

function commandFor(
  project: Project,
  manager: HookManager | undefined,
  isShared: boolean,
): string | undefined {
  // An install without devDependencies has no commitpact, and one in a container no git. Neither may fail for it.
  const forgiven = (command: string): string => `${command} || echo ${NOT_SET_UP}`;
  const words = manager ? [manager.installCommand.tool, ...manager.installCommand.args] : [];
  // cmd.exe has other quotes than sh, and a `cd` there would also move the rest of the team's script.
  const isPlain = words.every((word) => quoteForShell(word) === word);
  if (manager?.isGitSetting) return isPlain ? forgiven(words.join(' ')) : undefined;
  return manager?.prefersOwnInstallScript && isPlain && (project.folder === '' || !isShared)
    ? prefixWithCdToRoot(project, words.join(' '))
    : forgiven(LINK);
}

/** A plugin runs for those who work on the package, and for nobody else. Says whether there is one now. */
function planYarnPlugin(plan: InitPlan, command: string): boolean {
  const { project } = plan;
  const [root, file] = [getInstallRoot(project), getYarnPluginFile(project)];
  const fromYarnRoot = (each: string): string => path.posix.relative(`/${root}`, `/${each}`);
  const settings = joinPath(root, '.yarnrc.yml');
  const isListed = plan.edit(settings, REASON, (text) =>
    text.includes(fromYarnRoot(file)) ? text : appendYamlItem(text, ['plugins'], fromYarnRoot(file)),
  );
  if (isListed && !project.files.read(file))
    plan.write(file, yarnPlugin(fromYarnRoot(project.folder), command), REASON);
  return isListed;
}

const yarnPlugin = (
  folder: string,
  command: string,
): string => `// Switches commitpact's hooks on after an install.
module.exports = {
  name: 'commitpact',
  factory: (require) => ({
    hooks: {
      async afterAllInstalled(project) {
        const { executePackageShellcode: run } = require('@yarnpkg/core').scriptUtils;
        const { stdin, stdout, stderr } = process;
        try {
          const { anchoredLocator, cwd } = ${folder === '' ? 'project.topLevelWorkspace' : `project.getWorkspaceByCwd(project.cwd + ${formatLiteral(`/${folder}`, '', 0)})`};
          const command = ${formatLiteral(command, '', 0)};
          await run(anchoredLocator, command, [], { project, cwd, stdin, stdout, stderr });
        } catch {
          console.error('${NOT_SET_UP}');
        }
      },
    },
  }),
};
`;
