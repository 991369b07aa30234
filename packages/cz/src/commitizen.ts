// commitizen tells an adapter nothing of its command line, and alters the message that it is given.
import { isCommitpactError, escapeControlCharacters } from '@commitpact/core';
import { getDefaultMessageFile, deleteSavedMessage, writeFileAtomically } from '@commitpact/repo';
import { prompt } from './prompt.ts';
import type { Confirmed } from './prompt.ts';
import { openTerminal } from './terminal/terminal.ts';

/** commitizen's callback. `overrides` replace its own options, and `--retry` remembers them. */
export type Commit = (message: string | Error, overrides?: { args: string[] }) => void;

/** The words that commitizen passes on to git: all but a message. */
export function wordsForGit(argv: readonly string[]): string[] {
  const rest = [...argv];
  const words: string[] = [];
  for (let word; (word = rest.shift()) !== undefined;) {
    const [match, flags, text] = /^-([a-zA-Z]*)m(.*)$/.exec(word) ?? /^--message()(=.*)?$/.exec(word) ?? [];
    if (match === undefined) words.push(word);
    else if (flags) words.push(`-${flags}`);
    if (match !== undefined && !text) rest.shift();
  }
  return words;
}

/** Gives what is left to do. That must not run inside a promise: commitizen reports by throwing. */
export async function promptFor(commit: Commit): Promise<() => void> {
  const given = wordsForGit(process.argv.slice(2));
  const isHook = given.some((word) => /^--hook(?:=|$)/.test(word));
  // commitizen's listener would end the process on Ctrl-C, with the cursor hidden and our files left behind.
  const listeners = process.stdin.listeners('data') as ((chunk: Buffer) => void)[];
  process.stdin.removeAllListeners('data').pause();
  try {
    const outcome = await prompt(
      { cwd: process.cwd(), words: given, runsAtRoot: true, isHook },
      openTerminal,
    );
    if (typeof outcome === 'number') return () => (process.exitCode = outcome);
    return () => handOver(commit, outcome, given, isHook);
  } catch (error) {
    const text = isCommitpactError(error) ? error.message : `unexpected error: ${(error as Error).stack}`;
    return () => commit(new Error(`commitpact: ${escapeControlCharacters(text)}`));
  } finally {
    for (const listener of listeners) process.stdin.on('data', listener);
  }
}

function handOver(
  commit: Commit,
  { repository, words, isDryRun, ...message }: Confirmed,
  given: readonly string[],
  isHook: boolean,
): void {
  const text = isHook ? message.recorded : message.text;
  // commitizen's `dedent` takes indentation off, and in version 4 reads backslashes: `C:\new` gets a line break.
  const isAtRisk = /\\|^[^\S\n]/m.test(text);
  process.once('exit', (code) => {
    if (code !== 0 || isDryRun) return;
    if (!isHook) deleteSavedMessage(repository);
    else if (isAtRisk) writeFileAtomically(getDefaultMessageFile(repository), `${text}\n`);
  });
  if (isHook || (!isAtRisk && words.length === given.length)) commit(text);
  else commit(text, { args: ['--no-message', '--message', text, ...words] });
}
