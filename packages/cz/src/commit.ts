import {
  getDefaultMessageFile,
  deleteSavedMessage,
  getSavedMessageFile,
  runGitInTerminal,
  writeFileAtomically,
} from '@commitpact/repo';
import { givesText } from './form/given.ts';
import { prompt, retryHint } from './prompt.ts';
import type { Request } from './prompt.ts';
import { hasTerminal, openTerminal } from './terminal/terminal.ts';
import { openUnattended } from './terminal/unattended.ts';

/** Asks for a message and commits it, with no commitizen in between. Gives the exit code. */
export async function commitWithPrompt(request: Request): Promise<number> {
  const { given = {}, isRetry, isUnattended: isToldSo } = request;
  const isUnattended = isToldSo || (!hasTerminal() && (isRetry || givesText(given)));
  const outcome = await prompt({ ...request, isUnattended }, isUnattended ? openUnattended : openTerminal);
  if (typeof outcome === 'number') return outcome;
  const { repository, recorded, words, isDryRun } = outcome;
  if (request.isHook) {
    writeFileAtomically(getDefaultMessageFile(repository), `${recorded}\n`);
    return 0;
  }
  const code = runGitInTerminal(request.cwd, ['commit', '--file', getSavedMessageFile(repository), ...words]);
  if (code !== 0) process.stderr.write(`git made no commit. ${retryHint(request)}\n`);
  else if (!isDryRun) deleteSavedMessage(repository);
  return Math.min(code, 1);
}
