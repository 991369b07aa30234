import { headerPattern, VERSION_PATTERN } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

export const bumpp: ReleaseTool = {
  name: 'bumpp',
  // Older versions write no type.
  headers: [headerPattern(`(?:chore: )?release ${VERSION_PATTERN}`)],
  files: /^bump\.config\.(?:json|[cm]?[jt]s)$/,
  commands: ['bumpp'],
};
