// Release tags in a push, in a tag's CI job, and under the commitlint CLI.
import { describe, expect, test } from 'vitest';
import { accepted, rejected } from './support/command-results.ts';
import { cloneRepo, createProject } from './support/project.ts';
import { createScratchFolder } from './support/repo.ts';

const TOO_SMALL = 'The tag v1.2.4 is too small.';

/** The version is only in tags, and there is a feature after v1.2.3. */
function createProjectWithFeature() {
  const repo = createProject({ hook: 'none' })
    .setVersion('0.0.0-development')
    .record('chore: ACME-1 use tags');
  repo.git('tag', '--force', 'v1.2.3');
  return repo.touch().record('feat: ACME-7 add it');
}

test('--pre-push checks the tags that a push sends, also if the remote has their commit', () => {
  const repo = createProjectWithFeature();
  const remote = createScratchFolder();
  repo.git('clone', '--bare', '--template=', '.', remote);
  repo.git('remote', 'add', '--fetch', 'origin', remote);
  repo.save({ '.git/hooks/pre-push': '#!/bin/sh\nexec commitpact check --pre-push "$@"\n' });
  const push = (...words) => repo.run('git', ['push', 'origin', ...words]);

  repo.git('tag', '-m', 'A release', 'v1.2.4');
  const outcome = push('v1.2.4');
  for (const text of [TOO_SMALL, 'checked 1 tag: 1 failed', 'Replace the tag, and push again.'])
    expect(outcome).toEqual(rejected(text));
  expect(push('HEAD:refs/tags/v1.2.5')).toEqual(rejected('The tag v1.2.5 is too small.'));
  push('--no-verify', 'v1.2.4');
  expect(push(':v1.2.4')).toMatchObject({ code: 0, stdout: '' });

  repo.git('tag', '-d', 'v1.2.4');
  repo.touch().record('fix: ACME-7 retry').git('tag', 'v1.2.4');
  expect(push('main', 'v1.2.4')).toEqual(rejected('checked 1 commit: 1 failed'));
  expect(push('main')).toEqual(accepted('checked 1 commit\n'));
  expect(push('HEAD:refs/tags/v1.3.0')).toEqual(accepted('checked 1 tag\n'));

  // An earlier command in the hook, such as Git LFS, has read git's list of refs.
  repo.save({ '.git/hooks/pre-push': '#!/bin/sh\ncat >/dev/null; exec commitpact check --pre-push "$@"\n' });
  expect(push('v1.2.4')).toEqual(rejected(TOO_SMALL));
});

describe("a tag's CI job", () => {
  const SERVICES = {
    GitHub: { GITHUB_EVENT_PATH: '.git/event.json', GITHUB_REF: 'refs/tags/v1.2.4' },
    GitLab: { GITLAB_CI: 'true', CI_DEFAULT_BRANCH: 'main', CI_COMMIT_TAG: 'v1.2.4' },
    Bitbucket: { BITBUCKET_BUILD_NUMBER: '1', BITBUCKET_TAG: 'v1.2.4' },
    Azure: { TF_BUILD: 'True', BUILD_SOURCEBRANCH: 'refs/tags/v1.2.4' },
    Jenkins: { JENKINS_URL: 'x', BRANCH_NAME: 'v1.2.4', TAG_NAME: 'v1.2.4' },
    CircleCI: { CIRCLECI: 'true', CIRCLE_TAG: 'v1.2.4' },
  };

  function checkOutTag(...flags) {
    const repo = createProjectWithFeature();
    repo.git('tag', 'v1.2.4');
    const event = { ref: 'refs/tags/v1.2.4', after: repo.git('rev-parse', 'HEAD') };
    return cloneRepo(repo, '--branch', 'v1.2.4', ...flags).save({ '.git/event.json': event });
  }

  test('checks the tag on each service, with or without the default branch', () => {
    for (const clone of [checkOutTag(), checkOutTag('--single-branch')])
      for (const env of Object.values(SERVICES))
        expect(clone.run('commitpact', ['check', '--ci'], { env })).toEqual(rejected(TOO_SMALL));
  });

  test('says that the tag is not checked if the clone is too shallow', () => {
    const outcome = checkOutTag('--depth=1').run('commitpact', ['check', '--ci'], { env: SERVICES.GitHub });
    expect(outcome).toEqual(accepted('The tag v1.2.4 cannot be checked. This clone is shallow'));
    expect(outcome).toEqual(accepted('not checked: '));
  });
});

test('the commitlint CLI checks the tags in a range', () => {
  const repo = createProjectWithFeature();
  repo.git('tag', 'v1.2.4');
  expect(repo.commitlint('--from', 'v1.2.3')).toEqual(rejected(TOO_SMALL));
});
