import { createHeaderPattern, VERSION_PATTERN } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

// The length is limited because a version can also contain hyphens. Without a limit, matching takes quadratic time.
const PACKAGE = String.raw`[\w@./-]{1,100}`;

export const cocogitto: ReleaseTool = {
  name: 'Cocogitto',
  headers: [
    createHeaderPattern(String.raw`chore\(version\): (?:${PACKAGE}-)?${VERSION_PATTERN}`),
    createHeaderPattern(String.raw`chore\(version\): bump packages`),
  ],
  files: /^cog\.toml$/,
  commands: ['cocogitto/cocogitto-action'],
};
