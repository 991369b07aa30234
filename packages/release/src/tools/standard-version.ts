import { createHeaderPattern, VERSION_PATTERN } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

/** This also covers the fork commit-and-tag-version, which uses the same message and the same settings. */
export const standardVersion: ReleaseTool = {
  name: 'standard-version',
  headers: [createHeaderPattern(String.raw`chore\(release\): ${VERSION_PATTERN}`)],
  files: /^\.versionrc(?:\.(?:json|[cm]?js))?$/,
  commands: ['standard-version', 'commit-and-tag-version'],
  manifestKey: 'standard-version',
  loadBehaviour: async (files) =>
    (await import('./standard-version/behaviour.ts')).loadStandardVersionBehaviour(files),
};
