/**
 * The function that commitizen calls. It asks for a message that the project's commitlint config accepts.
 * It does not use commitizen's Inquirer, so that the questions are the same as in `commitpact commit`.
 */
export function prompter(
  _inquirer: unknown,
  commit: (message: string | Error, overrides?: { args: string[] }) => void,
): void {
  void import('./commitizen.ts').then(async ({ runPromptForCommitizen }) => {
    const finish = await runPromptForCommitizen(commit);
    // commitizen reports errors by throwing them, so it must be called outside of this promise.
    setImmediate(finish);
  });
}

const adapter: { prompter: typeof prompter } = { prompter };
export default adapter;
