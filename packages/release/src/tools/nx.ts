import { createHeaderPattern, VERSION_PATTERN } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

/** Nx is never detected, because most projects that have it use it only to run tasks. */
export const nx: ReleaseTool = {
  name: 'Nx',
  // The header contains the version only if all projects have the same one.
  headers: [createHeaderPattern(String.raw`chore\(release\): publish(?: ${VERSION_PATTERN})?`)],
  optionalSettingsFile: 'nx.json',
  loadBehaviour: async (files) => (await import('./nx/behaviour.ts')).loadNxBehaviour(files),
};
