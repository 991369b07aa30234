// Reads and writes the Markdown files in which the tool Changesets records the bump of each package.
import { parseChangesetFile } from '@changesets/parse';
import { escapeRegExp } from '@commitpact/core';
import type { BumpLevel } from '@commitpact/core';

/** The bump for each package, by the package's name. */
export type ChangesetLevels = ReadonlyMap<string, BumpLevel>;

export function parseChangeset(text: string): ChangesetLevels {
  try {
    return new Map(parseChangesetFile(text).releases.map(({ name, type }) => [name, type]));
  } catch (error) {
    // Keep only the cause. It may start on the second line, and the parser adds an example or the whole file to it.
    const [cause] = /(?<=changeset:\s*)\S.*/.exec((error as Error).message) ?? [String(error)];
    throw new Error(cause.replace(/\.$/, ''), { cause: error });
  }
}

export function formatChangeset(releases: ChangesetLevels, summary: string): string {
  const lines = [...releases].map(([name, level]) => `${JSON.stringify(name)}: ${level}\n`);
  return `---\n${lines.join('')}---\n${summary === '' ? '' : `\n${summary}\n`}`;
}

/** Changes the bump of the package `name`, and keeps the rest of the text as it is. */
export function replaceChangesetLevel(text: string, name: string, level: BumpLevel): string {
  const levelPattern = String.raw`(?<=(?:^|[\s{,])["']?${escapeRegExp(name)}["']?\s*:\s*["']?)(?:none|patch|minor|major)`;
  return text.replace(new RegExp(levelPattern), level);
}
