import { headerPattern, VERSION_PATTERN } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

/** Also Yarn's and pnpm's. It comes with the package manager, so a project shows no sign of it. */
export const npmVersion: ReleaseTool = {
  name: 'npm version',
  headers: [headerPattern(VERSION_PATTERN)],
};
