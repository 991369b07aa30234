// The default headers of release-please's release commits.
import { createHeaderPattern, VERSION_PATTERN } from '../tool.ts';

// In `chore: release main`, any word could be the name of a branch. So only the usual branch names are accepted.
const BRANCH = [
  'main|master|trunk|develop|dev|next|alpha|beta|canary|stable',
  String.raw`(?:releases?[/-])?v?\d+(?:\.\d+)?(?:\.x){0,2}`,
].join('|');

// "release notes 1.2.3" is usually a commit by a person, and not the release of a package called "notes".
const COMPONENT = String.raw`(?!notes? )@?[\w./-]+`;

export const RELEASE_HEADERS = [
  createHeaderPattern(String.raw`chore(?:\([\w./-]+\))?: release (?:${COMPONENT} )?${VERSION_PATTERN}`),
  createHeaderPattern(`chore: release (?:${BRANCH})`),
  createHeaderPattern(String.raw`chore\((?:${BRANCH})\): release [\w./-]+ libraries`),
];
