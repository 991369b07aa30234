import { header } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

// In pre mode the action appends the tag, to a custom message as well.
const PRE_TAG = String.raw`(?: \([\w.-]+\))?`;

export const changesets: ReleaseTool = {
  name: 'Changesets',
  headers: [
    header(String.raw`RELEASING: Releasing \d+ package\(s\)`),
    header(`Version Packages${PRE_TAG}`),
    // Not a default, but what projects with Conventional Commits usually set.
    header(String.raw`(?:chore|ci)(?:\([\w./-]+\))?: version packages${PRE_TAG}`),
  ],
  otherHeaders: [header(String.raw`docs\(changeset\): .+`)],
  files: /^\.changeset$/,
  commands: ['@changesets/cli', 'changesets/action'],
  ownsVersion: true,
  strategy: 'changeset',
};
