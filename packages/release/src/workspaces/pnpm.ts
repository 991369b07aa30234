import { toStrings } from '../formats/data.ts';
import { npmPackages } from './npm.ts';
import type { WorkspaceKind } from './workspace.ts';

export const pnpm: WorkspaceKind = {
  file: 'pnpm-workspace.yaml',
  ecosystem: npmPackages,
  // pnpm keeps its settings in the workspace file of a single package too.
  read: ({ packages }) => (Array.isArray(packages) ? { globs: toStrings(packages) } : undefined),
};
