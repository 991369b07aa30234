/**
 * What commitizen calls. It asks for a message that the project's commitlint config accepts, with our own
 * Inquirer, so that the questions are the same without commitizen.
 */
export function prompter(
  _inquirer: unknown,
  commit: (message: string | Error, overrides?: { args: string[] }) => void,
): void {
  void import('./commitizen.ts').then(async ({ promptFor }) => setImmediate(await promptFor(commit)));
}

const adapter: { prompter: typeof prompter } = { prompter };
export default adapter;
