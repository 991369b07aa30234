import { RELEASE_HEADERS } from './release-please/headers.ts';
import { createHeaderPattern } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

export const releasePlease: ReleaseTool = {
  name: 'release-please',
  headers: RELEASE_HEADERS,
  otherHeaders: [createHeaderPattern(String.raw`chore: bootstrap releases for path: \S+`)],
  files: /^(?:release-please-config|\.release-please-manifest)\.json$/,
  commands: [
    'release-please',
    'googleapis/release-please-action',
    'google-github-actions/release-please-action',
  ],
  ownsVersion: true,
  loadBehaviour: async (files) => (await import('./release-please/behaviour.ts')).loadPleaseBehaviour(files),
};
