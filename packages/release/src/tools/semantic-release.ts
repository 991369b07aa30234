import { createHeaderPattern, VERSION_PATTERN } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

export const semanticRelease: ReleaseTool = {
  name: 'semantic-release',
  headers: [createHeaderPattern(String.raw`chore\(release\): ${VERSION_PATTERN}`)],
  files: /^(?:\.releaserc(?:\.(?:json|ya?ml|[cm]?[jt]s))?|release\.config\.[cm]?[jt]s)$/,
  commands: [
    'semantic-release',
    '@semantic-release/git',
    'cycjimmy/semantic-release-action',
    'multi-semantic-release',
    '@qiwi/multi-semantic-release',
    '@anolilab/multi-semantic-release',
  ],
  manifestKey: 'release',
  ownsVersion: true,
  keepsVersionInTags: true,
  loadBehaviour: async (files) =>
    (await import('./semantic-release/behaviour.ts')).loadSemanticRelease(files),
};
