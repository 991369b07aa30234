import { headerPattern, VERSION_PATTERN } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

export const semanticRelease: ReleaseTool = {
  name: 'semantic-release',
  headers: [headerPattern(String.raw`chore\(release\): ${VERSION_PATTERN}`)],
  files: /^(?:\.releaserc(?:\.(?:json|ya?ml|[cm]?[jt]s))?|release\.config\.[cm]?[jt]s)$/,
  commands: ['semantic-release', '@semantic-release/git', 'cycjimmy/semantic-release-action'],
  key: 'release',
  ownsVersion: true,
};
