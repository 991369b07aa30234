import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import type { Socket } from 'node:net';
import { createStartError, createGitError, startGit } from './run.ts';
import type { GitContext } from './run.ts';

export interface GitObject {
  id: string;
  content: Buffer;
}

interface Request {
  name: string;
  resolve: (object: GitObject | undefined) => void;
  reject: (error: Error) => void;
}

const IDLE_MILLISECONDS = 2000;
const UNKNOWN_OPTION = 129;

/** Reads any number of objects through one `git cat-file`, which never keeps the process alive while idle. */
export class ObjectReader {
  readonly #place: GitContext;
  #child: ChildProcessWithoutNullStreams | undefined;
  #idleTimer: NodeJS.Timeout | undefined;
  #requests: Request[] = [];
  #unsent: string[] = [];
  #chunks: Buffer[] = [];
  #bytesMissing = 0;
  /** From 2.36, git can answer many requests in one write, where each write wakes us. */
  #isBuffered = true;

  constructor(place: GitContext) {
    this.#place = place;
  }

  /** `name` is anything that git takes for an object, such as `main^{commit}`. Undefined if there is none. */
  read(name: string): Promise<GitObject | undefined> {
    if (/^$|[\n\r\0]/.test(name)) return Promise.resolve(undefined);
    return new Promise((resolve, reject) => {
      // Requests of one turn go out in one write.
      if (this.#unsent.push(name) === 1) process.nextTick(() => this.#send());
      this.#requests.push({ name, resolve, reject });
    });
  }

  #send(): void {
    // Each write wakes git, so requests gather for as long as it has more than that still to answer.
    if (this.#unsent.length === 0 || this.#requests.length > 2 * this.#unsent.length) return;
    this.#child ??= this.#start();
    this.#holdProcess(true);
    const names = this.#unsent.splice(0);
    this.#child.stdin.write(
      this.#isBuffered ? `contents ${names.join('\ncontents ')}\nflush\n` : `${names.join('\n')}\n`,
    );
  }

  #start(): ChildProcessWithoutNullStreams {
    const child = startGit(this.#place, [
      'cat-file',
      ...(this.#isBuffered ? ['--batch-command', '--buffer'] : ['--batch']),
    ]);
    let stderr = '';
    const fail = (error: Error): void => {
      if (this.#child !== child) return;
      [this.#child, this.#chunks, this.#bytesMissing, this.#unsent] = [undefined, [], 0, []];
      for (const request of this.#requests.splice(0)) request.reject(error);
    };
    child.stdout.on('data', (chunk: Buffer) => this.#receive(chunk));
    child.stderr.on('data', (chunk: Buffer) => (stderr = (stderr + chunk.toString()).slice(-1000)));
    child.on('error', (error) => fail(createStartError(error)));
    child.on('close', (code) => {
      if (code !== UNKNOWN_OPTION || !this.#isBuffered) return fail(createGitError('cat-file', stderr));
      [this.#isBuffered, this.#child, this.#unsent] = [
        false,
        undefined,
        this.#requests.map(({ name }) => name),
      ];
      this.#send();
    });
    return child;
  }

  #receive(chunk: Buffer): void {
    this.#chunks.push(chunk);
    this.#bytesMissing -= chunk.length;
    if (this.#bytesMissing > 0) return;

    const bytes = this.#chunks.length === 1 ? chunk : Buffer.concat(this.#chunks);
    let [start, answered] = [0, 0];
    for (let lineEnd; (lineEnd = bytes.indexOf(10, start)) >= 0; answered++) {
      const [, id, size] = /^([\da-f]+) \w+ (\d+)$/.exec(bytes.toString('latin1', start, lineEnd)) ?? [];
      const end = id === undefined ? lineEnd : lineEnd + 1 + Number(size);
      this.#bytesMissing = end + 1 - bytes.length;
      if (this.#bytesMissing > 0) break;
      this.#requests[answered]?.resolve(id ? { id, content: bytes.subarray(lineEnd + 1, end) } : undefined);
      start = end + 1;
    }
    this.#chunks = start < bytes.length ? [bytes.subarray(start)] : [];
    this.#requests.splice(0, answered);
    if (this.#requests.length === 0) this.#holdProcess(false);
    else this.#send();
  }

  #holdProcess(holds: boolean): void {
    const child = this.#child;
    if (!child) return;
    for (const handle of [child, child.stdin as Socket, child.stdout as Socket, child.stderr as Socket])
      handle[holds ? 'ref' : 'unref']();
    // An editor that lints for hours must not keep a git that holds the repository open.
    this.#idleTimer ??= setTimeout(() => this.#stopIfIdle(), IDLE_MILLISECONDS).unref();
    this.#idleTimer.refresh();
  }

  #stopIfIdle(): void {
    if (this.#requests.length > 0) return;
    this.#child?.stdin.end();
    this.#child = undefined;
  }
}
