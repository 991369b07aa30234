import { spawn } from 'node:child_process';
import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { CommitpactError } from '@commitpact/core';
import { getErrorReason } from '../error-reason.ts';

/** Where git runs, and with what environment. */
export interface GitContext {
  cwd: string;
  env: NodeJS.ProcessEnv;
}

export interface GitResult {
  code: number | null;
  stdout: Buffer;
  stderr: string;
}

export function startGit({ cwd, env }: GitContext, args: readonly string[]): ChildProcessWithoutNullStreams {
  const child = spawn('git', ['--literal-pathspecs', ...args], {
    cwd,
    // Without optional locks, reading never refreshes the index on disk. Without flushes, a listing comes in few writes.
    env: { ...withoutPathspecModes(env), GIT_OPTIONAL_LOCKS: '0', GIT_FLUSH: '0', LC_ALL: 'C' },
    windowsHide: true,
  });
  // If git ends before it has read its input, its exit code says why.
  child.stdin.on('error', () => {});
  return child;
}

/** git refuses literal paths together with any of these. */
function withoutPathspecModes(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return { ...env, GIT_GLOB_PATHSPECS: undefined, GIT_ICASE_PATHSPECS: undefined };
}

export function runGit(
  place: GitContext,
  args: readonly string[],
  input?: Buffer | string,
): Promise<GitResult> {
  return new Promise((resolve, reject) => {
    const child = startGit(place, args);
    const stdout: Buffer[] = [];
    let stderr = '';
    child.stdout.on('data', (chunk: Buffer) => stdout.push(chunk));
    child.stderr.on('data', (chunk: Buffer) => (stderr += chunk.toString()));
    child.on('error', (error) => reject(createStartError(error)));
    child.on('close', (code) => resolve({ code, stdout: Buffer.concat(stdout), stderr }));
    child.stdin.end(input);
  });
}

export function createStartError(error: NodeJS.ErrnoException): CommitpactError {
  return new CommitpactError(
    error.code === 'ENOENT'
      ? 'git was not found. Install git and add it to the PATH.'
      : `git could not be started: ${getErrorReason(error)} Check that you can run git in this folder.`,
  );
}

export function createGitError(command: string, stderr: string): CommitpactError {
  return new CommitpactError(
    `git ${command} failed with this error: ${stderr.trim().replace(/\s*\n\s*/g, ' ')}`,
  );
}
