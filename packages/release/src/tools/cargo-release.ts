import { createHeaderPattern, VERSION_PATTERN } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

// Only older versions of the tool write the headers with `(cargo-release)`, and those in `otherHeaders`.
export const cargoRelease: ReleaseTool = {
  name: 'cargo-release',
  headers: [
    createHeaderPattern(String.raw`chore: Release(?: [\w-]+ version ${VERSION_PATTERN})?`),
    createHeaderPattern(String.raw`\(cargo-release\) version ${VERSION_PATTERN}`),
  ],
  otherHeaders: [
    createHeaderPattern(`chore: Start development(?: of ${VERSION_PATTERN})?`),
    createHeaderPattern(
      String.raw`\(cargo-release\) start next development iteration(?: ${VERSION_PATTERN})?`,
    ),
  ],
  files: /^release\.toml$/,
  commands: ['cargo-release'],
};
