// Collects text in which the project's own names occur: the changed paths and recent commit messages.
// The fixers use it to recognise a name, so that they do not change its letter case.
import { memoize } from '@commitpact/core';
import type { NameHints } from '@commitpact/rules';
import type { Change } from '../change/change.ts';
import type { Repository } from '../git/repository.ts';

const readRecentMessages = memoize(
  async (repository: Repository): Promise<string> =>
    (await repository.tryGit(['rev-list', '--max-count=500', '--format=%B', 'HEAD', '--'])) ?? '',
);

export async function readNameHints(change: Change | undefined): Promise<NameHints> {
  if (!change) return { paths: [], history: '' };
  const [paths, history] = await Promise.all([change.paths(), readRecentMessages(change.repository)]);
  return { paths, history };
}
