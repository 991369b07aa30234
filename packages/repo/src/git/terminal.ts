// The calls of git that a repository's reader cannot make: they take the user's own words, or the terminal.
import { spawnSync } from 'node:child_process';
import type { SpawnSyncReturns } from 'node:child_process';
import { CommitpactError } from '@commitpact/core';
import { createStartError } from './run.ts';

/** Gives git's exit code. */
export function runGitInTerminal(cwd: string, args: readonly string[], env = process.env): number {
  const { status, error } = spawnSync('git', args, { cwd, env, stdio: 'inherit' });
  if (error) throw createStartError(error);
  return status ?? 1;
}

export function runGitSync(
  cwd: string,
  args: readonly string[],
  env = process.env,
): SpawnSyncReturns<string> {
  const result = spawnSync('git', args, { cwd, env, input: '', encoding: 'utf8', maxBuffer: Infinity });
  if (result.error) throw createStartError(result.error);
  return result;
}

/** Has git refuse bad arguments now, and not after the last question. */
export function validateCommitArguments(cwd: string, args: readonly string[]): void {
  const { status, stderr } = runGitSync(cwd, ['commit', '--dry-run', '-uno', '--message=trial', ...args]);
  // It exits with 1 both for a path that it does not know and, in silence, when there is nothing to commit.
  const [cause = ''] = stderr.replace(/^(?:warning|hint): .*\n?/gm, '').split(/^usage:/m);
  if (status !== 0 && cause.trim() !== '')
    throw new CommitpactError(
      `git commit would fail with this error: ${cause.trim().replace(/^(?:error|fatal): /, '')}`,
    );
}
