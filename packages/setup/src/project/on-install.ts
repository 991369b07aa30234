// What the project itself runs when a teammate installs. npm 12, pnpm, Yarn and Bun block the scripts of dependencies.
import { listFolderAndParents, joinPath, getParentFolder } from '@commitpact/core';
import { toStrings, getNestedValue } from '@commitpact/release';
import { readData } from './data.ts';
import { foldersOf } from './managers/manager.ts';
import type { Project } from './project.ts';
import { codeLinesOf, wordsOf } from './shell.ts';

const SCRIPTS_OFF = /^\s*(?:--)?(?:install\.)?ignore-?scripts\s*[=: ]\s*"?true\b/im;
const SETTINGS = {
  npm: ['.npmrc'],
  pnpm: ['.npmrc', 'pnpm-workspace.yaml'],
  yarn: ['.npmrc', '.yarnrc'],
  bun: ['.npmrc', 'bunfig.toml'],
};

/** The folder of the lock file, which for a member of a workspace is the workspace's root. */
export const installRootOf = ({ installer, folder }: Project): string =>
  installer.lockFile === undefined ? folder : getParentFolder(installer.lockFile);

export const yarnPluginOf = (project: Project): string =>
  joinPath(installRootOf(project), '.yarn/plugins/commitpact.cjs');

/** The install scripts, with the scripts and files that they name. */
export function installTextOf(project: Project): string {
  const { files, installer } = project;
  const events = ['preinstall', 'install', 'postinstall', ...(installer.isBerry ? [] : ['prepare'])];
  const texts = foldersOf(project).flatMap((folder) => {
    const { scripts } = readData(files, joinPath(folder, 'package.json'));
    const found = new Set(toStrings(events.map((event) => getNestedValue(scripts, event))));
    // A set's loop also visits what is added on the way.
    for (const script of found)
      for (const other of toStrings(wordsOf(script).map((word) => getNestedValue(scripts, word))))
        found.add(other);
    const named = [...found].flatMap(wordsOf).filter((word) => /\.(?:sh|[cm]?[jt]s)$/.test(word));
    return [
      ...found,
      ...named.flatMap((file) => codeLinesOf(files.read(joinPath(folder, file))?.text ?? '')),
    ];
  });
  return texts.join('\n');
}

/** The versioned settings that stop even the project's own scripts. Yarn 2 and later always run those. */
export function scriptsOffIn({ files, folder, installer }: Project): string | undefined {
  return listFolderAndParents(folder)
    .flatMap((each) =>
      (installer.isBerry ? [] : SETTINGS[installer.name]).map((name) => joinPath(each, name)),
    )
    .find((file) => SCRIPTS_OFF.test(files.read(file)?.text ?? ''));
}
