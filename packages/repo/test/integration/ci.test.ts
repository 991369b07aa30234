// Tests which commits are checked for the variables of each CI service. Every test uses a real clone.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Repo, createScratchFolder } from '../../../../test/support/repo.ts';
import { readHistoryFromEvent, openRepository, readAnyCiEvent } from '../../src/index.ts';

/**
 * Clones a repository with this history, and checks out `topic`. `prepareOrigin` can change the history first.
 *
 *     start - next      (main)
 *         \
 *          one - two    (topic)
 */
function createClone(prepareOrigin = undefined) {
  const origin = Repo.init(createScratchFolder()).record('start');
  origin.git('switch', '-c', 'topic');
  origin.record('one').record('two').git('switch', 'main');
  origin.record('next');
  prepareOrigin?.(origin);
  const clone = new Repo(createScratchFolder());
  clone.git('clone', '--template=', '--branch', 'topic', origin.dir, '.');
  clone.git('remote', 'set-head', 'origin', 'main');
  const sha = (name) => origin.git('rev-parse', name);
  /** Returns the messages of the selected commits as one string, and then the description of the range, if any. */
  async function selectCommits(env) {
    const history = await readHistoryFromEvent(
      await openRepository(clone.dir),
      await readAnyCiEvent(env, clone.dir),
    );
    return [history.commits.map(({ message }) => message.trim()).join(' '), history.range.about].filter(
      Boolean,
    );
  }
  return { clone, sha, selectCommits };
}

const createGitlabEnv = (sha, branch, before, overrides = {}) => ({
  GITLAB_CI: 'true',
  CI_DEFAULT_BRANCH: 'main',
  CI_COMMIT_BRANCH: branch,
  CI_COMMIT_SHA: sha(branch),
  CI_COMMIT_BEFORE_SHA: sha(before),
  ...overrides,
});

test('a pull request selects its own commits, even if the service has checked out a temporary merge', async () => {
  const { clone, sha, selectCommits } = createClone();
  clone.git('merge', '--no-edit', 'origin/main');
  const head = sha('topic');
  const services = [
    {
      BITBUCKET_BUILD_NUMBER: '1',
      BITBUCKET_COMMIT: head.slice(0, 12),
      BITBUCKET_PR_DESTINATION_BRANCH: 'main',
      BITBUCKET_PR_DESTINATION_COMMIT: sha('main').slice(0, 12),
    },
    {
      TF_BUILD: 'True',
      BUILD_SOURCEVERSION: clone.git('rev-parse', 'HEAD'),
      SYSTEM_PULLREQUEST_SOURCECOMMITID: head,
      SYSTEM_PULLREQUEST_TARGETBRANCH: 'refs/heads/main',
    },
    { JENKINS_URL: 'x', GIT_COMMIT: head, GIT_PREVIOUS_COMMIT: sha('topic~'), CHANGE_TARGET: 'main' },
  ];
  for (const env of services) expect(await selectCommits(env), Object.keys(env)[0]).toEqual(['two one']);
});

test("on a service that only env-ci knows, a pull request from a fork's main is compared with its target", async () => {
  const travis = { TRAVIS: 'true', TRAVIS_PULL_REQUEST: '1', TRAVIS_PULL_REQUEST_BRANCH: 'main' };
  expect(await createClone().selectCommits({ ...travis, TRAVIS_BRANCH: 'main' })).toEqual(['two one']);
});

test("no commit is missed when CircleCI's checkout moves the local default branch", async () => {
  const { clone, sha, selectCommits } = createClone();
  clone.git('branch', 'main', 'topic');
  expect(
    await selectCommits({ CIRCLECI: 'true', CIRCLE_BRANCH: 'topic', CIRCLE_SHA1: sha('topic') }),
  ).toEqual([
    'two one',
    'the commits of topic that are not on the default branch main, because no target branch is known for this run on CircleCI',
  ]);
});

test('a run on the default branch selects the new commits, or the newest one if the start is unknown', async () => {
  const { sha, selectCommits } = createClone((origin) => origin.record('last'));
  const jenkins = { JENKINS_URL: 'x', GIT_BRANCH: 'origin/main', GIT_COMMIT: sha('main') };
  const newest = [
    'last',
    'the newest commit only, because the run on Jenkins does not say which commits are new',
  ];
  expect(await selectCommits({ ...jenkins, GIT_PREVIOUS_COMMIT: sha('main~2') })).toEqual(['last next']);
  expect(await selectCommits({ ...jenkins, GIT_PREVIOUS_COMMIT: sha('main') })).toEqual(newest);
  expect(await selectCommits(jenkins)).toEqual(newest);
});

describe('a push', () => {
  test('selects the whole of a topic branch, but only the new commits of a protected branch', async () => {
    const { sha, selectCommits } = createClone();
    expect(await selectCommits(createGitlabEnv(sha, 'topic', 'topic~'))).toEqual(['two one']);
    const protectedBranch = { CI_COMMIT_REF_PROTECTED: 'true' };
    expect(await selectCommits(createGitlabEnv(sha, 'topic', 'topic~', protectedBranch))).toEqual(['two']);
  });

  test.each([
    ['develop', ['branch', 'develop', 'topic~']],
    ['a release', ['tag', 'v1.4.2', 'topic~']],
  ])('to a topic branch leaves out the commits that %s has', async (_, gitArgs) => {
    const { sha, selectCommits } = createClone((origin) => origin.git(...gitArgs));
    expect(await selectCommits(createGitlabEnv(sha, 'topic', 'topic~'))).toEqual(['two']);
  });

  test('to a topic branch includes commits whose tag is not a release', async () => {
    const { sha, selectCommits } = createClone((origin) => {
      for (const tag of ['v1.3.0-beta.1', 'backup-2026.12.24']) origin.git('tag', tag, 'topic~');
    });
    expect(await selectCommits(createGitlabEnv(sha, 'topic', 'topic~'))).toEqual(['two one']);
  });

  test('selects the pushed commits even if the branch has been merged since', async () => {
    const { sha, selectCommits } = createClone((origin) => origin.git('merge', '--no-edit', 'topic'));
    expect(await selectCommits(createGitlabEnv(sha, 'topic', 'topic~'))).toEqual(['two']);
  });
});

test("a fork's own main is not mistaken for the target of its pull request", async () => {
  const { clone, sha, selectCommits } = createClone((origin) => origin.git('reset', '--hard', 'topic~'));
  const request = createGitlabEnv(sha, 'topic', 'topic~', {
    CI_MERGE_REQUEST_DIFF_BASE_SHA: sha('topic~2'),
    CI_MERGE_REQUEST_TARGET_BRANCH_NAME: 'main',
    CI_MERGE_REQUEST_PROJECT_ID: '1',
  });
  expect(await selectCommits({ ...request, CI_PROJECT_ID: '2' })).toEqual(['two one']);
  expect(await selectCommits({ ...request, CI_PROJECT_ID: '1' })).toEqual(['two']);

  const pull_request = {
    commits: 2,
    base: { ref: 'main', sha: sha('topic~2') },
    head: { sha: sha('topic') },
  };
  clone.save({ '.git/event.json': { pull_request } });
  expect(await selectCommits({ GITHUB_EVENT_PATH: clone.path('.git/event.json') })).toEqual(['two one']);
});

test("GitHub's workflow_run uses the head of the run that started it, even on a fork's main", async () => {
  const { clone, sha, selectCommits } = createClone((origin) => origin.git('branch', 'below', 'topic~'));
  const file = clone.path('.git/event.json');
  const selectAfterRun = (run) => {
    const workflow_run = { event: 'pull_request', head_sha: sha('topic'), head_branch: 'main', ...run };
    fs.writeFileSync(file, JSON.stringify({ repository: { id: 1, default_branch: 'main' }, workflow_run }));
    return selectCommits({ GITHUB_EVENT_PATH: file, GITHUB_SHA: sha('main'), GITHUB_REF: 'refs/heads/main' });
  };
  const createPullRequest = (id) => ({ base: { ref: 'below', sha: sha('below'), repo: { id } } });
  expect(await selectAfterRun({ pull_requests: [createPullRequest(9)] })).toEqual(['two one']);
  expect(await selectAfterRun({ pull_requests: [createPullRequest(1)] })).toEqual(['two']);
  expect(await selectAfterRun({ event: 'push', head_branch: 'topic' })).toEqual(['two one']);
});

test('if the range cannot be found, the error says what to do', async () => {
  const { clone, selectCommits } = createClone((origin) => origin.git('merge', '--no-edit', 'topic'));
  const request = { TF_BUILD: 'True', SYSTEM_PULLREQUEST_TARGETBRANCH: 'main' };
  await expect(selectCommits(request)).rejects.toThrow(
    /main already has every commit .* with --from and --to/,
  );
  clone.git('remote', 'remove', 'origin');
  await expect(selectCommits(request)).rejects.toThrow(
    'Run git fetch origin main:refs/remotes/origin/main first',
  );
  await expect(selectCommits({})).rejects.toThrow(
    /has no default branch .* Fetch the default branch, or name the range/,
  );
});
