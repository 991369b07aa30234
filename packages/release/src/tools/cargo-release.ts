import { headerPattern, VERSION_PATTERN } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

// Older versions write the `(cargo-release)` forms and the commits that open the next version.
export const cargoRelease: ReleaseTool = {
  name: 'cargo-release',
  headers: [
    headerPattern(String.raw`chore: Release(?: [\w-]+ version ${VERSION_PATTERN})?`),
    headerPattern(String.raw`\(cargo-release\) version ${VERSION_PATTERN}`),
  ],
  otherHeaders: [
    headerPattern(`chore: Start development(?: of ${VERSION_PATTERN})?`),
    headerPattern(String.raw`\(cargo-release\) start next development iteration(?: ${VERSION_PATTERN})?`),
  ],
  files: /^release\.toml$/,
  commands: ['cargo-release'],
};
