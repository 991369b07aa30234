import { createHeaderPattern, VERSION_PATTERN } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

/** This also covers Yarn and pnpm. The command is part of the package manager, so it cannot be detected. */
export const npmVersion: ReleaseTool = {
  name: 'npm version',
  headers: [createHeaderPattern(VERSION_PATTERN)],
};
