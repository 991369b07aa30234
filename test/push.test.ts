// Runs `check --pre-push` in a real hook, with a local bare repository as the remote.
import { expect, test } from 'vitest';
import { createProject } from './support/project.ts';
import { createScratchFolder } from './support/repo.ts';
import { accepted, rejected } from './support/command-results.ts';

const BAD = 'docs: no ticket';
const GOOD = 'docs: ACME-7 explain';

/** The remote's `main` has an old commit that breaks the rules. The project is on the new branch `topic`. */
function createProjectWithRemote(hook = 'exec commitpact check --pre-push "$@"') {
  const repo = createProject().record('old and bad');
  const remote = createScratchFolder();
  repo.git('clone', '--bare', '--template=', '.', remote);
  repo.git('remote', 'add', '--fetch', 'origin', remote);
  repo.save({ '.git/hooks/pre-push': `#!/bin/sh\n${hook}\n` }).git('switch', '-c', 'topic');
  return { repo, remote, push: (...args) => repo.run('git', ['push', ...args]) };
}

test('a bad commit stops the push, even if it is not the newest one and its branch is not checked out', () => {
  const { repo, push } = createProjectWithRemote();
  repo.record(BAD).record(GOOD).git('switch', 'main');
  const outcome = push('origin', 'topic:ACME-9-x');
  expect(outcome).toEqual(rejected('docs: ACME-9 no ticket'));
  expect(outcome).toEqual(rejected('checked 2 commits: 1 failed'));
  expect(repo.git('ls-remote', 'origin', 'ACME-9-x')).toBe('');
});

test('each new commit is checked once, and git notes and commits that the remote has are not checked', () => {
  const { repo, remote, push } = createProjectWithRemote();
  repo.record(GOOD).git('tag', '-m', 'a tag', 'v9');
  repo.git('notes', 'add', '-m', 'a note');
  expect(push('origin', 'topic', 'v9', 'refs/notes/commits')).toEqual(accepted('checked 1 commit\n'));
  repo.git('commit', '--amend', '--allow-empty', '--no-verify', '-m', BAD);
  expect(push('--force', remote, 'topic')).toEqual(rejected('checked 1 commit: 1 failed'));
  expect(push('origin', ':topic')).toMatchObject({ code: 0, stdout: '' });
});

test("if standard input names no ref, check uses pre-commit's variables, or else the checked-out branch", () => {
  const { repo, push } = createProjectWithRemote('cat >/dev/null; exec commitpact check --pre-push');
  repo.record(BAD).record(GOOD);
  expect(push('origin', 'topic')).toEqual(rejected('range: the new commits of the checked-out branch'));
  const env = {
    PRE_COMMIT_REMOTE_BRANCH: 'refs/heads/topic',
    PRE_COMMIT_FROM_REF: repo.git('rev-parse', 'HEAD~'),
    PRE_COMMIT_TO_REF: repo.git('rev-parse', 'HEAD'),
  };
  expect(repo.run('commitpact', ['check', '--pre-push'], { env })).toEqual(accepted('checked 1 commit\n'));
});

test('an empty push passes, and a commit that was already pushed with a tag is not checked again', () => {
  const { repo, push } = createProjectWithRemote();
  repo.record(BAD);
  for (const args of [
    ['origin', 'main'],
    ['--tags', 'origin'],
  ])
    expect(push(...args)).toEqual(accepted('Everything up-to-date'));
  repo.git('tag', 'v1.2.4');
  expect(push('origin', 'v1.2.4')).toEqual(rejected(BAD));
  push('--no-verify', 'origin', 'v1.2.4');
  repo.record(GOOD);
  expect(push('origin', 'topic')).toEqual(accepted('checked 1 commit\n'));
});
