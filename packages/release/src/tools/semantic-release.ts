import { header, VERSION } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

export const semanticRelease: ReleaseTool = {
  name: 'semantic-release',
  headers: [header(String.raw`chore\(release\): ${VERSION}`)],
  files: /^(?:\.releaserc(?:\.(?:json|ya?ml|[cm]?[jt]s))?|release\.config\.[cm]?[jt]s)$/,
  commands: ['semantic-release', '@semantic-release/git', 'cycjimmy/semantic-release-action'],
  key: 'release',
  ownsVersion: true,
};
