import { joinPath } from '@commitpact/core';
import { toStrings, getNestedValue } from '@commitpact/release';
import { readData } from '../data.ts';
import { commandInCode, folderThatNeeds, foldersOf } from './manager.ts';
import type { Finder } from './manager.ts';

const SIMPLE_GIT_HOOKS_FILES = [['cjs', 'js', 'mjs'], ['json']].flatMap((endings) =>
  ['.', ''].flatMap((dot) => endings.map((ending) => `${dot}simple-git-hooks.${ending}`)),
);

export const simpleGitHooks: Finder = (project, { event }) => {
  const { files } = project;
  for (const folder of foldersOf(project)) {
    const manifest = joinPath(folder, 'package.json');
    const own = SIMPLE_GIT_HOOKS_FILES.map((name) => joinPath(folder, name)).find((file) => files.read(file));
    const listed = readData(files, manifest)['simple-git-hooks'];
    if (own === undefined && listed === undefined && folderThatNeeds(project, 'simple-git-hooks') !== folder)
      continue;
    const script = own?.endsWith('js')
      ? commandInCode(files.read(own)?.text ?? '', event)
      : toStrings(getNestedValue(own ? readData(files, own) : listed, event)).join('');
    return {
      name: 'simple-git-hooks',
      file: own ?? manifest,
      script,
      install: { tool: 'simple-git-hooks', args: [], folder },
    };
  }
  return undefined;
};
