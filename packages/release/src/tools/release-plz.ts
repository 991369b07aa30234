import { headerPattern, VERSION_PATTERN } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

export const releasePlz: ReleaseTool = {
  name: 'release-plz',
  headers: [
    headerPattern(String.raw`chore(?:\([\w-]+\))?: release ${VERSION_PATTERN}`),
    // Crates that go to different versions leave it none to name.
    headerPattern('chore: release'),
  ],
  files: /^\.?release-plz\.toml$/,
  commands: ['release-plz', 'release-plz/action'],
};
