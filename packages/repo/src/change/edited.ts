import path from 'node:path';
import { cleanMessage, getHeader, normalizeMessage, findSimilarName, once } from '@commitpact/core';
import { findCommit } from '../git/commits.ts';
import type { Commit } from '../git/commits.ts';
import type { Repository } from '../git/repository.ts';
import { readCommitChange, readStagedChange } from './change.ts';
import type { Change } from './change.ts';
import { parseCommitArguments, splitGitCommand } from './commit-arguments.ts';
import type { CommitArguments } from './commit-arguments.ts';
import { findParentGit } from './parent-git.ts';
import { createChangeTarget } from './target.ts';
import type { LintTarget } from './target.ts';

/** git sets this for the hooks of a commit. */
export const isInCommitHook = (): boolean => process.env.GIT_INDEX_FILE !== undefined;

/** `git commit PATH` builds an index of this name, and leaves out whatever else is staged. */
export const isCommitOfPaths = (): boolean => /next-index-\d+\.lock$/.test(process.env.GIT_INDEX_FILE ?? '');

export const getDefaultMessageFile = ({ gitDir }: Repository): string => path.join(gitDir, 'COMMIT_EDITMSG');

/** What starts a comment in an edited message. It may be `auto`. */
export async function readCommentChar(repository: Repository): Promise<string> {
  const older = (await repository.getConfigValue('core.commentchar')) ?? '#';
  const last = (await repository.getConfigValue('core.commentchar', 'core.commentstring')) ?? older;
  const mark = last === older || (await knowsCommentString(repository)) ? last : older;
  return mark.toLowerCase() === 'auto' ? 'auto' : mark;
}

async function knowsCommentString(repository: Repository): Promise<boolean> {
  const [major = 0, minor = 0] =
    ((await repository.tryGit(['version'])) ?? '').match(/\d+/g)?.map(Number) ?? [];
  return major > 2 || minor >= 45;
}

/** The mark that matters for `text`. For `git commit -m` with a letter at the start of each line, git need not be asked. */
export async function getCommentCharForText(repository: Repository, text: string): Promise<string> {
  return process.env.GIT_EDITOR === ':' && !/^[^\p{L}\s]|^.$/mu.test(text)
    ? '#'
    : readCommentChar(repository);
}

/** The comments that git puts into the editor have a line that is a bare mark. */
export const hasTemplate = (text: string, mark: string): boolean =>
  text.split(/\r?\n/).includes(mark === 'auto' ? '#' : mark);

/** The target of `text`, which was read from the message file `file`. */
export async function createEditedTarget(
  repository: Repository,
  text: string,
  file?: string,
): Promise<LintTarget> {
  const mark = await getCommentCharForText(repository, text);
  const parent = once(readParentCommitArguments);
  // With `-m`, git sets GIT_EDITOR to `:` and keeps a line such as `#12`.
  const isTyped = process.env.GIT_EDITOR === ':' && !hasTemplate(text, mark);
  const mayStrip = isTyped && `\n${text}`.includes(`\n${mark}`);
  const stripsComments =
    !isTyped ||
    (mayStrip && (parent()?.cleanup ?? (await repository.getConfigValue('commit.cleanup'))) === 'strip');
  const message = cleanMessage(text, mark, stripsComments);
  const named = file === undefined ? undefined : path.resolve(repository.root, file);
  return {
    ...createChangeTarget(
      repository,
      once(() => editedChange(repository, message, named, parent)),
    ),
    message,
  };
}

/** Undefined when the parent git cannot be seen, or is not making a commit. */
export function readParentCommitArguments(): CommitArguments | undefined {
  const words = findParentGit();
  const command = words && splitGitCommand(words);
  if (command?.name === 'commit') return parseCommitArguments(command.args);
  return command?.name === 'merge' ? parseCommitArguments([]) : undefined;
}

async function editedChange(
  repository: Repository,
  message: string,
  file: string | undefined,
  parent: () => CommitArguments | undefined,
): Promise<Change> {
  const head = await findCommit(repository, 'HEAD');
  if (!head) return readStagedChange(repository);
  const isHeadMessage = normalizeMessage(head.message) === normalizeMessage(message);
  const isOwnFile = file === undefined || file === getDefaultMessageFile(repository);
  if (!isInCommitHook() && isHeadMessage && isOwnFile) return readCommitChange(repository, head);
  if (!isInCommitHook() && !isOwnFile && path.basename(file) === GIT_GUI_FILE)
    return guiChange(repository, head, message);

  // Listing processes takes about a second on Windows, so there something must point to an amend first.
  const isWorthAsking = process.platform !== 'win32' || isHeadMessage || hasAuthorTimeOf(head);
  const commit = isInCommitHook() && isWorthAsking ? parent() : undefined;
  // `ps` drops the quotes around a message, whose words may then pass for options.
  const isReadable = ['linux', 'win32'].includes(process.platform) || !/(?:^|\s)-[-\w]/.test(message);
  const isAmend = (isReadable ? commit?.isAmend : undefined) ?? hasAuthorTimeOf(head);
  const change = await readStagedChange(repository, { isAmend });
  const isMade = isHeadMessage && !isAmend && !commit?.allowsEmpty && (await change.paths()).length === 0;
  return isMade ? readCommitChange(repository, head) : change;
}

const GIT_GUI_FILE = 'GITGUI_EDITMSG';

/**
 * git-gui runs the hook itself, and leaves no trace of an amend. But it makes no empty commit other than a merge, and
 * it starts an amend from HEAD's message.
 */
async function guiChange(repository: Repository, head: Commit, message: string): Promise<Change> {
  const change = await readStagedChange(repository);
  const isAmend =
    change.parents.length < 2 && (isReworded(head.message, message) || (await change.paths()).length === 0);
  return isAmend ? readStagedChange(repository, { isAmend }) : change;
}

/** Whether one header has every word of the other, give or take a slip in a word that is no number. */
function isReworded(...messages: [string, string]): boolean {
  const [old = [], now = []] = messages.map(
    (each) =>
      getHeader(each)
        .toLowerCase()
        .match(/\p{L}+|\d+/gu) ?? [],
  );
  const isWithin = (part: string[], whole: string[]): boolean =>
    part.length > 1 &&
    part.every((word) => (/\d/.test(word) ? whole.includes(word) : findSimilarName(word, whole)));
  return isWithin(old, now) || isWithin(now, old);
}

/** An amend keeps the author date, but so does `-C HEAD`, and `--reset-author` does not: only a fallback. */
function hasAuthorTimeOf(head: Commit): boolean {
  return (
    isInCommitHook() && Number(/^@?(\d+) /.exec(process.env.GIT_AUTHOR_DATE ?? '')?.[1]) === head.authorTime
  );
}
