import { toStrings } from '../formats/data.ts';
import { npmPackages } from './npm.ts';
import type { WorkspaceKind } from './workspace.ts';

export const lerna: WorkspaceKind = {
  file: 'lerna.json',
  ecosystem: npmPackages,
  read: ({ packages, version }) => ({
    globs: Array.isArray(packages) ? toStrings(packages) : ['packages/*'],
    isDefault: !Array.isArray(packages),
    hasOneVersion: typeof version === 'string' && version !== 'independent',
  }),
};
