// Tests that a commit-msg hook checks the message against the right changes. Most tests use the commitlint CLI.
// That is the harder case, because it does not tell a rule which commit the message belongs to.
import { describe, expect, test } from 'vitest';
import { HOOKS, createProject } from './support/project.ts';
import { accepted, rejected } from './support/command-results.ts';

const FIX = 'fix: ACME-7 retry once';
const FEAT = 'feat: ACME-7 add an export';
const AT_1_2_4 = { 'package.json': { name: 'app', version: '1.2.4' } };

describe.each(['commitlint', 'commitpact'])('with %s in the hook', (hook) => {
  test('the error says how to fix a commit, and the fixed commit is accepted', () => {
    const repo = createProject({ hook }).touch();
    const outcome = repo.commit('fix: retry once');
    expect(outcome).toEqual(
      rejected(
        'Set the version in package.json to 1.2.4. To do this, run: commitpact bump fix\n' +
          '    To skip this check, add [skip version] to the message. [version-bump-matches-type]',
      ),
    );
    expect(outcome).toEqual(rejected('[ticket-reference]'));
    expect(repo.setVersion('1.2.4').commit(FIX)).toEqual(accepted());
  });

  test("an amend is checked against HEAD's parent", () => {
    const repo = createProject({ hook }).setVersion('1.2.4').record(FIX).touch();
    expect(repo.commit(FEAT, '--amend')).toEqual(
      rejected('changes from 1.2.3 to 1.2.4.\n    Set the version in package.json to 1.3.0.'),
    );
    repo.git('config', 'alias.redo', 'commit --amen --reset-author --no-edit');
    expect(repo.run('git', ['redo'])).toEqual(accepted());
  });

  test("git's comments and the verbose diff are not part of the message", () => {
    const repo = createProject({ hook }).stage({ 'notes.md': 'ACME-7\n[skip ticket]\n' });
    repo.git('switch', '-c', 'ACME-7-login');
    const edited = repo.run('git', ['commit', '--verbose', '--edit', '-m', 'docs: explain'], {
      env: { GIT_EDITOR: 'true' },
    });
    const suggestion =
      hook === 'commitlint'
        ? 'Suggested message: "docs: ACME-7 explain"'
        : 'Suggested message:\n    docs: ACME-7 explain\n';
    expect(edited).toEqual(rejected(suggestion));
  });
});

test('if both core.commentString and core.commentChar are set, the last one that git supports is used', () => {
  const repo = createProject().touch();
  repo.git('switch', '-c', 'ACME-7-login');
  // git's comment names the branch. If the hook read that comment as part of the message, it would find a ticket.
  const commitWith = (...settings) =>
    repo.run(
      'git',
      [...settings.flatMap((setting) => ['-c', setting]), 'commit', '--edit', '-m', 'docs: explain'],
      {
        env: { GIT_EDITOR: 'true' },
      },
    );
  const both = ['core.commentString=//', 'core.commentChar=;'];
  for (const settings of [both, both.toReversed(), both.slice(0, 1), ['core.commentString=REM']])
    expect(commitWith(...settings), settings.join()).toEqual(
      rejected('Suggested message:\n    docs: ACME-7 explain\n'),
    );
});

// git-gui runs the hook itself, so there is no `git commit` command line in which to look for --amend.
test("a commit from git-gui counts as an amend if nothing is staged, or if its message is similar to HEAD's", () => {
  const repo = createProject().setVersion('1.2.4').record(FIX);
  const checkAsGitGui = (message) =>
    repo.save({ '.git/GITGUI_EDITMSG': message }).commitpact('check', '--edit', '.git/GITGUI_EDITMSG');
  expect(checkAsGitGui('fix: ACME-7 try again')).toEqual(accepted());
  repo.touch();
  for (const message of [FIX, `${FIX} more\n\nIt failed.`, 'fix: ACME-7 retyr'])
    expect(checkAsGitGui(message), message).toEqual(accepted());
  for (const message of ['fix: ACME-7 close the socket', 'fix: ACME-8 retry once'])
    expect(checkAsGitGui(message), message).toEqual(rejected('is still 1.2.4'));
});

describe('with the commitlint CLI in the hook', () => {
  const createApp = (settings = {}) => createProject({ hook: 'commitlint', ...settings });

  test('commit -a and commit PATH use their own index', () => {
    const repo = createApp().touch().setVersion('1.2.4');
    expect(repo.commit(FIX, 'src/main.js')).toEqual(rejected('Add package.json to your git commit command.'));
    repo.git('reset');
    expect(repo.at('src').commit(FIX, '-a')).toEqual(accepted());
  });

  test("a commit is not an amend just because it reuses HEAD's author date and message, or has --amend in its text", () => {
    const repo = createApp().setVersion('1.2.4').record(FIX).touch();
    expect(repo.run('git', ['commit', '-C', 'HEAD'])).toEqual(rejected('is still 1.2.4'));
    expect(repo.commit(FIX, '-m', '--amend')).toEqual(rejected('is still 1.2.4'));
  });

  test("a rebase's reword is checked against the commit's own parent", () => {
    const repo = createApp().setVersion('1.2.4').record(FIX).touch().record('docs: ACME-7 explain');
    const reword = (message) => {
      const env = {
        GIT_SEQUENCE_EDITOR: "perl -pi -e 's/^pick/reword/ if $. == 1'",
        GIT_EDITOR: `echo '${message}' >`,
      };
      return repo.run('git', ['rebase', '-i', 'v1.2.3'], { env });
    };
    expect(reword('fix: ACME-7 retry twice')).toEqual(accepted());
    expect(reword(FEAT)).toEqual(rejected('changes from 1.2.3 to 1.2.4'));
  });

  test('the first commit needs no bump, because there is no earlier version', () => {
    const repo = createApp();
    repo.git('checkout', '--orphan', 'fresh');
    expect(repo.commit(FEAT)).toEqual(accepted());
  });

  test('a worktree has its own HEAD and index', () => {
    const repo = createApp();
    repo.git('worktree', 'add', 'tree');
    repo.setVersion('1.2.4');
    const tree = repo.at('tree').touch();
    expect(tree.commit(FIX)).toEqual(rejected('is still 1.2.3'));
    expect(tree.save(AT_1_2_4).commit(FIX, '-a')).toEqual(accepted());
  });

  test('a commit in a submodule needs a bump there, and updating the submodule needs a bump in the project', () => {
    const repo = createApp();
    const library = createProject({ files: { 'package.json': { name: 'library', version: '4.0.0' } } });
    repo.git('-c', 'protocol.file.allow=always', 'submodule', 'add', library.dir, 'library');
    repo
      .record('build: ACME-7 add the library')
      .save({ '.git/modules/library/hooks/commit-msg': HOOKS.commitlint });
    const inner = repo.at('library').touch();
    expect(inner.commit(FIX)).toEqual(rejected('Set the version in package.json to 4.0.1'));
    inner.record(FIX);
    expect(repo.commit(FIX, '-a')).toEqual(rejected('Set the version in package.json to 1.2.4'));
  });

  test.each(['cd web && exec commitlint --edit "$1"', 'exec commitlint --cwd web --edit "$1"'])(
    'a project in a subfolder is checked by the hook line %s',
    (line) => {
      const files = {
        'package.json': null,
        'commitlint.config.cjs': null,
        'web/package.json': { version: '3.0.0' },
        'web/.commitlintrc.json': { extends: ['commitpact'] },
        '.git/hooks/commit-msg': `#!/bin/sh\n${line}\n`,
      };
      expect(createApp({ files }).touch('web/x.js').commit(FIX)).toEqual(
        rejected('web/package.json is still 3.0.0'),
      );
    },
  );

  test('after the commit is made, the message file from --env is checked against that commit', () => {
    const repo = createApp().setVersion('1.2.4').record(FEAT);
    expect(repo.run('commitlint', ['-E', 'FILE'], { env: { FILE: '.git/COMMIT_EDITMSG' } })).toEqual(
      rejected('changes from 1.2.3 to 1.2.4'),
    );
  });

  test('a merge commit needs no bump of its own', () => {
    const repo = createApp();
    repo.git('switch', '-c', 'topic');
    repo.setVersion('2.0.0').record('feat!: ACME-7 drop it').git('switch', 'main');
    expect(repo.run('git', ['merge', '--no-ff', '-m', FIX, 'topic'])).toEqual(accepted());
  });

  test('with defineConfig, a release commit is checked although commitlint ignores it by default', () => {
    const repo = createApp({ options: { version: { strategy: 'release' } } })
      .touch()
      .record(FEAT);
    expect(repo.setVersion('1.2.4').commit('chore(release): 1.2.4 [skip ci]')).toEqual(
      rejected('Set the version in package.json to 1.3.0'),
    );
  });

  test.each([
    [{ rules: { 'ticket-reference': [2, 'always', { projcts: ['ACME'] }] } }, 'Did you mean "projects"?'],
    [{ options: { tickets: true } }, 'Did you mean "ticket"?'],
    [{ files: { '.cz-config.js': 'module.exports = {' } }, '.cz-config.js cannot be loaded'],
  ])('the invalid config %j gives one error and no stack trace', (settings, error) => {
    const outcome = createApp(settings).commit('docs: ACME-7 explain');
    expect(outcome).toEqual(rejected(error));
    expect(outcome.output).toContain('found 1 problems');
    expect(outcome.output).not.toMatch(/^\s+at /m);
  });
});

describe('the commitlint CLI with defineConfig', () => {
  const createApp = () =>
    createProject({ options: { ignoreAuthors: ['l10n-*'] }, hook: 'commitlint' }).touch();

  test('does not ignore a commit because a line of its body starts with "Merge"', () => {
    expect(createApp().commit('docs: cache more\n\nMerge the two caches into one')).toEqual(
      rejected('The message has no ticket.'),
    );
  });

  test("ignores a merge with any message, a revert, and a bot's commit", () => {
    const repo = createApp();
    repo.git('switch', '-c', 'topic');
    expect(repo.commit('New translations', '--author=l10n-sync <sync@example.com>')).toEqual(accepted());
    repo.git('switch', 'main');
    expect(repo.run('git', ['merge', '--no-ff', '-m', 'Fusion de topic', 'topic'])).toEqual(accepted());
    expect(repo.commit('Revert "Fusion de topic"')).toEqual(accepted());
    expect(repo.commitlint('--from', 'v1.2.3')).toEqual(accepted());
  });
});
