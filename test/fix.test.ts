// Tests `check --fix` in a real hook, the suggested message, and `commitpact commit` without a terminal.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createProject } from './support/project.ts';
import { accepted, rejected, stoppedWithError } from './support/command-results.ts';

const GOOD = 'docs: ACME-7 explain retries';
const HOOK = { '.git/hooks/commit-msg': '#!/bin/sh\nexec commitpact check --fix --edit "$1"\n' };
const getLastMessage = (repo) => repo.git('log', '-1', '--format=%B');

/** A project with the `--fix` hook and a staged change, on a branch whose name has the ticket ACME-7. */
function createTicketBranch(settings = {}) {
  const repo = createProject({ files: HOOK, ...settings });
  repo.git('switch', '-c', 'feature/ACME-7-retries');
  return repo.touch();
}

describe('check --fix', () => {
  test('the hook shows what it has changed, and the commit succeeds', () => {
    const repo = createTicketBranch();
    expect(repo.commit('Docs: Explain retries.\nIt was thin.')).toEqual(
      accepted(`    - Docs: Explain retries.\n    + ${GOOD}\n    + (a blank line)\n`),
    );
    expect(getLastMessage(repo)).toBe(`${GOOD}\n\nIt was thin.`);
    expect(repo.git('status', '--short')).toBe('');
  });

  test("the file keeps its encoding, its line endings, git's comments and the diff", () => {
    const repo = createTicketBranch();
    const commentsAndDiff =
      '\n# A comment.\n# ------------------------ >8 ------------------------\ndiff --git a/é b/é\n+Long.\n';
    const encodings = {
      'utf-8': (text) => Buffer.from(text),
      crlf: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
      'utf-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
      latin1: (text) => Buffer.from(text, 'latin1'),
    };
    for (const [name, encode] of Object.entries(encodings)) {
      if (name === 'latin1') repo.git('config', 'i18n.commitEncoding', 'ISO-8859-1');
      repo.save({ '.git/MSG': encode(`docs: Explain café.\nBody.\n${commentsAndDiff}`) });
      expect(repo.commitpact('check', '--fix', '--edit', '.git/MSG'), name).toEqual(
        accepted('Fixed the message'),
      );
      expect(fs.readFileSync(repo.path('.git/MSG')), name).toEqual(
        encode(`docs: ACME-7 explain café\n\nBody.\n${commentsAndDiff}`),
      );
    }
  });

  test('the report says so if problems remain after the fix', () => {
    const repo = createTicketBranch().save({ '.git/MSG': 'dcos: ACME-7 explain retries.\n' });
    const { code, output } = repo.commitpact('check', '--fix', '--edit', '.git/MSG');
    expect(output).toContain('Fixed some problems (subject-full-stop), but others remain:');
    expect(code).toBe(1);
  });

  test('a word keeps its capital letter if earlier commits write it as a name', () => {
    const repo = createTicketBranch()
      .record('docs: ACME-7 drop Python 2, and Add nothing\n\nWe add and add.')
      .touch();
    expect(repo.commit('docs: ACME-7 Python is needed')).toEqual(rejected('subject-case'));
    expect(repo.commit('docs: ACME-7 Add a page')).toEqual(accepted('+ docs: ACME-7 add a page'));
  });

  test("the branch's ticket is only suggested if no earlier commit uses its project key", () => {
    const repo = createTicketBranch();
    repo.git('switch', '-c', 'hotfix/IE-11-layout');
    expect(repo.commit('docs: explain')).toEqual(rejected('Suggested message:\n    docs: IE-11 explain\n'));
  });

  test('comment lines stay where they are, and wrapping never starts a line with the comment character', () => {
    const repo = createTicketBranch();
    repo.git('config', 'core.commentChar', 'z');
    const repeatWord = (count) => 'word '.repeat(count).trim();
    const fixFile = (text) => {
      repo.save({ '.git/MSG': text }).commitpact('check', '--fix', '--edit', '.git/MSG');
      return repo.read('.git/MSG');
    };
    expect(fixFile(`${GOOD}.\n\nz one\n${repeatWord(21)}\n\nz two\nLast.\nz three\n`)).toBe(
      `${GOOD}\n\nz one\n${repeatWord(20)}\nword\n\nz two\nLast.\nz three\n`,
    );
    expect(fixFile(`${GOOD}\n\n${repeatWord(20)} zebra\n`)).toBe(`${GOOD}\n\n${repeatWord(20)} zebra\n`);
  });

  test("the retry command repeats git's options, and a script cannot retry after another commit was made", () => {
    const repo = createTicketBranch();
    expect(repo.commit('feature: x', '-i', 'src', '--author', 'A <a@example.com>')).toEqual(
      rejected("commit --retry --allow-empty --include --author='A <a@example.com>' src"),
    );
    expect(repo.commit(GOOD)).toEqual(accepted());
    expect(repo.touch().commitpact('commit', '--retry', '--type', 'docs')).toEqual(
      stoppedWithError('Another commit was made after the message "feature: ACME-7 x" was saved'),
    );
  });

  test('without --fix, the file is not changed, and the text and JSON reports show the fixed message', () => {
    const repo = createTicketBranch().save({ '.git/MSG': 'Docs: Explain retries.\n' });
    const check = (...flags) => repo.commitpact('check', '--edit', '.git/MSG', ...flags);
    expect(check()).toEqual(rejected(`Suggested message:\n    ${GOOD}\n`));
    expect(JSON.parse(check('--format', 'json').stdout).commits).toMatchObject([
      { valid: false, fixed: GOOD },
    ]);
    expect(repo.read('.git/MSG')).toBe('Docs: Explain retries.\n');
    expect(repo.commitpact('check', '--last', '--fix')).toEqual(stoppedWithError('it needs --edit'));
  });

  test('the report of a rejected commit ends with the command to try again', () => {
    const repo = createTicketBranch().save({ 'src/main.js': '// not staged\n' });
    const { output, code } = repo.run('git', [
      'commit',
      '-a',
      '-m',
      'Feat: Add an export.',
      '-m',
      'Keep  "this".',
    ]);
    expect([code, output.trim().split('\n').at(-1)]).toEqual([
      1,
      'Your message was saved. To edit it and try again, run: node_modules/.bin/commitpact commit --retry --all',
    ]);
    expect(output).toContain('Get help: commitpact explain version-bump-matches-type');
    expect(repo.commitpact('commit', '--retry', '--all', '--bump')).toEqual(accepted('1.2.3 -> 1.3.0'));
    expect(getLastMessage(repo)).toBe('feat: ACME-7 add an export\n\nKeep  "this".');
  });
});

describe('the suggested message', () => {
  const MISTYPED = 'Faet: Add it.';
  const CORRECTED = 'feat: ACME-7 add it';

  /** Returns the title and the text of everything that a report suggests. */
  const listSuggestions = ({ output }) =>
    [...output.matchAll(/(Suggested .*)\n((?: {4}.*\n)*)/g)].map(([, title, text]) => [title, text.trim()]);

  /** The version bump for a `feat` is already staged, so only the message can be wrong. */
  function createFeature(branch, settings = {}) {
    const repo = createProject(settings);
    repo.git('switch', '-c', branch);
    return repo.touch().setVersion('1.3.0');
  }

  test.each([
    ['only certain corrections', 'Feat: Add it.'],
    ['a guess', MISTYPED],
  ])('check prints exactly one, and it passes, when the message needs %s', (_, message) => {
    const repo = createFeature('ACME-7-x');
    const inHook = repo.commit(message);
    const piped = repo.run('commitpact', ['check'], { input: message });
    for (const outcome of [inHook, piped]) {
      expect(outcome).toEqual(rejected('[type-case]'));
      expect(listSuggestions(outcome)).toEqual([['Suggested message:', CORRECTED]]);
    }
    expect(repo.commit(CORRECTED)).toMatchObject({ code: 0, stderr: '' });
  });

  test('it says that a ticket is still needed when no ticket is known', () => {
    const repo = createFeature('topic');
    const outcome = repo.commit(MISTYPED);
    expect(outcome).toEqual(rejected('[ticket-reference]'));
    expect(listSuggestions(outcome)).toEqual([
      ['Suggested message (it still needs a ticket):', 'feat: add it'],
    ]);
    expect(repo.commit('feat: add it')).toEqual(rejected('[ticket-reference]\n\n✖   found 1 problems'));
  });

  test('--fix writes the certain corrections, and only shows the guess', () => {
    const repo = createFeature('ACME-7-x').save({ '.git/MSG': `${MISTYPED}\n` });
    const outcome = repo.commitpact('check', '--fix', '--edit', '.git/MSG');
    expect(outcome).toEqual(rejected('[type-enum]'));
    expect(listSuggestions(outcome)).toEqual([['Suggested message:', CORRECTED]]);
    expect(repo.read('.git/MSG')).toBe('Faet: ACME-7 add it\n');
  });

  test.each(['faet: ACME-7 add it', 'feat: add it', 'Faet:Add it.'])(
    'the commitlint CLI prints one suggestion that passes for %j',
    (message) => {
      const { output } = createFeature('ACME-7-x', { hook: 'commitlint' }).commit(message);
      expect(output.match(/Suggested .*"/g)).toEqual([`Suggested message: "${CORRECTED}"`]);
    },
  );
});

describe('explain', () => {
  test("shows a rule's page from the installed package, and the project's setting for that rule", () => {
    const repo = createProject();
    expect(repo.commitpact('explain', 'ticket-reference')).toEqual(
      accepted('This rule is on in your project. A commit that breaks it is rejected.'),
    );
    expect(repo.commitpact('explain', 'body-max-line-length').stdout).toMatch(
      /wraps prose[^]*Its setting is \[2, "always", 100\]/,
    );
  });

  test('--format json prints the rule set', () => {
    const repo = createTicketBranch({
      options: { scopes: ['api'], ticket: { projects: ['ACME'], position: 'footer' } },
    });
    const ruleSet = JSON.parse(repo.commitpact('explain', '--format', 'json').stdout);
    expect(ruleSet).toMatchObject({
      layout: { headerMaxLength: 100 },
      scopes: { known: ['api'], allowsOthers: false },
      tickets: { required: true, position: 'footer', projects: ['ACME'], ofBranch: 'ACME-7' },
    });
    expect(ruleSet.types.slice(0, 3).map(({ name, bump }) => `${name} ${bump}`)).toEqual([
      'feat minor',
      'fix patch',
      'docs none',
    ]);
  });
});

test('commit builds the message from flags, and names the flag that is missing', () => {
  const repo = createTicketBranch();
  const feat = ['commit', '--type', 'feat', '--scope', 'api', '--subject', 'Drop "a|b".'];
  expect(repo.commitpact('commit', '--subject', 'drop it')).toEqual(
    stoppedWithError('Add --type. The type can be feat, fix,'),
  );
  expect(repo.commitpact(...feat)).toEqual(rejected('Add --bump to set package.json to 1.3.0 and stage it.'));
  expect(repo.git('status', '--short')).toBe('M  src/main.js');

  const moreFlags = [
    '--body',
    '- a|b',
    '--body',
    '--force is gone',
    '--breaking',
    '--bump',
    '--yes',
    '--signoff',
    '--',
    'src',
  ];
  expect(repo.commitpact(...feat, ...moreFlags)).toEqual(accepted('package.json (1.2.3 -> 2.0.0)'));
  expect(getLastMessage(repo)).toBe(
    'feat(api)!: ACME-7 drop "a|b"\n\n- a|b\n\n--force is gone\n\nSigned-off-by: Tester <tester@example.com>',
  );
  expect(repo.git('status', '--short')).toBe('');
});
