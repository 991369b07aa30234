// Which commits each service's variables lead to, in a real clone.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Repo, scratchFolder } from '../../../test/support/repo.ts';
import { readHistoryFromEvent, openRepository, readAnyCiEvent } from '../src/index.ts';

/** `main` is `start`, `next`. `topic` leaves it at `start` with `one`, `two`, and is checked out. */
function cloned(more = undefined) {
  const origin = Repo.init(scratchFolder()).record('start');
  origin.git('switch', '-c', 'topic');
  origin.record('one').record('two').git('switch', 'main');
  origin.record('next');
  more?.(origin);
  const clone = new Repo(scratchFolder());
  clone.git('clone', '--template=', '--branch', 'topic', origin.dir, '.');
  clone.git('remote', 'set-head', 'origin', 'main');
  const sha = (name) => origin.git('rev-parse', name);
  async function commitsFor(env) {
    const history = await readHistoryFromEvent(
      await openRepository(clone.dir),
      await readAnyCiEvent(env, clone.dir),
    );
    return [history.commits.map(({ message }) => message.trim()).join(' '), history.range.about].filter(
      Boolean,
    );
  }
  return { clone, sha, commitsFor };
}

const onGitlab = (sha, branch, before, rest = {}) => ({
  GITLAB_CI: 'true',
  CI_DEFAULT_BRANCH: 'main',
  CI_COMMIT_BRANCH: branch,
  CI_COMMIT_SHA: sha(branch),
  CI_COMMIT_BEFORE_SHA: sha(before),
  ...rest,
});

test('a pull request is its own commits, whatever trial merge is checked out', async () => {
  const { clone, sha, commitsFor } = cloned();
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
  for (const env of services) expect(await commitsFor(env), Object.keys(env)[0]).toEqual(['two one']);
});

test("on a service that env-ci knows, a request from a fork's main is a request", async () => {
  const travis = { TRAVIS: 'true', TRAVIS_PULL_REQUEST: '1', TRAVIS_PULL_REQUEST_BRANCH: 'main' };
  expect(await cloned().commitsFor({ ...travis, TRAVIS_BRANCH: 'main' })).toEqual(['two one']);
});

test("CircleCI's checkout moves the local default branch, which hides nothing", async () => {
  const { clone, sha, commitsFor } = cloned();
  clone.git('branch', 'main', 'topic');
  expect(await commitsFor({ CIRCLECI: 'true', CIRCLE_BRANCH: 'topic', CIRCLE_SHA1: sha('topic') })).toEqual([
    'two one',
    'topic against the default branch main, because the run on CircleCI does not name a target branch',
  ]);
});

test('on the default branch, it is what the service says is new, or else the newest commit', async () => {
  const { sha, commitsFor } = cloned((origin) => origin.record('last'));
  const jenkins = { JENKINS_URL: 'x', GIT_BRANCH: 'origin/main', GIT_COMMIT: sha('main') };
  const newest = [
    'last',
    'the newest commit only, because the run on Jenkins does not say which commits are new',
  ];
  expect(await commitsFor({ ...jenkins, GIT_PREVIOUS_COMMIT: sha('main~2') })).toEqual(['last next']);
  expect(await commitsFor({ ...jenkins, GIT_PREVIOUS_COMMIT: sha('main') })).toEqual(newest);
  expect(await commitsFor(jenkins)).toEqual(newest);
});

describe('a push', () => {
  test('to a topic is the whole topic, and to a protected branch only what is new', async () => {
    const { sha, commitsFor } = cloned();
    expect(await commitsFor(onGitlab(sha, 'topic', 'topic~'))).toEqual(['two one']);
    const isProtected = { CI_COMMIT_REF_PROTECTED: 'true' };
    expect(await commitsFor(onGitlab(sha, 'topic', 'topic~', isProtected))).toEqual(['two']);
  });

  test.each([
    ['develop', ['branch', 'develop', 'topic~']],
    ['a release', ['tag', 'v1.4.2', 'topic~']],
  ])('to a topic leaves out what %s has', async (_, words) => {
    const { sha, commitsFor } = cloned((origin) => origin.git(...words));
    expect(await commitsFor(onGitlab(sha, 'topic', 'topic~'))).toEqual(['two']);
  });

  test('to a topic hides nothing behind a tag that is no release', async () => {
    const { sha, commitsFor } = cloned((origin) => {
      for (const tag of ['v1.3.0-beta.1', 'backup-2026.12.24']) origin.git('tag', tag, 'topic~');
    });
    expect(await commitsFor(onGitlab(sha, 'topic', 'topic~'))).toEqual(['two one']);
  });

  test('that has been merged since is still what it was', async () => {
    const { sha, commitsFor } = cloned((origin) => origin.git('merge', '--no-edit', 'topic'));
    expect(await commitsFor(onGitlab(sha, 'topic', 'topic~'))).toEqual(['two']);
  });
});

test("a fork's own main is not the target of its merge request", async () => {
  const { clone, sha, commitsFor } = cloned((origin) => origin.git('reset', '--hard', 'topic~'));
  const request = onGitlab(sha, 'topic', 'topic~', {
    CI_MERGE_REQUEST_DIFF_BASE_SHA: sha('topic~2'),
    CI_MERGE_REQUEST_TARGET_BRANCH_NAME: 'main',
    CI_MERGE_REQUEST_PROJECT_ID: '1',
  });
  expect(await commitsFor({ ...request, CI_PROJECT_ID: '2' })).toEqual(['two one']);
  expect(await commitsFor({ ...request, CI_PROJECT_ID: '1' })).toEqual(['two']);

  const pull_request = {
    commits: 2,
    base: { ref: 'main', sha: sha('topic~2') },
    head: { sha: sha('topic') },
  };
  clone.save({ '.git/event.json': { pull_request } });
  expect(await commitsFor({ GITHUB_EVENT_PATH: clone.path('.git/event.json') })).toEqual(['two one']);
});

test("GitHub's workflow_run follows its head, also from a fork's main", async () => {
  const { clone, sha, commitsFor } = cloned((origin) => origin.git('branch', 'below', 'topic~'));
  const file = clone.path('.git/event.json');
  const after = (run) => {
    const workflow_run = { event: 'pull_request', head_sha: sha('topic'), head_branch: 'main', ...run };
    fs.writeFileSync(file, JSON.stringify({ repository: { id: 1, default_branch: 'main' }, workflow_run }));
    return commitsFor({ GITHUB_EVENT_PATH: file, GITHUB_SHA: sha('main'), GITHUB_REF: 'refs/heads/main' });
  };
  const request = (id) => ({ base: { ref: 'below', sha: sha('below'), repo: { id } } });
  expect(await after({ pull_requests: [request(9)] })).toEqual(['two one']);
  expect(await after({ pull_requests: [request(1)] })).toEqual(['two']);
  expect(await after({ event: 'push', head_branch: 'topic' })).toEqual(['two one']);
});

test('a range that cannot be found is an error with its remedy', async () => {
  const { clone, commitsFor } = cloned((origin) => origin.git('merge', '--no-edit', 'topic'));
  const request = { TF_BUILD: 'True', SYSTEM_PULLREQUEST_TARGETBRANCH: 'main' };
  await expect(commitsFor(request)).rejects.toThrow(/main already has every commit .* with --from and --to/);
  clone.git('remote', 'remove', 'origin');
  await expect(commitsFor(request)).rejects.toThrow(
    'Run git fetch origin main:refs/remotes/origin/main first',
  );
  await expect(commitsFor({})).rejects.toThrow(
    /has no default branch .* Fetch the default branch, or name the range/,
  );
});
