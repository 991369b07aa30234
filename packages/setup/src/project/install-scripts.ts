// What the project itself runs when a teammate installs. npm 12, pnpm, Yarn and Bun block the scripts of dependencies.
import { listFolderAndParents, joinPath, getParentFolder } from '@commitpact/core';
import { toStrings, getNestedValue } from '@commitpact/release';
import { readDataFile } from './data.ts';
import { listProjectFolderAndRoot } from './managers/manager.ts';
import type { Project } from './project.ts';
import { listCodeLines, splitShellWords } from './shell.ts';

const SCRIPTS_OFF = /^\s*(?:--)?(?:install\.)?ignore-?scripts\s*[=: ]\s*"?true\b/im;
const SETTINGS = {
  npm: ['.npmrc'],
  pnpm: ['.npmrc', 'pnpm-workspace.yaml'],
  yarn: ['.npmrc', '.yarnrc'],
  bun: ['.npmrc', 'bunfig.toml'],
};

/** The folder of the lock file, which for a member of a workspace is the workspace's root. */
export const getInstallRoot = ({ packageManager: installer, folder }: Project): string =>
  installer.lockFile === undefined ? folder : getParentFolder(installer.lockFile);

export const getYarnPluginFile = (project: Project): string =>
  joinPath(getInstallRoot(project), '.yarn/plugins/commitpact.cjs');

/** The install scripts, with the scripts and files that they name. */
export function readInstallScripts(project: Project): string {
  const { files, packageManager: installer } = project;
  const events = ['preinstall', 'install', 'postinstall', ...(installer.isBerry ? [] : ['prepare'])];
  const texts = listProjectFolderAndRoot(project).flatMap((folder) => {
    const { scripts } = readDataFile(files, joinPath(folder, 'package.json'));
    const found = new Set(toStrings(events.map((event) => getNestedValue(scripts, event))));
    // A set's loop also visits what is added on the way.
    for (const script of found)
      for (const other of toStrings(splitShellWords(script).map((word) => getNestedValue(scripts, word))))
        found.add(other);
    const named = [...found].flatMap(splitShellWords).filter((word) => /\.(?:sh|[cm]?[jt]s)$/.test(word));
    return [
      ...found,
      ...named.flatMap((file) => listCodeLines(files.read(joinPath(folder, file))?.text ?? '')),
    ];
  });
  return texts.join('\n');
}

/** The versioned settings that stop even the project's own scripts. Yarn 2 and later always run those. */
export function findFileThatDisablesScripts({
  files,
  folder,
  packageManager: installer,
}: Project): string | undefined {
  return listFolderAndParents(folder)
    .flatMap((each) =>
      (installer.isBerry ? [] : SETTINGS[installer.name]).map((name) => joinPath(each, name)),
    )
    .find((file) => SCRIPTS_OFF.test(files.read(file)?.text ?? ''));
}
