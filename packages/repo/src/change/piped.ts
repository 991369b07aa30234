// Finds the change that belongs to a message which arrives as plain text, for example on standard input.
import { isCommitpactError, normalizeMessage } from '@commitpact/core';
import { findCommit } from '../git/commits.ts';
import { readGitFile } from '../git/refs.ts';
import { openRepository } from '../git/repository.ts';
import type { Repository } from '../git/repository.ts';
import { createEditedTarget, isInCommitHook } from './edited.ts';
import { createRangeTargets, createTextTarget, createFailedTarget } from './target.ts';
import type { LintTarget } from './target.ts';

/**
 * The text may be the message of the commit that is being made, the message of HEAD, or the message of no commit.
 * This function never throws, because the rules that need only the text can run without git.
 */
export async function createPipedTarget(text: string, cwd: string): Promise<LintTarget> {
  let repository: Repository;
  try {
    repository = await openRepository(cwd);
  } catch (error) {
    if (!isCommitpactError(error)) return createFailedTarget(error as Error);
    return { ...createTextTarget(), error: error.message };
  }
  return findTargetInRepository(repository, text).catch(createFailedTarget);
}

async function findTargetInRepository(repository: Repository, text: string): Promise<LintTarget> {
  if (isBeingCommitted(repository, text)) return createEditedTarget(repository, text);
  const head = await findCommit(repository, 'HEAD');
  const isHeadMessage = head && normalizeMessage(head.message) === normalizeMessage(text);
  return isHeadMessage ? createRangeTargets(repository, [head])(head) : createTextTarget(repository);
}

/** True if this process runs in a commit hook, and `text` is the message of that commit. */
export const isBeingCommitted = (repository: Repository, text: string): boolean =>
  isInCommitHook() &&
  normalizeMessage(readGitFile(repository, 'COMMIT_EDITMSG') ?? '') === normalizeMessage(text);
