import { createHeaderPattern, VERSION_PATTERN } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

export const releasePlz: ReleaseTool = {
  name: 'release-plz',
  headers: [
    createHeaderPattern(String.raw`chore(?:\([\w-]+\))?: release ${VERSION_PATTERN}`),
    // The header has no version if the crates get different versions.
    createHeaderPattern('chore: release'),
  ],
  files: /^\.?release-plz\.toml$/,
  commands: ['release-plz', 'release-plz/action'],
};
