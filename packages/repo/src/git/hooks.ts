import { spawn } from 'node:child_process';
import path from 'node:path';
import type { Repository } from './repository.ts';

export interface HookResult {
  /** Null if it was stopped. */
  code: number | null;
  output: string;
}

const LONGEST_MILLISECONDS = 60_000;

/** Runs the `commit-msg` hook, which is the file `hook`, on a message file. No commit is made. */
export async function runHook({ root: top }: Repository, hook: string, file: string): Promise<HookResult> {
  const result = await run('git', ['hook', 'run', 'commit-msg', '--', file], top);
  // git has that command from 2.36 on.
  return /'hook' is not a git command/.test(result.output)
    ? run(path.resolve(top, hook), [file], top)
    : result;
}

function run(command: string, args: readonly string[], cwd: string): Promise<HookResult> {
  return new Promise((resolve) => {
    const env = { ...process.env, NO_COLOR: '1', GIT_EDITOR: ':', LANGUAGE: 'en' };
    const child = spawn(command, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'], windowsHide: true });
    let output = '';
    const end = (code: number | null, note = ''): void => {
      clearTimeout(timer);
      resolve({ code, output: output + note });
    };
    // What the hook has started may outlive it, and hold its output open.
    const timer = setTimeout(() => {
      child.kill();
      for (const stream of [child.stdout, child.stderr]) stream.destroy();
      end(null, '\nThe hook was stopped, because it did not finish within a minute.');
    }, LONGEST_MILLISECONDS);
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (chunk: Buffer) => (output += chunk.toString()));
    child.on('error', (error) => end(null, error.message)).on('close', (code) => end(code));
  });
}
