import { isCommitpactError, normalizeMessage } from '@commitpact/core';
import { findCommit } from '../git/commits.ts';
import { readGitFile } from '../git/refs.ts';
import { openRepository } from '../git/repository.ts';
import type { Repository } from '../git/repository.ts';
import { editedTarget, isInCommitHook } from './edited.ts';
import { rangeTargets, textTarget, troubledTarget } from './target.ts';
import type { Target } from './target.ts';

/** The target of a message that came as text: the commit in the making, the last one, or none. It never fails. */
export function pipedTarget(text: string, cwd: string): Promise<Target> {
  return openRepository(cwd)
    .then(
      async (repository) => {
        if (isBeingCommitted(repository, text)) return editedTarget(repository, text);
        const head = await findCommit(repository, 'HEAD');
        const isHead = head && normalizeMessage(head.message) === normalizeMessage(text);
        return isHead ? rangeTargets(repository, [head])(head) : textTarget(repository);
      },
      (error: Error) =>
        isCommitpactError(error) ? { ...textTarget(), trouble: error.message } : troubledTarget(error),
    )
    .catch(troubledTarget);
}

export const isBeingCommitted = (repository: Repository, text: string): boolean =>
  isInCommitHook() &&
  normalizeMessage(readGitFile(repository, 'COMMIT_EDITMSG') ?? '') === normalizeMessage(text);
