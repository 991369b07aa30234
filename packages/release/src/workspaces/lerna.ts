import { toStrings } from '../formats/data.ts';
import { npmPackages } from './npm.ts';
import type { WorkspaceKind } from './workspace.ts';

/** lerna.json holds either the version of all packages, or the word "independent". */
export const lerna: WorkspaceKind = {
  file: 'lerna.json',
  ecosystem: npmPackages,
  read: ({ packages, version }) => ({
    globs: Array.isArray(packages) ? toStrings(packages) : ['packages/*'],
    isDefault: !Array.isArray(packages),
    hasOneVersion: typeof version === 'string' && version !== 'independent',
  }),
};
