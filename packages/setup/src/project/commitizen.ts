import { listFolderAndParents, joinPath } from '@commitpact/core';
import { getNestedValue } from '@commitpact/release';
import { readDataFile } from './data.ts';
import { PACKAGE_NAME } from './project.ts';
import type { Project } from './project.ts';

export interface CommitizenAdapter {
  /** The file that names it. */
  file: string;
  path: string;
  kind: 'commitpact' | 'cz-customizable' | 'other';
}

/** Under Plug'n'Play our package has no folder that commitizen could be pointed to. */
export const LOCAL_ADAPTER_FILE = '.cz-adapter.cjs';

/** The adapter that commitizen would load. Its own files come before package.json. */
export function findAdapter({ files, folder }: Project): CommitizenAdapter | undefined {
  for (const each of listFolderAndParents(folder))
    for (const name of ['.czrc', '.cz.json', 'package.json']) {
      const file = joinPath(each, name);
      const path = getNestedValue(
        readDataFile(files, file),
        ...(name === 'package.json' ? ['config', 'commitizen'] : []),
        'path',
      );
      if (typeof path !== 'string') continue;
      const isOurs = [path, files.read(path.replace(/^\.\//, ''))?.text].some((text) =>
        text?.includes(PACKAGE_NAME),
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
export function getAdapterPath(project: Project): string {
  if (project.packageManager.pnpFile !== undefined)
    return `./${joinPath(project.folder, LOCAL_ADAPTER_FILE)}`;
  const modules = project.findBinary('commitpact')?.replace(/\/\.bin\/commitpact$/, '');
  return `${modules ?? joinPath(project.folder, 'node_modules')}/${PACKAGE_NAME}/cz`;
}
