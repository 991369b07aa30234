import { expect, test } from 'vitest';
import { createRepo } from '../../../../test/support/linter.ts';
import { listCommits, openRepository } from '../../src/index.ts';

test('with a limit, children still come before their parents, even if a clock was wrong', async () => {
  const repo = createRepo();
  const setDay = (day) => Object.assign(repo, { env: { GIT_COMMITTER_DATE: `2040-01-${day}T00:00:00Z` } });
  setDay(20).record('fork').git('branch', 'side');
  setDay(10).record('too early');
  repo.git('switch', 'side');
  setDay(21).record('side');
  setDay(22).git('merge', '-m', 'merge', 'main');
  const range = { tips: [repo.git('rev-parse', 'HEAD')], excluded: [] };
  const commits = await listCommits(await openRepository(repo.dir), range, { limit: 4 });
  expect(commits.map(({ message }) => message.trim())).toEqual(['merge', 'side', 'too early', 'fork']);
});
