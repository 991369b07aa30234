import { headerPattern, VERSION_PATTERN } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

/** Also stands for its forerunner bump2version, which has the same message and .cfg file. */
export const bumpMyVersion: ReleaseTool = {
  name: 'bump-my-version',
  headers: [headerPattern(`Bump version: ${VERSION_PATTERN} → ${VERSION_PATTERN}`)],
  files: /^\.bumpversion\.(?:cfg|toml)$/,
  commands: ['bump-my-version', 'callowayproject/bump-my-version'],
};
