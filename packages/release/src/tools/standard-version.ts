import { headerPattern, VERSION_PATTERN } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

/** Also stands for its fork commit-and-tag-version, which kept the message and the settings. */
export const standardVersion: ReleaseTool = {
  name: 'standard-version',
  headers: [headerPattern(String.raw`chore\(release\): ${VERSION_PATTERN}`)],
  files: /^\.versionrc(?:\.(?:json|[cm]?js))?$/,
  commands: ['standard-version', 'commit-and-tag-version'],
  key: 'standard-version',
};
