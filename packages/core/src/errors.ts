/** Trouble that the user can mend. Its message names the cause and the remedy, so no stack is shown. */
export class CommitpactError extends Error {
  override name = 'CommitpactError';
}

/** Compares by name, because the config and the command may each load their own copy of this class. */
export function isCommitpactError(error: unknown): error is CommitpactError {
  return error instanceof Error && error.name === 'CommitpactError';
}

/** The first line of what was thrown: enough to name a cause inside another message. */
export function getErrorSummary(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).trim().split('\n', 1)[0] ?? '';
}

/** For `catch`, where trouble with git or the config is another's to report. */
export function ignoreCommitpactError(error: unknown): undefined {
  if (isCommitpactError(error)) return undefined;
  throw error;
}
