import { parseChangesetFile } from '@changesets/parse';
import { escapeRegExp } from '@commitpact/core';
import type { BumpLevel } from '@commitpact/core';

/** The level for each package's name. */
export type ChangesetLevels = ReadonlyMap<string, BumpLevel>;

export function parseChangeset(text: string): ChangesetLevels {
  try {
    return new Map(parseChangesetFile(text).releases.map(({ name, type }) => [name, type]));
  } catch (error) {
    // Some causes start on the second line, and an example or the whole file follows them.
    const [cause] = /(?<=changeset:\s*)\S.*/.exec((error as Error).message) ?? [String(error)];
    throw new Error(cause.replace(/\.$/, ''), { cause: error });
  }
}

export function formatChangeset(releases: ChangesetLevels, summary: string): string {
  const lines = [...releases].map(([name, level]) => `${JSON.stringify(name)}: ${level}\n`);
  return `---\n${lines.join('')}---\n${summary === '' ? '' : `\n${summary}\n`}`;
}

/** `text` with only the level of `name` changed. */
export function replaceChangesetLevel(text: string, name: string, level: BumpLevel): string {
  const entry = String.raw`(?<=(?:^|[\s{,])["']?${escapeRegExp(name)}["']?\s*:\s*["']?)(?:none|patch|minor|major)`;
  return text.replace(new RegExp(entry), level);
}
