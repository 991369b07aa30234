// Reads the arguments that the prompt passes on to `git commit`.
// They decide which files go into the commit, and what git does to the message.
import { CommitpactError } from '@commitpact/core';
import { matchesGitOption, parseCommitArguments } from '@commitpact/repo';
import type { CommitArguments } from '@commitpact/repo';

export interface PromptGitArguments extends CommitArguments {
  /** True for `--include`: the named files are committed together with the staged files. */
  hasInclude: boolean;
  /**
   * True for paths without `--include`, and for `--only`: the other staged files are left out of the commit.
   */
  isPartial: boolean;
  isDryRun: boolean;
  hasSignOff: boolean;
  /** The values of `--trailer`. */
  trailers: string[];
  /** True if git will show the message in the editor. By default, it then drops the comment lines. */
  opensEditor: boolean;
}

const HAS_OWN_MESSAGE =
  'That option sets the commit message, but the prompt builds the message from your answers. Remove the option, or use git commit instead.';
const PICKS_CHANGES_LATER =
  'With that option, git would select the changes only after the prompt has checked them. Stage them with git add --patch first.';
const UNSUPPORTED_OPTIONS: readonly (readonly [long: string, short: string, explanation: string])[] = [
  ['--message', '-m', HAS_OWN_MESSAGE],
  ['--file', '-F', HAS_OWN_MESSAGE],
  ['--reuse-message', '-C', HAS_OWN_MESSAGE],
  ['--reedit-message', '-c', HAS_OWN_MESSAGE],
  ['--fixup', '', HAS_OWN_MESSAGE],
  ['--squash', '', HAS_OWN_MESSAGE],
  ['--patch', '-p', PICKS_CHANGES_LATER],
  ['--interactive', '', PICKS_CHANGES_LATER],
  ['--pathspec-from-file', '', 'Pass the paths as arguments, or stage the files first.'],
];

export function readGitArguments(args: readonly string[]): PromptGitArguments {
  const parsed = parseCommitArguments(args);
  // As in git, a later `--no-signoff` cancels an earlier `--signoff`.
  const isSet = (long: string, short?: string): boolean =>
    parsed.options.findLastIndex(({ name }) => matchesGitOption(name, long, short)) >
    parsed.options.findLastIndex(({ name }) => name === `--no${long.slice(1)}`);
  const hasInclude = isSet('--include', '-i');
  return {
    ...parsed,
    hasInclude,
    isPartial: !hasInclude && (parsed.paths.length > 0 || isSet('--only', '-o')),
    // In git, each option that chooses a status format implies `--dry-run`.
    isDryRun:
      isSet('--dry-run') ||
      isSet('--short') ||
      isSet('--porcelain') ||
      isSet('--long') ||
      isSet('--null', '-z'),
    hasSignOff: isSet('--signoff', '-s'),
    trailers: parsed.options.flatMap(({ name, value }) =>
      value && matchesGitOption(name, '--trailer') ? [value] : [],
    ),
    opensEditor: isSet('--edit', '-e'),
  };
}

export function rejectUnsupportedOptions({ options }: PromptGitArguments): void {
  for (const [long, short, explanation] of UNSUPPORTED_OPTIONS) {
    const option = options.find(({ name }) => matchesGitOption(name, long, short));
    if (option)
      throw new CommitpactError(`The prompt does not support the option ${option.name}. ${explanation}`);
  }
}

/**
 * `files` are relative to the repository's root.
 * `:(top,literal)` makes git read them that way from any folder.
 */
export function appendPaths(args: readonly string[], files: readonly string[]): string[] {
  return [...args, ...files.map((file) => `:(top,literal)${file}`)];
}
