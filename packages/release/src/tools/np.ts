import { headerPattern, VERSION_PATTERN } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

export const np: ReleaseTool = {
  name: 'np',
  // It leaves the commit to the package manager's `version` command.
  headers: [headerPattern(VERSION_PATTERN)],
  files: /^\.np-config\.(?:json|[cm]?js)$/,
  key: 'np',
};
