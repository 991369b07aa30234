// Gives each unreleased commit its level, as conventional-recommended-bump does for standard-version and lerna.
import { DEFAULT_SETTINGS, parseMessage, splitMessage } from '@commitpact/core';
import type { HistoryCommit, PlannedRelease, ReleaseHistory } from './model.ts';
import { getParsedCommitLevel } from './preset-levels.ts';
import type { PresetRules } from './preset-levels.ts';
import { createPresetParser, dropRevertedCommits } from './presets.ts';
import type { PresetParser } from './presets.ts';

export type CommitRater = (commits: readonly HistoryCommit[]) => PlannedRelease['commits'];

/** The returned function lists the commits that ask for a release. A commit that is reverted does not. */
export async function createCommitRater(rules: PresetRules, history: ReleaseHistory): Promise<CommitRater> {
  const parse = await createParser(rules, history);
  return (commits) =>
    dropRevertedCommits(commits.map(({ sha, text }) => ({ ...parse(text), hash: sha, text })))
      .map((commit) => ({
        sha: commit.hash,
        header: splitMessage(commit.text).header,
        level: getParsedCommitLevel(commit, rules),
      }))
      .filter(({ level }) => level !== 'none');
}

async function createParser(rules: PresetRules, history: ReleaseHistory): Promise<PresetParser> {
  if (rules.preset !== 'commitpact') return createPresetParser({ ...rules, preset: rules.preset });
  const settings = (await history.loadSettings?.()) ?? DEFAULT_SETTINGS;
  const parse = createPresetParser({ ...rules, preset: 'conventionalcommits' });
  // Our own preset reads the header and the footers as the commitlint config does, but finds reverts as its base does.
  return (text) => {
    const { type = null, isBreaking } = parseMessage(text, settings);
    return { ...parse(text), type, notes: isBreaking ? [{ title: 'BREAKING CHANGE', text }] : [] };
  };
}
