import { formatterOf } from '@commitpact/bridge';
import type { Linter } from '@commitpact/bridge';
import { inert } from '@commitpact/core';
import { labelOf } from './results.ts';
import type { Result } from './results.ts';

export interface TextOptions {
  cwd: string;
  color: boolean;
  verbose: boolean;
  helpUrl: string;
}

/** commitlint's own report, from its formatter or the config's, with the short id before each message. */
export async function formatText(
  linter: Linter,
  results: readonly Result[],
  { cwd, ...options }: TextOptions,
): Promise<string> {
  const inertProblems = (problems: Result['errors']): Result['errors'] =>
    problems.map((problem) => ({ ...problem, message: inert(problem.message ?? '') }));
  const shown = results
    .filter(({ errors, warnings }) => options.verbose || errors.length + warnings.length > 0)
    .map((result) => ({
      valid: result.valid,
      input: inert(`${labelOf(result)} ${result.input}`.slice(labelOf(result) ? 0 : 1)),
      errors: inertProblems(result.errors),
      warnings: inertProblems(result.warnings),
    }));
  const report = {
    valid: shown.every(({ valid }) => valid),
    errorCount: shown.reduce((sum, { errors }) => sum + errors.length, 0),
    warningCount: shown.reduce((sum, { warnings }) => sum + warnings.length, 0),
    results: shown,
  };
  return (await formatterOf(linter, cwd))(report, options);
}
