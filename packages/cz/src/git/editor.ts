import fs from 'node:fs';
import { SCISSORS, cleanMessage, decodeText } from '@commitpact/core';
import { runGitSync, runGitInTerminal } from '@commitpact/repo';
import { scratchFile } from './scratch.ts';

/** `text` as the user leaves it in git's editor. Undefined if there is none, or if it fails. */
export function editInGitEditor(cwd: string, text: string, notes: readonly string[]): string | undefined {
  // git hands `:` to the hooks of a commit that it opens no editor for.
  const env = { ...process.env, ...(process.env.GIT_EDITOR === ':' && { GIT_EDITOR: undefined }) };
  const editor = runGitSync(cwd, ['var', 'GIT_EDITOR'], env).stdout.trim();
  if (editor === '') return undefined;

  const help = ['Everything above this line is kept, also lines that start with #.', ...notes];
  const comments = help.flatMap((note) => note.split('\n')).map((line) => `# ${line}`);
  // Editors know a commit message by this name.
  const scratch = scratchFile('COMMIT_EDITMSG');
  try {
    fs.writeFileSync(scratch.file, [text, '', `#${SCISSORS}`, ...comments, ''].join('\n'));
    // The setting is a command line for git's own shell, on Windows too. As an alias, git runs it just so.
    const alias = ['-c', `alias.commitpact-editor=!${editor}`, 'commitpact-editor'];
    if (runGitInTerminal(cwd, [...alias, scratch.file], env) !== 0) return undefined;
    return cleanMessage(decodeText(fs.readFileSync(scratch.file)).text, '#', false);
  } finally {
    scratch.remove();
  }
}
