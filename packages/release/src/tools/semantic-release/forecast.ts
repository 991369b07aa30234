// Computes the release that semantic-release would make now. It takes the last version from the tags alone.
import { CommitpactError, splitMessage } from '@commitpact/core';
import type { BumpLevel } from '@commitpact/core';
import SemVer from 'semver/classes/semver.js';
import parse from 'semver/functions/parse.js';
import { getHighestLevel } from '../../levels.ts';
import type { HistoryCommit, PlannedRelease, ReleaseHistory } from '../model.ts';
import { dropRevertedCommits } from '../presets.ts';
import { getAnalyzerLevel, hasSkipKeyword } from './analyzer.ts';
import type { CommitAnalyzer } from './analyzer.ts';
import { findReleaseBranch } from './branches.ts';
import type { BranchEntry } from './branches.ts';
import type { TagFormat } from './tag-format.ts';

export interface SemanticReleaseProject {
  packageName: string | undefined;
  analyzers: readonly CommitAnalyzer[];
  tagFormat: TagFormat;
  branches: readonly BranchEntry[];
}

type ReleaseLevel = Exclude<BumpLevel, 'none'>;

const FIRST_VERSION = '1.0.0';

export async function forecastRelease(
  project: SemanticReleaseProject,
  history: ReleaseHistory,
): Promise<PlannedRelease[]> {
  const branch =
    history.branch === undefined ? {} : await findReleaseBranch(project.branches, history.branch);
  if (!branch) return [];
  const { prereleaseId, range } = branch;
  const tags = await listVersionTags(history, project.tagFormat);
  // semantic-release records the channel of a tag in a git note, which a clone does not have. The id tells the same.
  const last = tags.find(
    ({ version: { prerelease } }) =>
      prerelease.length === 0 || prerelease.some((part) => part === prereleaseId),
  );
  const commits = await listDecidingCommits(
    project.analyzers,
    await history.listCommits(last ? [last.sha] : []),
  );
  const level = getHighestLevel(commits.map((commit) => commit.level));
  if (level === 'none') return [];

  const to = prereleaseId
    ? getNextPrerelease(last?.version, tags[0]?.version, level, prereleaseId)
    : last
      ? increase(last.version, level)
      : FIRST_VERSION;
  if (range && !to.startsWith(range.replace(/x.*/i, '')))
    throw new CommitpactError(
      `semantic-release will fail, because the commits require ${to} and the branch ${history.branch} may release only ${range}. ` +
        'Move the commits that require this version to another branch.',
    );
  const note = last
    ? undefined
    : `No tag looks like ${formatTag(project.tagFormat, '1.2.3')}, so this is the first release.`;
  return [{ name: project.packageName, folder: '', from: last?.version.version, to, level, commits, note }];
}

const formatTag = ({ prefix, suffix }: TagFormat, version: string): string => `${prefix}${version}${suffix}`;

/** The highest version comes first. */
async function listVersionTags(
  history: ReleaseHistory,
  { prefix, suffix }: TagFormat,
): Promise<{ version: SemVer; sha: string }[]> {
  return (await history.listTags())
    .flatMap(({ name, sha }) => {
      // semantic-release allows more text after the suffix.
      const version =
        name.startsWith(prefix) && parse(name.slice(prefix.length, Math.max(0, name.lastIndexOf(suffix))));
      return version ? [{ version, sha }] : [];
    })
    .sort((a, b) => b.version.compare(a.version));
}

async function listDecidingCommits(
  analyzers: readonly CommitAnalyzer[],
  allCommits: readonly HistoryCommit[],
): Promise<PlannedRelease['commits']> {
  const commits = allCommits.filter(({ text }) => text.trim() !== '' && !hasSkipKeyword(text));
  const levels = new Map<string, BumpLevel>();
  for (const analyzer of analyzers) {
    const parseCommit = (await analyzer.loadOwnParser?.()) ?? analyzer.parse;
    // As in the real tool, a body line `-hash-` replaces the field `hash`. So `sha` is kept as well.
    const parsed = commits.map(({ sha, text }) => ({ hash: sha, ...parseCommit(text), sha }));
    const crashing = parsed.find(({ crashesParser }) => crashesParser);
    if (crashing)
      throw new CommitpactError(
        `semantic-release will fail, because its parser cannot read the commit ${crashing.sha.slice(0, 7)}. ` +
          'Remove the line of hyphens at the end of its message.',
      );
    for (const commit of dropRevertedCommits(parsed))
      levels.set(
        commit.sha,
        getHighestLevel([levels.get(commit.sha) ?? 'none', getAnalyzerLevel(analyzer, commit)]),
      );
  }
  return commits
    .map(({ sha, text }) => ({ sha, header: splitMessage(text).header, level: levels.get(sha) ?? 'none' }))
    .filter(({ level }) => level !== 'none');
}

const increase = ({ version }: SemVer, level: ReleaseLevel | 'prerelease'): string =>
  new SemVer(version).inc(level).version;

/** `highest` is the highest version in the branch's history. It may be a prerelease of another branch. */
function getNextPrerelease(
  last: SemVer | undefined,
  highest: SemVer | undefined,
  level: ReleaseLevel,
  id: string,
): string {
  const continues = last && highest && last.prerelease.length > 0;
  const base = continues ? highest : last;
  const text = `${base ? increase(base, level) : FIRST_VERSION}-${id}.1`;
  const restarted = parse(text);
  if (!restarted)
    throw new CommitpactError(
      `semantic-release will fail, because ${text} is not a valid version. Set prerelease for this branch to a word such as beta.`,
    );
  const continued = continues && increase(last, 'prerelease');
  return continued && restarted.compare(continued) < 0 ? continued : text;
}
