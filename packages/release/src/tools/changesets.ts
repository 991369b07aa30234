import { headerPattern } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

// In pre mode the action appends the tag, to a custom message as well.
const PRE_TAG = String.raw`(?: \([\w.-]+\))?`;

export const changesets: ReleaseTool = {
  name: 'Changesets',
  headers: [
    headerPattern(String.raw`RELEASING: Releasing \d+ package\(s\)`),
    headerPattern(`Version Packages${PRE_TAG}`),
    // Not a default, but what projects with Conventional Commits usually set.
    headerPattern(String.raw`(?:chore|ci)(?:\([\w./-]+\))?: version packages${PRE_TAG}`),
  ],
  otherHeaders: [headerPattern(String.raw`docs\(changeset\): .+`)],
  files: /^\.changeset$/,
  commands: ['@changesets/cli', 'changesets/action'],
  ownsVersion: true,
  strategy: 'changeset',
};
