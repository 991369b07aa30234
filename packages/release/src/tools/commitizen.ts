import { createHeaderPattern, VERSION_PATTERN } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

/**
 * This is the Python tool. The npm package with the same name is only a prompt and makes no releases.
 * Both read .cz.json, so that file is not listed in `files`.
 */
export const commitizen: ReleaseTool = {
  name: 'Commitizen',
  headers: [createHeaderPattern(`bump: version ${VERSION_PATTERN} → ${VERSION_PATTERN}`)],
  files: /^(?:\.?cz\.(?:toml|yaml)|cz\.json)$/,
  commands: ['commitizen-tools/commitizen-action'],
};
