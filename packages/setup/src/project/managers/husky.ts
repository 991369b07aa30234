import { joinPath, getParentFolder } from '@commitpact/core';
import { toStrings, getNestedValue } from '@commitpact/release';
import { readData } from '../data.ts';
import type { HookEvent } from '../hook-event.ts';
import { scriptsOf } from '../project.ts';
import type { Project } from '../project.ts';
import { commandInCode, folderThatNeeds, foldersOf } from './manager.ts';
import type { Finder, Manager } from './manager.ts';

const HUSKY_4_FILES = /^(?:\.huskyrc(?:\.\w+)?|husky\.config\.c?js)$/;

/** The settings that husky read up to version 4. */
export function husky4Settings(
  { files, folder }: Project,
  event: HookEvent,
): Pick<Manager, 'file' | 'script'> | undefined {
  const manifest = joinPath(folder, 'package.json');
  const hooks = getNestedValue(readData(files, manifest), 'husky', 'hooks');
  if (hooks !== undefined)
    return { file: manifest, script: toStrings(getNestedValue(hooks, event)).join('\n') };
  const name = files.list(folder).find((each) => HUSKY_4_FILES.test(each));
  const file = name && joinPath(folder, name);
  return file ? { file, script: commandInCode(files.read(file)?.text ?? '', event) } : undefined;
}

export const husky4: Finder = (project, { event }) => {
  const owner = folderThatNeeds(project, 'husky');
  if (owner === undefined || (project.installed('husky')?.major ?? 9) > 4) return undefined;
  const settings = husky4Settings(project, event) ?? {
    file: joinPath(project.folder, 'package.json'),
    script: '',
  };
  // It is husky's install script, which npm 12 would not run for `npm rebuild`. It needs npm's variables.
  const args = ['exec', '--call', 'node node_modules/husky/husky.js install'];
  return { name: 'husky 4', ...settings, install: { tool: 'npm', args, folder: owner } };
};

export const husky: Finder = (project, hooks) => {
  const { files } = project;
  const major = project.installed('husky')?.major ?? 9;
  const owner = folderThatNeeds(project, 'husky');
  const active =
    hooks.place === 'tree' && files.list(hooks.path).includes('h') ? getParentFolder(hooks.path) : undefined;
  if (major <= 4 || (owner === undefined && active === undefined)) return undefined;
  const named = /\bhusky(?: install)? ([\w.][\w./-]*)(?<! install)(?:$|\s)/.exec(
    scriptsOf(project).join('\n'),
  )?.[1];
  const usual = foldersOf(project).map((each) => joinPath(each, '.husky'));
  const folder =
    active ??
    named?.replace(/^\.\/|\/$/g, '') ??
    usual.find((each) => files.list(each).length > 0) ??
    joinPath(owner ?? '', '.husky');
  const file = joinPath(folder, hooks.event);
  const args = [...(major < 9 ? ['install'] : []), ...(folder === '.husky' ? [] : [folder])];
  return {
    name: 'husky',
    file,
    script: files.read(file)?.text ?? '',
    isLeftOver: owner === undefined,
    install: { tool: 'husky', args },
  };
};
