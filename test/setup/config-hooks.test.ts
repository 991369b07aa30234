// Tests hooks that are declared in git's config. Only git 2.54 and later runs them, so some tests are always skipped.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createProject } from '../support/project.ts';
import { accepted, rejected } from '../support/command-results.ts';
import { asUser, cloneRepo, expectBadCommitRejected, init, install } from './support.ts';

const [major, minor] = execFileSync('git', ['version'], { encoding: 'utf8' }).match(/\d+/g).map(Number);
const canRunConfigHooks = major > 2 || minor >= 54;

function createRepoWithConfigHook(command = 'node_modules/.bin/commitpact check --edit') {
  const repo = asUser(createProject({ hook: 'none' }));
  repo.git('config', 'hook.Lint.it.command', command);
  repo.git('config', '--add', 'hook.Lint.it.event', 'commit-msg');
  return repo;
}

describe.runIf(canRunConfigHooks)('with git 2.54 or later', () => {
  test('doctor tests the hook, and init adds a hook only for teammates', () => {
    const repo = createRepoWithConfigHook();
    expect(repo.commitpact('doctor')).toEqual(accepted("git's hook.Lint.it.command runs commitpact check"));
    init(repo);
    expect(fs.existsSync(repo.path('.git/hooks/commit-msg'))).toBe(false);
    expect(repo.commit('stuff').output.match(/\[header-pattern\]/g)).toHaveLength(1);

    repo.git('add', '-A');
    const clone = cloneRepo(repo.record('chore: ACME-2 set up'));
    install(clone);
    expectBadCommitRejected(clone);
  });

  test.each(['hook.Lint.it.enabled', 'hook.commit-msg.enabled'])(
    'doctor names %s, and its suggested command works',
    (key) => {
      const repo = createRepoWithConfigHook();
      repo.git('config', key, 'false');
      const result = repo.commitpact('doctor');
      expect(result).toEqual(rejected(`${key} turns it off`));
      repo.run('sh', ['-c', /Run (git config \S+ true)/.exec(result.stdout)[1]]);
      expectBadCommitRejected(repo);
    },
  );

  test('an empty event cancels the earlier events', () => {
    const repo = createRepoWithConfigHook();
    repo.git('config', '--add', 'hook.Lint.it.event', '');
    expect(repo.commit('stuff')).toEqual(accepted());
    expect(repo.commitpact('doctor')).toEqual(rejected('There is no commit-msg hook'));
  });

  test('doctor follows a hook that calls a hook manager', () => {
    const repo = createRepoWithConfigHook('node_modules/.bin/lefthook run commit-msg --no-auto-install').save(
      {
        'lefthook.yml': 'commit-msg:\n  jobs:\n    - run: node_modules/.bin/commitpact check --edit\n',
      },
    );
    expect(repo.commitpact('doctor')).toEqual(accepted('lefthook.yml runs commitpact check'));
  });

  test('doctor checks the command in the same way as a script', () => {
    expect(
      createRepoWithConfigHook('node_modules/.bin/commitpact check --edit || true').commitpact('doctor'),
    ).toEqual(rejected('continues when the check fails'));
  });
});

test.skipIf(canRunConfigHooks)('doctor says that an older git does not run such a hook', () => {
  const repo = createRepoWithConfigHook();
  expect(repo.commit('stuff')).toEqual(accepted());
  expect(repo.commitpact('doctor')).toEqual(
    rejected('Versions of git before 2.54 do not run hooks from the config'),
  );
});
