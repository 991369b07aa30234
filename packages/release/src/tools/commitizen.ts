import { headerPattern, VERSION_PATTERN } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

/** Python's. npm's prompt of the same name releases nothing, and it too reads .cz.json. */
export const commitizen: ReleaseTool = {
  name: 'Commitizen',
  headers: [headerPattern(`bump: version ${VERSION_PATTERN} → ${VERSION_PATTERN}`)],
  files: /^(?:\.?cz\.(?:toml|yaml)|cz\.json)$/,
  commands: ['commitizen-tools/commitizen-action'],
};
