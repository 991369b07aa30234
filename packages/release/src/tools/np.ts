import { createHeaderPattern, VERSION_PATTERN } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

export const np: ReleaseTool = {
  name: 'np',
  // np runs the `version` command of the package manager, and that command writes the commit.
  headers: [createHeaderPattern(VERSION_PATTERN)],
  files: /^\.np-config\.(?:json|[cm]?js)$/,
  manifestKey: 'np',
};
