import { createHeaderPattern, VERSION_PATTERN } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

export const bumpp: ReleaseTool = {
  name: 'bumpp',
  // Older versions of the tool write the header without `chore: `.
  headers: [createHeaderPattern(`(?:chore: )?release ${VERSION_PATTERN}`)],
  files: /^bump\.config\.(?:json|[cm]?[jt]s)$/,
  commands: ['bumpp'],
};
