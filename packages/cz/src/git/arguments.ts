import { CommitpactError } from '@commitpact/core';
import { parseCommitArguments, matchesGitOption } from '@commitpact/repo';
import type { CommitArguments } from '@commitpact/repo';

/** What the arguments for `git commit` mean for the change and for the message. */
export interface GitArguments extends CommitArguments {
  /** The paths come on top of what is staged. */
  includes: boolean;
  /** What is staged stays out of the commit. */
  isPartial: boolean;
  isDryRun: boolean;
  signsOff: boolean;
  trailers: string[];
  /** git shows the message in the editor, and then drops its comments. */
  opensEditor: boolean;
}

const OWN_MESSAGE = 'brings a message of its own; leave it out, or use git commit';
const PICKS_HUNKS = 'picks the change only after the questions; stage it with git add --patch first';
const REFUSED: readonly (readonly [long: string, short: string, why: string])[] = [
  ['--message', '-m', OWN_MESSAGE],
  ['--file', '-F', OWN_MESSAGE],
  ['--reuse-message', '-C', OWN_MESSAGE],
  ['--reedit-message', '-c', OWN_MESSAGE],
  ['--fixup', '', OWN_MESSAGE],
  ['--squash', '', OWN_MESSAGE],
  ['--patch', '-p', PICKS_HUNKS],
  ['--interactive', '', PICKS_HUNKS],
  ['--pathspec-from-file', '', 'is not supported; name the paths, or stage them first'],
];

export function readArguments(args: readonly string[]): GitArguments {
  const parsed = parseCommitArguments(args);
  const has = (long: string, short?: string): boolean =>
    parsed.options.findLastIndex(({ name }) => matchesGitOption(name, long, short)) >
    parsed.options.findLastIndex(({ name }) => name === `--no${long.slice(1)}`);
  const includes = has('--include', '-i');
  return {
    ...parsed,
    includes,
    isPartial: !includes && (parsed.paths.length > 0 || has('--only', '-o')),
    isDryRun:
      has('--dry-run') || has('--short') || has('--porcelain') || has('--long') || has('--null', '-z'),
    signsOff: has('--signoff', '-s'),
    trailers: parsed.options.flatMap(
      ({ name, value }) => (matchesGitOption(name, '--trailer') && value) || [],
    ),
    opensEditor: has('--edit', '-e'),
  };
}

export function refuseUnsupported({ options }: GitArguments): void {
  for (const [long, short, why] of REFUSED) {
    const given = options.find(({ name }) => matchesGitOption(name, long, short));
    if (given) throw new CommitpactError(`${given.name} ${why}`);
  }
}

/** `files` are relative to the root, wherever git runs. */
export function withPaths(args: readonly string[], files: readonly string[]): string[] {
  return [...args, ...files.map((file) => `:(top,literal)${file}`)];
}
