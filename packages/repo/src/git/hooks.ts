// Runs a repository's commit-msg hook without making a commit, to test that the hook works.
import { spawn } from 'node:child_process';
import path from 'node:path';
import type { Repository } from './repository.ts';

export interface HookResult {
  /** The exit code. It is null if the hook was stopped or could not be started. */
  code: number | null;
  /** Standard output and standard error together. */
  output: string;
}

const TIMEOUT_MILLISECONDS = 60_000;

/** Runs the `commit-msg` hook on `messageFile`. `hookFile` is the path of the hook's script. */
export async function runHook(
  { root }: Repository,
  hookFile: string,
  messageFile: string,
): Promise<HookResult> {
  const result = await runWithTimeout('git', ['hook', 'run', 'commit-msg', '--', messageFile], root);
  // `git hook` was added in git 2.36. With an older git, run the script directly.
  const isOldGit = /'hook' is not a git command/.test(result.output);
  return isOldGit ? runWithTimeout(path.resolve(root, hookFile), [messageFile], root) : result;
}

function runWithTimeout(command: string, args: readonly string[], cwd: string): Promise<HookResult> {
  return new Promise((resolve) => {
    const env = { ...process.env, NO_COLOR: '1', GIT_EDITOR: ':', LANGUAGE: 'en' };
    const child = spawn(command, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'], windowsHide: true });
    let output = '';
    const finish = (code: number | null, note = ''): void => {
      clearTimeout(timer);
      resolve({ code, output: output + note });
    };
    const timer = setTimeout(() => {
      child.kill();
      // A process that the hook has started may keep running, and would keep these streams open.
      for (const stream of [child.stdout, child.stderr]) stream.destroy();
      finish(null, '\nThe hook was stopped, because it did not finish within a minute.');
    }, TIMEOUT_MILLISECONDS);
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (chunk: Buffer) => (output += chunk.toString()));
    child.on('error', (error) => finish(null, error.message));
    child.on('close', (code) => finish(code));
  });
}
