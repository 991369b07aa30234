// Tests the pre-push hook that init adds, with each hook manager and real pushes.
import { expect, test } from 'vitest';
import {
  cloneRepo,
  expectBadCommitRejected,
  expectSecondInitChangesNothing,
  createFreshProject,
  hasPreCommit,
  init,
  install,
} from '../setup/support.ts';
import { createScratchFolder } from '../support/repo.ts';
import { accepted, rejected } from '../support/command-results.ts';

/** A team's own hook, which needs git's list of refs as Git LFS does. */
const TEAM_COMMAND = 'while read -r ref rest; do echo "own hook saw [$ref]"; done';
const TEAM_SCRIPT = `#!/bin/sh\n${TEAM_COMMAND}\n`;

function publish(repo) {
  const remote = `${createScratchFolder()}/the (remote)`;
  repo.git('init', '--bare', '--template=', remote);
  repo.git('config', 'remote.far.url', remote);
  repo.git('config', 'remote.far.fetch', '+refs/heads/*:refs/remotes/far/*');
  repo.git('add', '-A');
  repo.record('old style').git('push', '--no-verify', '--set-upstream', 'far', 'main');
  return repo;
}

const push = (repo, branch) => repo.run('git', ['push', 'far', branch]);

/** The commits change no file, and their branch is not checked out. The hook must check them anyway. */
function expectPushesChecked(repo) {
  for (const [branch, header] of Object.entries({ bad: 'stuff', good: 'docs: ACME-2 explain' })) {
    repo.git('switch', '-c', branch);
    repo.record(header).git('switch', 'main');
  }
  expect(push(repo, 'bad')).toEqual(rejected('[header-pattern]'));
  const result = push(repo, 'good');
  expect(result).toEqual(accepted());
  expectBadCommitRejected(repo);
  return result.output;
}

const hasTeamHook = true;

test.for([
  { name: 'no manager', files: { '.git/hooks/pre-push': TEAM_SCRIPT }, hasTeamHook },
  { name: 'husky', tools: ['husky'], files: { '.husky/pre-push': TEAM_SCRIPT }, hasTeamHook },
  { name: 'lefthook', files: { 'lefthook.yml': '' } },
  { name: 'lefthook in TOML', files: { 'lefthook.toml': '' } },
  {
    name: 'simple-git-hooks',
    tools: ['simple-git-hooks'],
    manifest: { 'simple-git-hooks': { 'pre-push': TEAM_COMMAND } },
    hasTeamHook,
  },
  { name: 'pre-commit', files: { '.pre-commit-config.yaml': 'repos: []\n' } },
  {
    name: 'core.hooksPath',
    manifest: { scripts: { prepare: 'git config core.hooksPath hooks' } },
    files: { 'hooks/pre-push': TEAM_SCRIPT },
    hasTeamHook,
  },
])(
  'with $name, neither the first user nor a teammate can push a bad commit',
  ({ name, hasTeamHook, ...setUp }, { skip }) => {
    skip(name === 'pre-commit' && !hasPreCommit, 'pre-commit is not installed');
    const repo = createFreshProject(setUp);
    init(repo, '--pre-push');
    expect(repo.commitpact('doctor').stdout).toMatch(/✔ hook .*check\n✔ push .*--pre-push\n/);
    const output = expectPushesChecked(publish(repo));
    if (hasTeamHook) {
      expect(output).toContain('own hook saw [refs/heads/good]');
      expect(push(repo, 'good').output).not.toContain('own hook');
    }

    const clone = cloneRepo(repo);
    expect(install(clone)).toEqual(accepted());
    clone.git('remote', 'remove', 'origin');
    expectPushesChecked(publish(clone));
  },
);

test('the hook is off by default and can be added later, and doctor reports a clone that does not run it', () => {
  const repo = createFreshProject();
  expect(init(repo).stdout).toMatch(/pushes +not checked \(add --pre-push/);
  expect(repo.commitpact('doctor').stdout).not.toContain('push');
  init(repo, '--pre-push');
  expectSecondInitChangesNothing(repo);

  const result = repo.save({ '.git/hooks/pre-push': null }).commitpact('doctor');
  expect(result).toEqual(rejected('.githooks/pre-push contains the check, but this clone does not run it'));
  expect(result.stdout).toContain('✔ hook');

  expect(repo.save({ '.git/hooks/pre-push': TEAM_SCRIPT }).commitpact('init', '--link')).toEqual(
    accepted('⚠ .git/hooks/pre-push is your own'),
  );
  expect(repo.read('.git/hooks/pre-push')).toBe(TEAM_SCRIPT);
});

test("the hook uses the config that the team's hook names, and does not count as a commit-msg hook", () => {
  const repo = createFreshProject({
    tools: ['husky'],
    files: {
      'tools/rules.json': { extends: ['commitpact'] },
      '.husky/commit-msg': 'commitlint --config tools/rules.json --edit "$1"\n',
    },
  });
  init(repo, '--pre-push', '--ci', 'github');
  expectPushesChecked(publish(repo));
  expect(repo.read('.github/workflows/commitpact.yml')).toContain('check --config tools/rules.json --ci');
  expect(repo.save({ '.husky/commit-msg': 'sh .husky/pre-push\n' }).commitpact('doctor')).toEqual(
    rejected('.husky/commit-msg runs neither commitpact check nor commitlint'),
  );
});
