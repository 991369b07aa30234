// Plans the install script that turns on the hooks in a teammate's clone.
// It must be the project's own script, because package managers block the install scripts of dependencies.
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
import { getCommitpactCommand, readProjectManifest } from '../project/project.ts';
import type { Project } from '../project/project.ts';
import { formatLiteral } from '../edit/literal.ts';
import { appendYamlItem } from '../edit/yaml.ts';
import { planManifestValue } from './plan-manifest.ts';
import type { InitPlan } from './plan.ts';

const LINK_COMMAND = 'commitpact init --link';
const NOT_SET_UP = 'The commit-msg hook is not set up.';
const REASON = 'turns on the hook when a teammate installs';

export function planTeammates(
  plan: InitPlan,
  manager: HookManager | undefined,
  ignoredPaths: readonly string[],
): void {
  const { project } = plan;
  const manualCommand = manager?.isGitSetting
    ? formatToolCommand(project, manager.installCommand)
    : getCommitpactCommand(project, 'init --link');
  const reportManualSetup = (cause: string): void => {
    plan.tasks.push({ text: `${cause} Ask each teammate to run ${manualCommand} once.` });
  };
  const settingsFile = findFileThatDisablesScripts(project);
  if (settingsFile !== undefined) reportManualSetup(`${settingsFile} turns off install scripts.`);

  const installScripts = readInstallScripts(project);
  if (installScripts.includes(LINK_COMMAND) || manager?.installScriptPattern.test(installScripts)) return;

  const manifest = readProjectManifest(project);
  const { isBerry } = project.packageManager;
  const isPublished =
    manifest.private !== true && manifest.name !== undefined && manifest.version !== undefined;
  // Yarn 2 and later do not run `prepare`. They run `postinstall`, but so does everyone who installs a published
  // package. Such a package gets a Yarn plugin, which runs only for the people who work on it.
  const needsPlugin = isBerry && isPublished;
  const scriptName = isBerry ? 'postinstall' : 'prepare';
  const script = needsPlugin ? undefined : getNestedValue(manifest, 'scripts', scriptName);
  const hasScript = typeof script === 'string' && script.trim() !== '';
  const command = getSetupCommand(project, manager, hasScript);

  if (command === undefined) {
    reportManualSetup(
      'An install script cannot set the hooks folder, because shells quote its name in different ways.',
    );
  } else if (needsPlugin) {
    // Yarn does not start if a listed plugin is missing, so the plugin's file must not be ignored.
    const isPlanned = !ignoredPaths.includes(getYarnPluginFile(project)) && planYarnPlugin(plan, command);
    if (!isPlanned) reportManualSetup('Yarn does not run the prepare script.');
  } else {
    // Our command comes first and is in parentheses, so that its `||` cannot hide a failure of the team's script.
    planManifestValue(
      plan,
      ['scripts', scriptName],
      hasScript ? `(${command}) && ${script}` : command,
      REASON,
    );
  }
}

/** Returns undefined if there is no command that works in both sh and cmd.exe. */
function getSetupCommand(
  project: Project,
  manager: HookManager | undefined,
  hasScript: boolean,
): string | undefined {
  if (!manager) return allowFailure(LINK_COMMAND);
  const words = [manager.installCommand.tool, ...manager.installCommand.args];
  // sh and cmd.exe have different rules for quotes.
  const needsQuotes = words.some((word) => quoteForShell(word) !== word);
  if (manager.isGitSetting) return needsQuotes ? undefined : allowFailure(words.join(' '));
  // In cmd.exe, parentheses do not limit a `cd`. It would change the folder for the team's commands too.
  const wouldMoveTeamScript = project.folder !== '' && hasScript;
  const canUseOwnCommand = manager.prefersOwnInstallScript && !needsQuotes && !wouldMoveTeamScript;
  return canUseOwnCommand ? prefixWithCdToRoot(project, words.join(' ')) : allowFailure(LINK_COMMAND);
}

/** An install without devDependencies has no commitpact, and a container may have no git. Neither should fail. */
const allowFailure = (command: string): string => `${command} || echo ${NOT_SET_UP}`;

/** Returns false if the plugin could not be added to Yarn's settings. */
function planYarnPlugin(plan: InitPlan, command: string): boolean {
  const { project } = plan;
  const installRoot = getInstallRoot(project);
  const toYarnPath = (file: string): string => path.posix.relative(`/${installRoot}`, `/${file}`);
  const pluginFile = getYarnPluginFile(project);
  const pluginPath = toYarnPath(pluginFile);
  const isListed = plan.edit(joinPath(installRoot, '.yarnrc.yml'), REASON, (text) =>
    text.includes(pluginPath) ? text : appendYamlItem(text, ['plugins'], pluginPath),
  );
  if (isListed && !project.files.read(pluginFile))
    plan.write(pluginFile, formatYarnPlugin(toYarnPath(project.folder), command), REASON);
  return isListed;
}

function formatYarnPlugin(folder: string, command: string): string {
  const workspaceCode =
    folder === ''
      ? 'project.topLevelWorkspace'
      : `project.getWorkspaceByCwd(project.cwd + ${formatLiteral(`/${folder}`)})`;
  return `// This Yarn plugin turns on commitpact's git hooks after each install.
module.exports = {
  name: 'commitpact',
  factory: (require) => ({
    hooks: {
      async afterAllInstalled(project) {
        const { executePackageShellcode: run } = require('@yarnpkg/core').scriptUtils;
        const { stdin, stdout, stderr } = process;
        try {
          const { anchoredLocator, cwd } = ${workspaceCode};
          const command = ${formatLiteral(command)};
          await run(anchoredLocator, command, [], { project, cwd, stdin, stdout, stderr });
        } catch {
          console.error('${NOT_SET_UP}');
        }
      },
    },
  }),
};
`;
}
