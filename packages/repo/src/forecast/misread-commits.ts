// Finds the unreleased commits to which the release tool gives a smaller bump than their authors mean.
import { DEFAULT_SETTINGS, parseMessage } from '@commitpact/core';
import type { BumpLevel, Settings } from '@commitpact/core';
import { getLevelRank } from '@commitpact/release';
import type { ReleaseHistory, ReleaseModel } from '@commitpact/release';

export interface MisreadCommit {
  sha: string;
  header: string;
  meant: BumpLevel;
  read: BumpLevel;
}

/** `next` works without a config, so the messages are read in the default format. */
const DEFAULT_FORMAT: Settings = { ...DEFAULT_SETTINGS, parser: 'grammar' };

/** It looks only at commits that no version tag includes. Without such a tag, it cannot tell what is released. */
export async function findMisreadCommits(
  model: ReleaseModel,
  history: ReleaseHistory,
): Promise<MisreadCommit[]> {
  if (!model.getLevel || !model.readCommit) return [];
  const versionTags = (await history.listTags()).filter(({ name }) => /\d\.\d+\.\d/.test(name));
  if (versionTags.length === 0) return [];
  const commits = await history.listCommits(versionTags.map(({ sha }) => sha));
  return commits.flatMap(({ sha, text, parents }) => {
    const message = parseMessage(text, DEFAULT_FORMAT);
    const meant = model.getLevel?.(message) ?? 'none';
    const read = meant === 'none' || parents.length > 1 ? meant : (model.readCommit?.(text).level ?? meant);
    return getLevelRank(read) < getLevelRank(meant) ? [{ sha, header: message.header, meant, read }] : [];
  });
}
