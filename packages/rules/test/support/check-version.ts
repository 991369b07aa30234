// Calls the version rule with plain data. It builds the facts that the package `repo` would read from git.
import { parseMessage } from '@commitpact/core';
import { getFileFormat, getVersionSchemes, parseVersion } from '@commitpact/release';
import { versionBumpMatchesType } from '../../src/rule-list.ts';
import { createSettings, getFindings, renderError } from './check-rule.ts';

export const STAGED = { isStaged: true, isAmend: false, spansCommits: false, isBelowHead: false };

/** The id of the commit at `index` in `earlier`: `aaaaaaa…` for the first, `bbbbbbb…` for the second. */
export const getCommitId = (index) => 'abcdef'[index].repeat(40);

/**
 * Returns the findings for a commit with the message `text` that changes the version in `file`.
 *
 *     await getVersionFindings('feat: x', { from: '1.2.3', to: '1.3.0' });
 */
export async function getVersionFindings(
  text,
  {
    from = '1.2.3',
    to = from,
    file = 'package.json',
    // The option `version` of `defineConfig`, and any other settings.
    options = {},
    settings: otherSettings = {},
    when = 'always',
    isRelease = false,
    // The messages of the earlier commits on the branch, or since the last release. The oldest is first.
    earlier = [],
    // The number of packages that have this change. If there are several, each has its own folder.
    packageCount = 1,
    // Why the project's versions could not be read.
    error = undefined,
    // Replaces facts that only the suggestion depends on, as in `{ commit: { ...STAGED, isAmend: true } }`.
    versionFix = {},
  } = {},
) {
  const overrides = { ...otherSettings, version: options };
  const settings = createSettings(overrides);
  const commit = createCommit(text, undefined, settings);
  const earlierCommits = earlier.map((message, index) => createCommit(message, getCommitId(index), settings));
  const history = { commits: [commit, ...earlierCommits.toReversed()] };

  const before = await readVersion(from, file, options);
  const after = await readVersion(to, file, options);
  const packages = Array.from({ length: packageCount }, (_, index) => {
    const folder = packageCount === 1 ? '' : `packages/${index + 1}`;
    const main = { path: folder ? `${folder}/${file}` : file, before, after };
    return { folder, needsBump: true, isWholeProject: !folder, main, others: [], followers: [], history };
  });
  const branch = { base: 'main', spansCommits: false, hasRelease: false, packages };
  const facts = {
    versions: {
      error,
      release: { commit, isRelease, isStaged: true, spansCommits: false, packages, branch },
    },
    versionFix: { commit: STAGED, branch: STAGED, isCommitOfPaths: false, files: [], ...versionFix },
  };
  return getFindings(versionBumpMatchesType, text, { settings: overrides, facts, when });
}

/** Like `getVersionFindings`, but it returns the text of the error, or undefined if the rule passes. */
export const getVersionError = async (text, input = {}) => renderError(await getVersionFindings(text, input));

const createCommit = (text, sha, settings) => ({
  sha,
  parents: [],
  message: parseMessage(text, settings),
  squashed: undefined,
  isIgnored: false,
  isExempt: false,
  touchesPackage: true,
});

async function readVersion(text, path, options) {
  const schemes = getVersionSchemes({ path, format: getFileFormat(path, undefined) }, options);
  const version = await parseVersion(text, schemes);
  return typeof version === 'string' ? { error: `${text} is not valid in ${path}.` } : { version };
}
