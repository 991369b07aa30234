// Builds the plain data that the package `repo` would read from git, so that these tests need no repository.
import { DEFAULT_SETTINGS, parseMessage } from '@commitpact/core';
import { checkRequirements, getStrategy, parseVersion } from '../src/index.ts';
import { maven } from '../src/schemes/maven.ts';
import { semver } from '../src/schemes/semver.ts';

export async function parseInScheme(scheme, text) {
  const version = await parseVersion(text, [scheme]);
  if (typeof version === 'string') throw new Error(`${text} is not ${version}.`);
  return version;
}

export const toVersion = (text) => (text.endsWith('-SNAPSHOT') ? maven : semver).parse(text);

export const createCommit = (text, overrides = {}) => ({
  sha: undefined,
  parents: [],
  message: parseMessage(text, DEFAULT_SETTINGS),
  squashed: undefined,
  isIgnored: false,
  isExempt: false,
  touchesPackage: true,
  ...overrides,
});

/** `from` and `to` are the versions before and after the change. Undefined means that the file has none. */
export const createFile = (path, from, to) => ({
  path,
  format: 'json',
  before: { version: from && toVersion(from) },
  after: { version: to && toVersion(to) },
});

export const createPackage = (from, to, overrides = {}) => ({
  folder: '',
  name: undefined,
  needsBump: true,
  isWholeProject: true,
  main: createFile('package.json', from, to),
  others: [],
  followers: [],
  ...overrides,
});

/** `commits` are messages or the results of `createCommit`, newest first. */
export const createHistory = (commits, overrides = {}) => ({
  commits: commits.map((commit) => (typeof commit === 'string' ? createCommit(commit) : commit)),
  isTagged: true,
  ...overrides,
});

export const createFacts = (text, packages, overrides = {}) => ({
  commit: createCommit(text),
  isRelease: false,
  isStaged: true,
  spansCommits: false,
  packages,
  ...overrides,
});

export const findProblems = (facts, options = {}, when = undefined) =>
  checkRequirements(getStrategy(options, when).getRequirements(facts, options), options);

/** Returns `ok`, or the reason and the correct versions of each problem, such as `too-small 1.3.0`. */
export const summarize = (problems) =>
  problems
    .map(({ kind, reason = kind, fix }) =>
      [reason, ...(fix?.versions ?? []).map(({ text }) => text)].join(' '),
    )
    .join(', ') || 'ok';
