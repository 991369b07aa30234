import { defaultMessageFile, runGitInTerminal, writeWhole } from '@commitpact/repo';
import { RETRY_HINT, dropKeptMessage, keptMessageFile } from './git/kept-message.ts';
import { prompt } from './prompt.ts';
import type { Request } from './prompt.ts';
import { openTerminal } from './terminal/terminal.ts';

/** Asks for a message and commits it, with no commitizen in between. Gives the exit code. */
export async function commitWithPrompt(request: Request): Promise<number> {
  const outcome = await prompt(request, openTerminal);
  if (typeof outcome === 'number') return outcome;
  const { repository, recorded, words, isDryRun } = outcome;
  if (request.isHook) {
    writeWhole(defaultMessageFile(repository), `${recorded}\n`);
    return 0;
  }
  const code = runGitInTerminal(request.cwd, ['commit', '--file', keptMessageFile(repository), ...words]);
  if (code !== 0) process.stderr.write(`git made no commit. ${RETRY_HINT}\n`);
  else if (!isDryRun) dropKeptMessage(repository);
  return Math.min(code, 1);
}
