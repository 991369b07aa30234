// What follows a verdict in the hook: the mended message is written, and a refused one is kept.
import path from 'node:path';
import { findSizeProblem, quoteForShell, replaceMessageInFile } from '@commitpact/core';
import {
  isInCommitHook,
  saveMessage,
  formatOwnCommand,
  readParentCommitArguments,
  rewriteMessageFile,
  matchesGitOption,
} from '@commitpact/repo';
import type { Item } from './items.ts';
import type { Result } from './results.ts';

export function writeMended({ source, target }: Item, { mended }: Result): void {
  if (source && mended)
    rewriteMessageFile(source, replaceMessageInFile(source.text, target.message ?? '', mended.text));
}

/** The options of `git commit` that a retry needs again to make the same commit. */
const SHAPE_THE_COMMIT: readonly (readonly [long: string, short?: string])[] = [
  ['--all', '-a'],
  ['--include', '-i'],
  ['--only', '-o'],
  ['--gpg-sign', '-S'],
  ...['--amend', '--allow-empty', '--author', '--date', '--reset-author', '--no-gpg-sign'].map(
    (long) => [long] as const,
  ),
];

/** Gives the line that tells how to bring the message back. */
export function keepRefused(
  { target: { repository, message } }: Item,
  { mended }: Result,
): string | undefined {
  if (!repository || !isInCommitHook() || !message?.trim() || findSizeProblem(message)) return undefined;
  try {
    saveMessage(repository, (mended?.text ?? message).trim());
  } catch {
    // git's own file still has it, and --retry looks there too.
  }
  const { options = [], paths = [] } = readParentCommitArguments() ?? {};
  const flags = options.flatMap(({ name, value }) => {
    const [long] = SHAPE_THE_COMMIT.find(([each, short]) => matchesGitOption(name, each, short)) ?? [];
    return long === undefined ? [] : long + (value === undefined ? '' : `=${quoteForShell(value)}`);
  });
  const words = ['commit --retry', ...flags, ...paths.map(quoteForShell)].join(' ');
  // git runs the hook at the root, and tells it where the user is.
  const cwd = path.resolve(repository.root, process.env.GIT_PREFIX ?? '');
  return `Your message is kept. Take it up again with: ${formatOwnCommand(cwd, words, path.join(repository.root, repository.folder))}`;
}
