import { commitWithPrompt } from '@commitpact/cz';
import { PROJECT_FLAGS, defineCommand, projectOf } from '../command.ts';

export default defineCommand({
  operands: '[ARGUMENTS OF GIT COMMIT]',
  passesOn: true,
  asks: true,
  flags: {
    retry: { help: 'start from the last message that did not become a commit' },
    hook: { help: "in a prepare-commit-msg hook: write git's message file, and let git commit" },
    ...PROJECT_FLAGS,
  },
  run: (flags, words) =>
    commitWithPrompt({ ...projectOf(flags), words, isHook: flags.hook, isRetry: flags.retry }),
});
