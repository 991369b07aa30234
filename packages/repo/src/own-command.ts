import path from 'node:path';
import { quoteForShell } from '@commitpact/core';
import { listDiskFolderAndParents, isFile } from './load-module.ts';

/** Our command with `words`, as it can be pasted in `cwd`. A project's own binary is on nobody's PATH. */
export function formatOwnCommand(cwd: string, words: string, installedFor = cwd): string {
  const binary = listDiskFolderAndParents(installedFor)
    .map((folder) => path.join(folder, 'node_modules/.bin/commitpact'))
    .find(isFile);
  const program = binary ? quoteForShell(path.relative(cwd, binary).replaceAll('\\', '/')) : 'commitpact';
  return `${process.versions.pnp ? 'yarn commitpact' : program} ${words}`;
}
