export type { ChangesetsRelease, PendingChangeset, PreMode } from './plan.ts';
export * from './read.ts';
export * from './settings.ts';
export * from './workspace.ts';

export const loadChangesetsPlanner = (): Promise<typeof import('./planner.ts')> => import('./planner.ts');
