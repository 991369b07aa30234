// A project as plain data, for the decisions of init and doctor.
import { loadDataParsers, decodeTextFile } from '../src/project/files.ts';
import { detectPackageManager } from '../src/project/package-manager.ts';

const parsers = await loadDataParsers();

/** `contents` are text, bytes or data. A script is executable, and `versions` says what is installed. */
export function projectOf(contents, { folder = '', versions = {} } = {}) {
  const all = {
    [`${folder && `${folder}/`}node_modules/.bin/commitpact`]: '#!/usr/bin/env node',
    ...contents,
  };
  const files = {
    parsers,
    read(file) {
      const content = all[file];
      if (content === undefined) return undefined;
      const bytes = Buffer.from(
        typeof content === 'string' || Buffer.isBuffer(content)
          ? content
          : `${JSON.stringify(content, null, 2)}\n`,
      );
      return decodeTextFile(bytes, bytes.includes('#!'));
    },
    list(parent) {
      const prefix = parent && `${parent}/`;
      const inside = Object.keys(all).filter((file) => file.startsWith(prefix));
      return [...new Set(inside.map((file) => file.slice(prefix.length).split('/')[0]))].sort();
    },
  };
  return {
    folder,
    files,
    packageManager: detectPackageManager(files, folder),
    findPackage: (name) =>
      versions[name] && { folder: '', version: versions[name], major: parseInt(versions[name]), bin: {} },
    findBinary: (name) => Object.keys(all).find((file) => file.endsWith(`node_modules/.bin/${name}`)),
  };
}

/** Where git looks for hooks, with `core.hooksPath` set to a folder of the working tree or not at all. */
export const hooksAt = (path = undefined) => ({
  event: 'commit-msg',
  path: path ?? '.git/hooks',
  defaultPath: '.git/hooks',
  location: path ? 'working-tree' : 'git-folder',
  setting: path && { value: path, scope: 'local' },
  gitConfigHooks: [],
});

export const HUSKY_HOOK = '#!/usr/bin/env sh\n. "$(dirname "$0")/h"';
export const LEFTHOOK_HOOK = '#!/bin/sh\ncall_lefthook run "commit-msg" "$@"\n';
