// Reads git objects (commits, trees and file contents) through one long-running `git cat-file` process.
// Starting git once for each object would be too slow for a range of commits.
import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import type { Socket } from 'node:net';
import { createStartError, createGitError, startGit } from './run.ts';
import type { GitContext } from './run.ts';

export interface GitObject {
  id: string;
  content: Buffer;
}

interface ObjectRequest {
  name: string;
  resolve: (object: GitObject | undefined) => void;
  reject: (error: Error) => void;
}

const IDLE_MILLISECONDS = 2000;
const UNKNOWN_OPTION_EXIT_CODE = 129;
const LINE_FEED = 10;

/** git is started when it is first needed. While no request is open, it does not keep Node from exiting. */
export class ObjectReader {
  readonly #context: GitContext;
  #child: ChildProcessWithoutNullStreams | undefined;
  #idleTimer: NodeJS.Timeout | undefined;
  /** The requests without an answer, oldest first. git answers in the same order. */
  #openRequests: ObjectRequest[] = [];
  /** The names of the newest open requests, which git has not received yet. */
  #unsentNames: string[] = [];
  /** The start of an answer that is not complete yet. */
  #chunks: Buffer[] = [];
  #missingBytes = 0;
  /** git 2.36 and later can send many answers in one write. That is faster, because each write wakes Node up. */
  #isBuffered = true;

  constructor(context: GitContext) {
    this.#context = context;
  }

  /** `name` is anything that git accepts for an object, such as `main^{commit}`. Undefined if it does not exist. */
  read(name: string): Promise<GitObject | undefined> {
    // Each request is one line, so these names cannot be sent.
    if (/^$|[\n\r\0]/.test(name)) return Promise.resolve(undefined);
    return new Promise((resolve, reject) => {
      this.#unsentNames.push(name);
      // All requests of the same tick are sent in one write.
      if (this.#unsentNames.length === 1) process.nextTick(() => this.#sendRequests());
      this.#openRequests.push({ name, resolve, reject });
    });
  }

  #sendRequests(): void {
    const unsentCount = this.#unsentNames.length;
    const sentCount = this.#openRequests.length - unsentCount;
    // Each write wakes git up. So while git still has more requests to answer than are waiting here, collect more.
    if (unsentCount === 0 || sentCount > unsentCount) return;
    this.#child ??= this.#startCatFile();
    this.#keepNodeAlive(true);
    const names = this.#unsentNames.splice(0);
    this.#child.stdin.write(
      this.#isBuffered ? `contents ${names.join('\ncontents ')}\nflush\n` : `${names.join('\n')}\n`,
    );
  }

  #startCatFile(): ChildProcessWithoutNullStreams {
    const options = this.#isBuffered ? ['--batch-command', '--buffer'] : ['--batch'];
    const child = startGit(this.#context, ['cat-file', ...options]);
    let stderr = '';
    const rejectAll = (error: Error): void => {
      // A process that was stopped for being idle has no requests. The open ones belong to the next process.
      if (this.#child !== child) return;
      this.#child = undefined;
      this.#chunks = [];
      this.#missingBytes = 0;
      this.#unsentNames = [];
      for (const request of this.#openRequests.splice(0)) request.reject(error);
    };
    child.stdout.on('data', (chunk: Buffer) => this.#receiveAnswers(chunk));
    child.stderr.on('data', (chunk: Buffer) => (stderr = (stderr + chunk.toString()).slice(-1000)));
    child.on('error', (error) => rejectAll(createStartError(error)));
    child.on('close', (code) => {
      if (code === UNKNOWN_OPTION_EXIT_CODE && this.#isBuffered) this.#retryWithoutBuffer();
      else rejectAll(createGitError('cat-file', stderr));
    });
    return child;
  }

  /** Sends the open requests again, with the options that git before 2.36 knows. */
  #retryWithoutBuffer(): void {
    this.#isBuffered = false;
    this.#child = undefined;
    this.#unsentNames = this.#openRequests.map(({ name }) => name);
    this.#sendRequests();
  }

  /** An answer is the line `ID TYPE SIZE`, the content and a line feed. For a missing object it is only one line. */
  #receiveAnswers(chunk: Buffer): void {
    this.#chunks.push(chunk);
    this.#missingBytes -= chunk.length;
    if (this.#missingBytes > 0) return;

    const bytes = this.#chunks.length === 1 ? chunk : Buffer.concat(this.#chunks);
    let start = 0;
    let answerCount = 0;
    for (let lineEnd; (lineEnd = bytes.indexOf(LINE_FEED, start)) >= 0; answerCount++) {
      const [, id, size] = /^([\da-f]+) \w+ (\d+)$/.exec(bytes.toString('latin1', start, lineEnd)) ?? [];
      const end = id === undefined ? lineEnd : lineEnd + 1 + Number(size);
      this.#missingBytes = end + 1 - bytes.length;
      if (this.#missingBytes > 0) break;
      const object = id ? { id, content: bytes.subarray(lineEnd + 1, end) } : undefined;
      this.#openRequests[answerCount]?.resolve(object);
      start = end + 1;
    }
    this.#chunks = start < bytes.length ? [bytes.subarray(start)] : [];
    this.#openRequests.splice(0, answerCount);
    if (this.#openRequests.length === 0) this.#keepNodeAlive(false);
    else this.#sendRequests();
  }

  #keepNodeAlive(shouldKeepAlive: boolean): void {
    const child = this.#child;
    if (!child) return;
    for (const handle of [child, child.stdin as Socket, child.stdout as Socket, child.stderr as Socket])
      handle[shouldKeepAlive ? 'ref' : 'unref']();
    // An editor may keep the linter loaded for hours. An idle git must not keep the repository open for that long.
    this.#idleTimer ??= setTimeout(() => this.#stopIfIdle(), IDLE_MILLISECONDS).unref();
    this.#idleTimer.refresh();
  }

  #stopIfIdle(): void {
    if (this.#openRequests.length > 0) return;
    this.#child?.stdin.end();
    this.#child = undefined;
  }
}
