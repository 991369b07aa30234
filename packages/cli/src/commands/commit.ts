// `commitpact commit` asks for a message, or builds one from flags, and commits it.
import { PROJECT_FLAGS, defineCommand, getProjectOptions } from '../command.ts';

export default defineCommand({
  operands: '[ARGUMENTS OF GIT COMMIT]',
  passesOn: true,
  asks: true,
  flags: {
    type: { value: 'TYPE', help: 'Set the type, such as feat or fix.' },
    scope: { value: '[SCOPE]', help: 'Set the scope. Without a value, the commit has no scope.' },
    subject: { value: 'TEXT', help: 'Set the subject, which is the text after the colon.' },
    body: { value: '[TEXT]', repeats: true, help: 'Add a paragraph to the body. You can repeat this flag.' },
    breaking: { value: '[TEXT]', help: 'Mark the commit as a breaking change. TEXT says what breaks.' },
    ticket: { value: '[TICKET]', help: 'Set the ticket. The default is the ticket in the branch name.' },
    bump: { help: 'Update and stage the version, or the changeset, that the commit requires.' },
    yes: { short: 'y', help: 'Ask no questions, and commit if the message passes the checks.' },
    retry: { help: 'Start from the last message that was rejected or aborted.' },
    hook: { help: "Write git's message file and do not commit. For a prepare-commit-msg hook." },
    ...PROJECT_FLAGS,
  },
  async run({ hook, retry, yes, cwd, config, ...answerFlags }, gitArgs) {
    const { commitWithPrompt } = await import('@commitpact/cz');
    return commitWithPrompt({
      ...getProjectOptions({ cwd, config }),
      gitArgs,
      flags: { ...answerFlags, breaking: readBreakingFlag(answerFlags.breaking) },
      isHook: hook,
      isRetry: retry,
      isNonInteractive: yes,
    });
  },
});

/** A script may use `--breaking` as a switch, and pass `true` or `false`. Neither is a description of what breaks. */
function readBreakingFlag(value: string | undefined): string | undefined {
  if (value === 'false') return undefined;
  return value === 'true' ? '' : value;
}
