import { PROJECT_FLAGS, defineCommand, getProjectOptions } from '../command.ts';

export default defineCommand({
  operands: '[ARGUMENTS OF GIT COMMIT]',
  passesOn: true,
  asks: true,
  flags: {
    type: { value: 'TYPE', help: 'the type' },
    scope: { value: '[SCOPE]', help: 'the scope' },
    subject: { value: 'TEXT', help: 'the subject' },
    body: { value: '[TEXT]', repeats: true, help: 'a paragraph of the body; may be repeated' },
    breaking: { value: '[TEXT]', help: 'mark the change as breaking; the text says what breaks' },
    ticket: { value: '[TICKET]', help: "the ticket; default: the branch's" },
    bump: { help: 'set and stage the version, or the changeset, that the message calls for' },
    yes: { short: 'y', help: 'ask nothing, and commit if the linter accepts' },
    retry: { help: 'start from the last message that did not become a commit' },
    hook: { help: "in a prepare-commit-msg hook: write git's message file, and let git commit" },
    ...PROJECT_FLAGS,
  },
  run: async ({ hook, retry, yes, cwd, config, ...given }, words) =>
    (await import('@commitpact/cz')).commitWithPrompt({
      ...getProjectOptions({ cwd, config }),
      words,
      // A script may write it would a switch.
      given: {
        ...given,
        breaking: given.breaking === 'false' ? undefined : given.breaking?.replace(/^true$/, ''),
      },
      isHook: hook,
      isRetry: retry,
      isUnattended: yes,
    }),
});
