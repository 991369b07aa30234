import { createHeaderPattern, VERSION_PATTERN } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

export const lerna: ReleaseTool = {
  name: 'Lerna',
  // If each package has its own version, the header is only "Publish" and the body lists the versions.
  headers: [createHeaderPattern(VERSION_PATTERN), createHeaderPattern('Publish')],
  files: /^lerna\.json$/,
  commands: ['lerna'],
  loadBehaviour: async (files) => (await import('./lerna/behaviour.ts')).loadLernaBehaviour(files),
};
