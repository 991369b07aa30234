// The pseudo-terminal for tests. It starts in a test repository, and stops when the test ends.
import { expect, onTestFinished } from 'vitest';
import { TIMEOUT_MS, Terminal as BaseTerminal } from '../../scripts/terminal.mjs';

export { KEY } from '../../scripts/terminal.mjs';

export class Terminal extends BaseTerminal {
  /** Starts `command` in the folder and the environment of a `Repo`. */
  constructor(repo, command, args = [], env = {}, columns = undefined) {
    super([command, ...args], {
      cwd: repo.dir,
      env: { ...repo.environment(), ...getHomeEnv(repo), ...env },
      columns,
    });
    onTestFinished(() => this.stop());
  }

  /** Waits until `expected` is visible on the screen. */
  async waitForScreen(expected: string) {
    await expect.poll(() => this.screen(), { timeout: TIMEOUT_MS }).toContain(expected);
  }
}

/** commitizen saves the message for --retry in the home folder, so each test repository gets its own. */
export function getHomeEnv(repo) {
  const home = repo.path(repo.git('rev-parse', '--git-dir'), 'home');
  return { HOME: home, XDG_CACHE_HOME: home };
}

/** Answers the questions of a project without a `.cz-config.js`, up to the preview. */
export async function answerQuestions(terminal, { type, ticket = '', subject, body = '' }) {
  await terminal.answer('type of change', type);
  await terminal.answer('SCOPE');
  await terminal.answer('TICKET', ticket);
  await terminal.answer('SHORT, IMPERATIVE', subject);
  await terminal.answer('LONGER description', body);
  await terminal.answer('BREAKING CHANGES');
  await terminal.answer('ISSUES CLOSED');
}
