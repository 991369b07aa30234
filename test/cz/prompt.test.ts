// Runs the prompt of the packed package in a pseudo-terminal, with a real commit-msg hook.
import { describe, expect, test } from 'vitest';
import { createProject } from '../support/project.ts';
import { KEY, Terminal, answerQuestions, getHomeEnv } from './terminal.ts';

const CONFIRM = 'proceed with the commit';
/**
 * Answers with characters that a shell or commitizen could change.
 * They must reach the commit exactly as typed.
 */
const EXACT = { type: 'docs', subject: 'read "a" & b! from C:\\new', body: 'a \\`tick\\`|  indented' };
const EXACT_MESSAGE = 'docs: ACME-7 read "a" & b! from C:\\new\n\na \\`tick\\`\n  indented';

function createStagedProject({ files = {}, ...setup } = {}) {
  const czrc = { path: 'node_modules/commitlint-config-commitpact/cz' };
  const repo = createProject({ ...setup, files: { '.czrc': czrc, ...files } });
  repo.git('checkout', '-b', 'feature/ACME-7-cache');
  return repo.touch();
}

const readMessageAtHead = (repo) => repo.git('log', '-1', '--format=%B');
const readVersionAtHead = (repo) => JSON.parse(repo.git('show', 'HEAD:package.json')).version;

describe('git cz', () => {
  test('after a rejected answer and a bump, the commit has the text exactly as it was typed', async () => {
    const repo = createStagedProject({ hook: 'commitlint' });
    const terminal = new Terminal(repo, 'git', ['cz', '--signoff']);
    await terminal.answer('type of change', 'feat');
    await terminal.answer('SCOPE', 'api');
    await terminal.answer('ACME-7 (Enter accepts it');
    await terminal.answer('SHORT, IMPERATIVE', 'HTTP it');
    await terminal.answer('Start the subject with a verb', KEY.clearLine + EXACT.subject);
    await terminal.answer('LONGER description', EXACT.body);
    await terminal.answer('BREAKING CHANGES');
    await terminal.answer('ISSUES CLOSED');
    await terminal.see('A commit of type feat requires a minor version bump.');
    await terminal.answer('Set package.json to 1.3.0 and stage it');
    await terminal.see(CONFIRM);
    expect(repo.git('status', '--short')).toBe('M  src/main.js');
    terminal.press(`y${KEY.enter}`);

    expect(await terminal.exitCode()).toBe(0);
    expect(readMessageAtHead(repo)).toBe(
      `${EXACT_MESSAGE.replace('docs', 'feat(api)')}\n\nSigned-off-by: Tester <tester@example.com>`,
    );
    expect(readVersionAtHead(repo)).toBe('1.3.0');
    expect(repo.git('status', '--short')).toBe('');
  });

  test('--retry commits the same text, paths and bump after another hook has failed', async () => {
    const repo = createStagedProject()
      .touch('other.js')
      .save({ '.git/hooks/pre-commit': '#!/bin/sh\nexit 1\n' });
    const terminal = new Terminal(repo, 'git', ['cz', 'src']);
    await answerQuestions(terminal, { ...EXACT, type: 'fix' });
    await terminal.answer('Set package.json to 1.2.4');
    await terminal.answer(CONFIRM);
    expect(await terminal.exitCode()).toBe(1);

    repo.save({ '.git/hooks/pre-commit': null });
    expect(repo.run('git', ['cz', '--retry'], { env: getHomeEnv(repo) }).code).toBe(0);
    expect(readMessageAtHead(repo)).toBe(EXACT_MESSAGE.replace('docs', 'fix'));
    expect(readVersionAtHead(repo)).toBe('1.2.4');
    expect(repo.git('status', '--short')).toBe('A  other.js');
  });

  test('--hook gives git the exact text, and offers no bump because git would leave it out', async () => {
    const hook = '#!/bin/sh\nexec < /dev/tty && cz --hook\n';
    const repo = createStagedProject({ files: { '.git/hooks/prepare-commit-msg': hook } });
    const terminal = new Terminal(repo, 'git', ['commit'], { GIT_EDITOR: 'true' });
    await answerQuestions(terminal, { ...EXACT, type: 'fix', body: `${EXACT.body}|#12 is lost` });
    await terminal.see('Git will drop this line as a comment: #12 is lost');
    await terminal.see('Git has already chosen the files of this commit.');
    await terminal.answer('What do you want to do?', 'add');
    await terminal.answer('REASON', 'not released');
    await terminal.answer(CONFIRM);

    expect(await terminal.exitCode()).toBe(0);
    expect(terminal.text).not.toContain('Set package.json');
    expect(readMessageAtHead(repo)).toBe(
      `${EXACT_MESSAGE.replace('docs', 'fix')}\n\n[skip version] not released`,
    );
  });

  test('Ctrl-C after choosing a bump changes nothing, and leaves the cursor visible', async () => {
    const repo = createStagedProject();
    const terminal = new Terminal(repo, 'git', ['cz']);
    await answerQuestions(terminal, { type: 'fix', subject: 'retry' });
    await terminal.answer('Set package.json to 1.2.4');
    await terminal.see(CONFIRM);
    terminal.press(KEY.ctrlC);

    expect(await terminal.exitCode()).toBe(130);
    expect(terminal.text).toContain('The commit was cancelled. Nothing was changed.');
    expect(terminal.raw.lastIndexOf('\x1b[?25h')).toBeGreaterThan(terminal.raw.lastIndexOf('\x1b[?25l'));
    expect(repo.git('status', '--short')).toBe('M  src/main.js');
  });
});

describe('commitpact commit', () => {
  test("the prompt passes arguments on to git, opens git's editor, and saves the message for --retry", async () => {
    const editor = `#!/bin/sh\n{ echo 'docs: ACME-7 from the editor'; echo; echo '#12 stays'; tail -n +2 "$1"; } > "$1.new" && mv "$1.new" "$1"\n`;
    const repo = createStagedProject({ files: { 'my editor': editor } }).save({
      'src/main.js': '// not staged\n',
    });
    repo.git('config', 'core.editor', "'./my editor'");
    const first = new Terminal(repo.at('src'), 'commitpact', ['commit', '-a']);
    await answerQuestions(first, EXACT);
    await first.answer(CONFIRM, 'e');
    await first.see('from the editor');
    await first.answer(CONFIRM, 'n');
    expect(await first.exitCode()).toBe(1);

    const retryArgs = ['commit', '--retry', '-a', '--author', 'Ada <ada@example.com>'];
    const second = new Terminal(repo, 'commitpact', retryArgs);
    await second.answer(CONFIRM);
    expect(await second.exitCode()).toBe(0);
    expect(repo.git('log', '-1', '--format=%an%n%B')).toBe(
      'Ada\ndocs: ACME-7 from the editor\n\n#12 stays\n\na \\`tick\\`\n  indented',
    );
    expect(repo.git('status', '--short')).toBe('');
  });

  test('in a hook, the prompt asks additional questions of the types checkbox, confirm and number', async () => {
    const cz = {
      skipQuestions: ['scope', 'ticketNumber', 'body', 'breaking', 'footer', 'confirmCommit'],
      additionalQuestions: [
        { type: 'checkbox', name: 'os', message: 'Tested on?', mapping: 'On', choices: ['Linux', 'macOS'] },
        { type: 'confirm', name: 'safe', message: 'Safe?', mapping: 'Safe' },
        { type: 'number', name: 'hours', message: 'Hours?', mapping: 'Hours' },
      ],
    };
    const hook = '#!/bin/sh\nexec < /dev/tty && commitpact commit --hook\n';
    const repo = createStagedProject({
      files: { '.cz-config.json': cz, '.git/hooks/prepare-commit-msg': hook },
    });
    const terminal = new Terminal(repo, 'git', ['commit', '-s', '-m', 'replaced']);
    await terminal.answer('type of change', 'docs');
    await terminal.answer('SHORT, IMPERATIVE', 'explain it');
    await terminal.answer('Tested on?', ` ${KEY.down} `);
    await terminal.answer('Safe?', 'y');
    await terminal.answer('Hours?', '1.5');
    expect(await terminal.exitCode()).toBe(0);
    expect(readMessageAtHead(repo)).toBe(
      'docs: ACME-7 explain it\n\nOn Linux, macOS\nSafe true\nHours 1.5\n\nSigned-off-by: Tester <tester@example.com>',
    );
  });

  test('at 60 columns and without colour, the prompt searches, counts the characters, and corrects the subject', async () => {
    const repo = createStagedProject({ options: { scopes: ['api', 'cli', 'core'] } });
    const terminal = new Terminal(repo, 'commitpact', ['commit'], {}, 60);
    await terminal.see('type of change');
    await terminal.waitForScreen('❯ feat:');
    expect(await terminal.screen()).toMatch(/^ {2}style: .{40,}…\n {2}refactor: /m);
    await terminal.answer('', 'doc');
    await terminal.see('SCOPE');
    terminal.press('a,c');
    await terminal.waitForScreen('❯ api,cli\n  api,core');
    await terminal.answer('', KEY.down);
    await terminal.answer('TICKET');
    await terminal.see('SHORT, IMPERATIVE');
    terminal.press('Add the export.');
    await terminal.waitForScreen('  62 left │ docs(api,core): ACME-7 Add the export.');
    terminal.press('x'.repeat(63));
    await terminal.waitForScreen('   1 over │');
    await terminal.answer('', KEY.backspace.repeat(63));
    for (const question of ['LONGER', 'BREAKING', 'ISSUES', 'Yes']) await terminal.answer(question);

    expect(await terminal.exitCode()).toBe(0);
    expect(readMessageAtHead(repo)).toBe('docs(api,core): ACME-7 add the export');
    expect(await terminal.screen()).toContain(
      '\n Add the export.\n✎ Corrected to: docs(api,core): ACME-7 add the export\n',
    );
    // eslint-disable-next-line no-control-regex
    expect(terminal.raw).not.toMatch(/\x1b\[[\d;]*m/);
  });

  test('Ctrl-D cancels the prompt as Ctrl-C does', async () => {
    const terminal = new Terminal(createStagedProject(), 'commitpact', ['commit']);
    await terminal.see('type of change');
    terminal.press(KEY.ctrlD);
    expect(await terminal.exitCode()).toBe(130);
  });
});

test('without a terminal or without staged changes, both commands give an error and change nothing', () => {
  const repo = createStagedProject();
  const runBothCommands = () => [
    repo.run('git', ['cz'], { env: getHomeEnv(repo), input: 'feat\n' }),
    repo.commitpact('commit'),
  ];
  const needsTerminal = expect.stringMatching(
    /^commitpact: The prompt needs a terminal\. In a script, run commitpact commit with --type.*\n$/,
  );
  expect(runBothCommands()).toMatchObject([
    { code: 1, stderr: needsTerminal },
    { code: 2, stderr: needsTerminal },
  ]);
  expect(repo.git('status', '--short')).toBe('M  src/main.js');

  repo.record('docs: ACME-7 all of it');
  expect(runBothCommands()).toMatchObject([
    { code: 1, stderr: expect.stringContaining('No files added to staging') },
    { code: 2, stderr: 'commitpact: Nothing is staged. Stage your changes with git add, or pass --all.\n' },
  ]);
});
