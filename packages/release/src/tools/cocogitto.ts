import { headerPattern, VERSION_PATTERN } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

// A version may hold hyphens too, so an unbounded name would make the match quadratic.
const PACKAGE = String.raw`[\w@./-]{1,100}`;

export const cocogitto: ReleaseTool = {
  name: 'Cocogitto',
  headers: [
    headerPattern(String.raw`chore\(version\): (?:${PACKAGE}-)?${VERSION_PATTERN}`),
    headerPattern(String.raw`chore\(version\): bump packages`),
  ],
  files: /^cog\.toml$/,
  commands: ['cocogitto/cocogitto-action'],
};
