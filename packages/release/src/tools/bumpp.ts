import { header, VERSION } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

export const bumpp: ReleaseTool = {
  name: 'bumpp',
  // Older versions write no type.
  headers: [header(`(?:chore: )?release ${VERSION}`)],
  files: /^bump\.config\.(?:json|[cm]?[jt]s)$/,
  commands: ['bumpp'],
};
