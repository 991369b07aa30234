import { listFolderAndParents, joinPath } from '@commitpact/core';
import { getNestedValue } from '@commitpact/release';
import { readData } from './data.ts';
import { PACKAGE } from './project.ts';
import type { Project } from './project.ts';

export interface Adapter {
  /** The file that names it. */
  file: string;
  path: string;
  kind: 'commitpact' | 'cz-customizable' | 'other';
}

/** Under Plug'n'Play our package has no folder that commitizen could be pointed to. */
export const LOCAL_ADAPTER = '.cz-adapter.cjs';

/** The adapter that commitizen would load. Its own files come before package.json. */
export function findAdapter({ files, folder }: Project): Adapter | undefined {
  for (const each of listFolderAndParents(folder))
    for (const name of ['.czrc', '.cz.json', 'package.json']) {
      const file = joinPath(each, name);
      const path = getNestedValue(
        readData(files, file),
        ...(name === 'package.json' ? ['config', 'commitizen'] : []),
        'path',
      );
      if (typeof path !== 'string') continue;
      const isOurs = [path, files.read(path.replace(/^\.\//, ''))?.text].some((text) =>
        text?.includes(PACKAGE),
      );
      return {
        file,
        path,
        kind: isOurs ? 'commitpact' : /(?:^|\/)cz-customizable\b/.test(path) ? 'cz-customizable' : 'other',
      };
    }
  return undefined;
}

/** commitizen resolves the path from the root of the repository, wherever package.json is. */
export function adapterPathOf(project: Project): string {
  if (project.installer.pnpFile !== undefined) return `./${joinPath(project.folder, LOCAL_ADAPTER)}`;
  const modules = project.binaryOf('commitpact')?.replace(/\/\.bin\/commitpact$/, '');
  return `${modules ?? joinPath(project.folder, 'node_modules')}/${PACKAGE}/cz`;
}
