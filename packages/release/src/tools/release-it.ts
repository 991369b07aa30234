import { createHeaderPattern, VERSION_PATTERN } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

export const releaseIt: ReleaseTool = {
  name: 'release-it',
  headers: [createHeaderPattern(`Release ${VERSION_PATTERN}`)],
  files: /^\.release-it\.(?:json|ya?ml|toml|[cm]?[jt]s)$/,
  commands: ['release-it'],
  manifestKey: 'release-it',
};
