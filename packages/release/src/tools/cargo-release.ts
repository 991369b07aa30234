import { header, VERSION } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

// Older versions write the `(cargo-release)` forms and the commits that open the next version.
export const cargoRelease: ReleaseTool = {
  name: 'cargo-release',
  headers: [
    header(String.raw`chore: Release(?: [\w-]+ version ${VERSION})?`),
    header(String.raw`\(cargo-release\) version ${VERSION}`),
  ],
  otherHeaders: [
    header(`chore: Start development(?: of ${VERSION})?`),
    header(String.raw`\(cargo-release\) start next development iteration(?: ${VERSION})?`),
  ],
  files: /^release\.toml$/,
  commands: ['cargo-release'],
};
