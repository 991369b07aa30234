import { createHeaderPattern, VERSION_PATTERN } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

/** This also covers the older tool bump2version, which uses the same message and the same .cfg file. */
export const bumpMyVersion: ReleaseTool = {
  name: 'bump-my-version',
  headers: [createHeaderPattern(`Bump version: ${VERSION_PATTERN} → ${VERSION_PATTERN}`)],
  files: /^\.bumpversion\.(?:cfg|toml)$/,
  commands: ['bump-my-version', 'callowayproject/bump-my-version'],
};
