/** A problem that `doctor` found in a project's setup. */
export interface SetupProblem {
  /** What is wrong, in whole sentences. */
  cause: string;
  /** What to do, in whole sentences. */
  suggestion: string;
  /** True if commits are still checked despite the problem, although not as fully as they could be. */
  isMinor?: boolean;
}

export function formatSetupProblems(problems: readonly SetupProblem[]): string {
  return problems
    .map(({ cause, suggestion }) => `✖ ${cause}\n${suggestion}`.replaceAll('\n', '\n  '))
    .join('\n\n');
}
