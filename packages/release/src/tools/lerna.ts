import { headerPattern, VERSION_PATTERN } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

export const lerna: ReleaseTool = {
  name: 'Lerna',
  // Independent packages share no version, so theirs are listed in the body.
  headers: [headerPattern(VERSION_PATTERN), headerPattern('Publish')],
  files: /^lerna\.json$/,
  commands: ['lerna'],
};
