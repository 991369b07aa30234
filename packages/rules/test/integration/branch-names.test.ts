// The options that depend on the name of the current branch.
import { expect, test } from 'vitest';
import { lintStaged, createRepo } from '../../../../test/support/linter.ts';

test('the ticket rule reads the ticket from the current branch', async () => {
  const repo = createRepo();
  repo.git('switch', '-c', 'feature/ACME-8-login');
  expect(await lintStaged(repo, 'docs: explain')).toEqual({
    'ticket-reference': expect.stringContaining('Put ACME-8 in the message.'),
  });

  const options = { ticket: { matchBranch: true } };
  expect(await lintStaged(repo, 'docs: ACME-7 explain', options)).toEqual({
    'ticket-reference': expect.stringContaining('The branch feature/ACME-8-login is for ACME-8'),
  });
  expect(await lintStaged(repo, 'docs: ACME-7 ACME-8 explain', options)).toEqual({});
});

test('skip.forbidOnBranches takes globs', async () => {
  const options = { skip: { forbidOnBranches: ['release/*'] } };
  const repo = createRepo();
  expect(await lintStaged(repo, 'docs: explain [skip ticket]', options)).toEqual({});
  repo.git('switch', '-c', 'release/2');
  expect(await lintStaged(repo, 'docs: explain [skip ticket]', options)).toEqual({
    'skip-keyword': expect.stringContaining('[skip ticket] is not allowed on the branch release/2.'),
  });
});
