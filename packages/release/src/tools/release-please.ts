import { headerPattern, VERSION_PATTERN } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

// With no version beside it, any word could be a branch, so only the customary names count.
const BRANCH = [
  'main|master|trunk|develop|dev|next|alpha|beta|canary|stable',
  String.raw`(?:releases?[/-])?v?\d+(?:\.\d+)?(?:\.x){0,2}`,
].join('|');

// "release notes 1.2.3" is far more often a person's commit than a package called "notes".
const COMPONENT = String.raw`(?!notes? )@?[\w./-]+`;

export const releasePlease: ReleaseTool = {
  name: 'release-please',
  headers: [
    headerPattern(String.raw`chore(?:\([\w./-]+\))?: release (?:${COMPONENT} )?${VERSION_PATTERN}`),
    headerPattern(`chore: release (?:${BRANCH})`),
    headerPattern(String.raw`chore\((?:${BRANCH})\): release [\w./-]+ libraries`),
  ],
  otherHeaders: [headerPattern(String.raw`chore: bootstrap releases for path: \S+`)],
  files: /^(?:release-please-config|\.release-please-manifest)\.json$/,
  commands: [
    'release-please',
    'googleapis/release-please-action',
    'google-github-actions/release-please-action',
  ],
  ownsVersion: true,
};
