// Runs a command in a pseudo-terminal, so that a test or a benchmark can read its output and press keys.
// It needs the program `script`, which Linux and macOS both have.
import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import xterm from '@xterm/headless';

export const KEY = {
  enter: '\r',
  down: '\x1b[B',
  clearLine: '\x15',
  backspace: '\x7f',
  ctrlC: '\x03',
  ctrlD: '\x04',
};

/** The longest wait for output. It can be generous, because only a failing run waits this long. */
export const TIMEOUT_MS = 100_000;
const ROWS = 60;
/** The exit code is printed in this form, because some versions of `script` do not pass it on. */
const EXIT_MARKER = /\[exit (\d+)\]/;

const quoteForShell = (text) => `'${text.replaceAll("'", `'\\''`)}'`;

export class Terminal {
  /** Everything that the command has written, including escape sequences. */
  raw = '';
  /** The position in `text` where the next `see` starts to search. */
  #searchStart = 0;
  #child;
  #columns;
  #hasEnded = false;
  #stopWaiting = () => {};

  /**
   * `command` is the program and its arguments. By default, the screen is so wide that no line is wrapped.
   */
  constructor(command, { cwd, env, columns = 400 }) {
    this.#columns = columns;
    const shellCommand = `stty cols ${columns} rows ${ROWS}; ${command.map(quoteForShell).join(' ')}; echo "[exit $?]"`;
    const scriptCommand =
      process.platform === 'linux'
        ? `script -qfc ${quoteForShell(shellCommand)} /dev/null`
        : `script -q /dev/null /bin/sh -c ${quoteForShell(shellCommand)}`;
    // Node's pipes are sockets, and `script` on macOS rejects a socket as its input.
    // `cat` gives it a real pipe.
    this.#child = spawn('/bin/sh', ['-c', `cat | ${scriptCommand} 2>&1 | cat`], {
      cwd,
      env: { ...env, SHELL: '/bin/sh', TERM: 'xterm' },
      detached: true,
    });
    this.#child.stdout.setEncoding('utf8').on('data', (text) => {
      this.raw += text;
      this.#stopWaiting();
    });
    // A key that is pressed after the command has ended is not an error.
    this.#child.stdin.on('error', () => {});
    this.#child.on('close', () => {
      this.#hasEnded = true;
      this.#stopWaiting();
    });
  }

  /** Everything that the command has written, without escape sequences. */
  get text() {
    return stripVTControlCharacters(this.raw).replaceAll('\r', '');
  }

  /** Waits until the command writes `expected`. Only output after the previous match counts. */
  async see(expected) {
    await this.#waitUntil(() => this.text.includes(expected, this.#searchStart), `"${expected}"`);
    this.#searchStart = this.text.indexOf(expected, this.#searchStart) + expected.length;
  }

  /** The screen as xterm's rows of cells, including the rows that have scrolled off the top. */
  async rows() {
    const emulator = new xterm.Terminal({ cols: this.#columns, rows: ROWS, allowProposedApi: true });
    await new Promise((resolve) => emulator.write(this.raw, resolve));
    const { active } = emulator.buffer;
    return Array.from({ length: active.length }, (_, row) => active.getLine(row));
  }

  /** The text that a person would see. Unlike `text`, it leaves out what the command has erased again. */
  async screen() {
    return (await this.rows()).map((row) => row.translateToString().trimEnd()).join('\n');
  }

  press(keys) {
    this.#child.stdin.write(keys);
  }

  /** Presses the keys with pauses, as a person would. Some prompts lose keys that arrive all at once. */
  async type(keys) {
    await sleep(300);
    for (const key of keys) {
      this.press(key);
      await sleep(200);
    }
  }

  /** Waits for a question, and then presses `keys` and Enter. In a list, letters search for an entry. */
  async answer(question, keys = '') {
    await this.see(question);
    this.press(keys + KEY.enter);
  }

  /** Waits for the command to end, and returns its exit code. */
  async exitCode() {
    await this.#waitUntil(() => EXIT_MARKER.test(this.text), 'the end of the command');
    this.#child.stdin.end();
    return Number(EXIT_MARKER.exec(this.text)[1]);
  }

  async #waitUntil(isDone, description) {
    let hasTimedOut = false;
    const timer = setTimeout(() => {
      hasTimedOut = true;
      this.#stopWaiting();
    }, TIMEOUT_MS);
    try {
      while (!isDone()) {
        if (hasTimedOut || this.#hasEnded || EXIT_MARKER.test(this.text))
          throw new Error(`Expected ${description}, but the terminal showed:\n${this.text.slice(-3000)}`);
        await new Promise((resolve) => (this.#stopWaiting = resolve));
      }
    } finally {
      clearTimeout(timer);
    }
  }

  stop() {
    try {
      if (!this.#hasEnded) process.kill(-this.#child.pid, 'SIGKILL');
    } catch {
      // The command has ended by itself in the meantime.
    }
  }
}
