import { toStrings } from '../formats/data.ts';
import { npmPackages } from './npm.ts';
import type { WorkspaceKind } from './workspace.ts';

export const pnpm: WorkspaceKind = {
  file: 'pnpm-workspace.yaml',
  ecosystem: npmPackages,
  // A single package can have this file too, because pnpm also keeps its settings there.
  read: ({ packages }) => (Array.isArray(packages) ? { globs: toStrings(packages) } : undefined),
};
