import { memoize } from '@commitpact/core';
import type { NameHints } from '@commitpact/rules';
import type { Change } from '../change/change.ts';
import type { Repository } from '../git/repository.ts';

const recentMessages = memoize(
  async (repository: Repository): Promise<string> =>
    (await repository.tryGit(['rev-list', '--max-count=500', '--format=%B', 'HEAD', '--'])) ?? '',
);

export async function readNameHints(change: Change | undefined): Promise<NameHints> {
  if (!change) return { paths: [], history: '' };
  const [paths, history] = await Promise.all([change.paths(), recentMessages(change.repository)]);
  return { paths, history };
}
