import { header, VERSION } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

export const releasePlz: ReleaseTool = {
  name: 'release-plz',
  headers: [
    header(String.raw`chore(?:\([\w-]+\))?: release ${VERSION}`),
    // Crates that go to different versions leave it none to name.
    header('chore: release'),
  ],
  files: /^\.?release-plz\.toml$/,
  commands: ['release-plz', 'release-plz/action'],
};
