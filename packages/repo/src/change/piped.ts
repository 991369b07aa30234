import { isCommitpactError, normalizeMessage } from '@commitpact/core';
import { findCommit } from '../git/commits.ts';
import { readGitFile } from '../git/refs.ts';
import { openRepository } from '../git/repository.ts';
import type { Repository } from '../git/repository.ts';
import { createEditedTarget, isInCommitHook } from './edited.ts';
import { createRangeTargets, createTextTarget, createFailedTarget } from './target.ts';
import type { LintTarget } from './target.ts';

/** The target of a message that came as text: the commit in the making, the last one, or none. It never fails. */
export function createPipedTarget(text: string, cwd: string): Promise<LintTarget> {
  return openRepository(cwd)
    .then(
      async (repository) => {
        if (isBeingCommitted(repository, text)) return createEditedTarget(repository, text);
        const head = await findCommit(repository, 'HEAD');
        const isHead = head && normalizeMessage(head.message) === normalizeMessage(text);
        return isHead ? createRangeTargets(repository, [head])(head) : createTextTarget(repository);
      },
      (error: Error) =>
        isCommitpactError(error)
          ? { ...createTextTarget(), error: error.message }
          : createFailedTarget(error),
    )
    .catch(createFailedTarget);
}

export const isBeingCommitted = (repository: Repository, text: string): boolean =>
  isInCommitHook() &&
  normalizeMessage(readGitFile(repository, 'COMMIT_EDITMSG') ?? '') === normalizeMessage(text);
