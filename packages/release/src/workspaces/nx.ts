import { npmPackages } from './npm.ts';
import type { WorkspaceKind } from './workspace.ts';

/** Nx has no list of members. Each folder that contains a project.json is a project. */
export const nx: WorkspaceKind = {
  file: 'nx.json',
  ecosystem: npmPackages,
  read: () => ({ globs: ['**'], marker: 'project.json', isDefault: true, keepsRoot: true }),
};
