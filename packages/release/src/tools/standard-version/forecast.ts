// The release that standard-version or commit-and-tag-version would make now.
import { getHighestLevel } from '../../levels.ts';
import type { BumpLevel } from '@commitpact/core';
import { getNestedValue } from '../../formats/data.ts';
import type { HistoryCommit, PlannedRelease, ReleaseHistory, SettingsFiles } from '../model.ts';
import {
  filterCommitsByPath,
  incrementVersion,
  isBumpInPrerelease,
  listCommitsSince,
  listVersionTags,
  readHistoryText,
} from '../package-history.ts';
import { createCommitRater } from '../preset-commits.ts';
import { lowerLevel } from '../preset-levels.ts';
import type { StandardVersionSetup } from './setup.ts';
import { findStandardVersionStart } from './settings.ts';

export async function forecastStandardVersion(
  setup: StandardVersionSetup,
  files: SettingsFiles,
  history: ReleaseHistory,
): Promise<PlannedRelease[]> {
  const { settings, rules, lowersBelowOne, alwaysReleases } = setup;
  const unreleased = await listUnreleasedCommits(setup, history);
  const commits = (await createCommitRater(rules, history))(unreleased);
  if (commits.length === 0 && !(alwaysReleases && unreleased.length > 0)) return [];

  const from = await findStandardVersionStart(settings, {
    ...files,
    readText: (file) => readHistoryText(history, file),
    listTagNames: async () => (await history.listTags()).map(({ name }) => name),
  });
  const askedLevel = getHighestLevel(['patch', ...commits.map((commit) => commit.level)]);
  const level =
    lowersBelowOne && !rules.preMajor && /^v?0\./.test(from) ? lowerLevel(askedLevel) : askedLevel;
  const notes = [
    commits.length === 0 &&
      'No commit asks for a release, but the tool makes at least a patch when it is run.',
    level !== askedLevel && 'Below 1.0.0, the tool makes each bump one level smaller.',
    getNestedValue(settings, 'scripts', 'prebump') && 'The script prebump may choose another version.',
  ];
  const name = typeof files.manifest.name === 'string' ? files.manifest.name : undefined;
  const to = getNextVersion(from, level, settings.prerelease);
  return [{ name, folder: '', from, to, level, commits, note: notes.filter(Boolean).join(' ') || undefined }];
}

async function listUnreleasedCommits(
  { settings, isVersion13OrLater }: StandardVersionSetup,
  history: ReleaseHistory,
): Promise<HistoryCommit[]> {
  const { lernaPackage, tagPrefix = 'v', path } = settings;
  const tags = await listVersionTags(
    history,
    typeof lernaPackage === 'string' ? `${lernaPackage}@` : tagPrefix,
  );
  const countedTags = tags.filter(({ version }) => !isVersion13OrLater || version.prerelease.length === 0);
  const commits = (await listCommitsSince(history, countedTags)).filter(
    ({ parents }) => !isVersion13OrLater || parents.length < 2,
  );
  if (typeof path !== 'string') return commits;
  return filterCommitsByPath(commits, path.replace(/^\.(?:\/|$)|\/$/g, ''));
}

/** `prerelease` is an id such as `beta`, or true for a prerelease without an id. */
function getNextVersion(from: string, level: BumpLevel, prerelease: unknown): string {
  if (typeof prerelease !== 'string' && prerelease !== true) return incrementVersion(from, level);
  const id = prerelease === true ? '' : prerelease;
  return incrementVersion(from, isBumpInPrerelease(from, level) ? 'none' : level, id);
}
