import { headerPattern, VERSION_PATTERN } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

/** It has no signs: most projects with nx.json or the package only run tasks with it. */
export const nx: ReleaseTool = {
  name: 'Nx',
  // The version is left out unless all projects share it.
  headers: [headerPattern(String.raw`chore\(release\): publish(?: ${VERSION_PATTERN})?`)],
};
