import { CommitpactError, escapeForLog, isCommitpactError, nearestName, formatTable } from '@commitpact/core';
import { redirectStdoutToStderr } from '@commitpact/repo';
import { EXIT, VERSION, helpOf, parseFlags } from './command.ts';
import type { Command } from './command.ts';
import { print } from './output.ts';

/** Each command loads only when it is called: `check` runs on every commit. */
const COMMANDS: Record<string, readonly [summary: string, load: () => Promise<{ default: unknown }>]> = {
  audit: [
    'Replay the history: its habits, what the rules would reject, and releases that were too small.',
    () => import('./commands/audit.ts'),
  ],
  init: ['Set up the config, the hook and the prompt.', () => import('./commands/init.ts')],
  check: [
    "Lint a message or a range of commits with the project's commitlint config.",
    () => import('./commands/check.ts'),
  ],
  commit: [
    'Commit with a message that the linter accepts, from questions or from flags.',
    () => import('./commands/commit.ts'),
  ],
  bump: ['Set the version that the rule asks for, and stage it.', () => import('./commands/bump.ts')],
  api: [
    'Show how the public API has changed, and the bump that this needs.',
    () => import('./commands/api.ts'),
  ],
  explain: [
    "Show how a message is judged, a rule's page, or the whole rule set.",
    () => import('./commands/explain.ts'),
  ],
  doctor: ['Find out why commits are not checked as they should be.', () => import('./commands/doctor.ts')],
};

const HELP = `Usage: commitpact COMMAND [flags]

${formatTable(Object.entries(COMMANDS).map(([name, [summary]]) => [name, summary]))}

commitpact COMMAND --help shows its flags.
Exit codes: 0 clean, 1 findings, 2 trouble with usage, the config or git.`;

async function main([name, ...words]: string[]): Promise<number> {
  if (name === undefined || ['--help', '-h', 'help', '--version', '-v'].includes(name)) {
    print(name === '--version' || name === '-v' ? VERSION : HELP);
    return name === undefined ? EXIT.error : EXIT.clean;
  }
  const entry = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (!entry) {
    const meant = name.startsWith('-') ? `check ${name}` : nearestName(name, Object.keys(COMMANDS));
    throw new CommitpactError(`"${name}" is no command; did you mean commitpact ${meant}?`);
  }
  const command = (await entry[1]()).default as Command;
  if (words.includes('--help') || words.includes('-h')) {
    print(helpOf(name, entry[0], command));
    return EXIT.clean;
  }
  const { flags, operands } = parseFlags(name, command, words);
  if (!command.asks) redirectStdoutToStderr();
  return command.run(flags, operands);
}

// A reader such as `head` may stop early; the exit code must still be the verdict.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

main(process.argv.slice(2)).then(
  (code) => (process.exitCode = code),
  (error: unknown) => {
    const text = isCommitpactError(error)
      ? error.message
      : `unexpected error: ${(error as Error | undefined)?.stack ?? String(error)}`;
    process.stderr.write(`commitpact: ${escapeForLog(text)}\n`);
    process.exitCode = EXIT.error;
  },
);
