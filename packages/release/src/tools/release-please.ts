import { createHeaderPattern, VERSION_PATTERN } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

// In `chore: release main`, any word could be the name of a branch. So only the usual branch names are accepted.
const BRANCH = [
  'main|master|trunk|develop|dev|next|alpha|beta|canary|stable',
  String.raw`(?:releases?[/-])?v?\d+(?:\.\d+)?(?:\.x){0,2}`,
].join('|');

// "release notes 1.2.3" is usually a commit by a person, and not the release of a package called "notes".
const COMPONENT = String.raw`(?!notes? )@?[\w./-]+`;

export const releasePlease: ReleaseTool = {
  name: 'release-please',
  headers: [
    createHeaderPattern(String.raw`chore(?:\([\w./-]+\))?: release (?:${COMPONENT} )?${VERSION_PATTERN}`),
    createHeaderPattern(`chore: release (?:${BRANCH})`),
    createHeaderPattern(String.raw`chore\((?:${BRANCH})\): release [\w./-]+ libraries`),
  ],
  otherHeaders: [createHeaderPattern(String.raw`chore: bootstrap releases for path: \S+`)],
  files: /^(?:release-please-config|\.release-please-manifest)\.json$/,
  commands: [
    'release-please',
    'googleapis/release-please-action',
    'google-github-actions/release-please-action',
  ],
  ownsVersion: true,
};
