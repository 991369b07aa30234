import { HELP_COMMAND, loadFormatter, isDefaultHelpUrl } from '@commitpact/linter';
import type { Linter } from '@commitpact/linter';
import { escapeForLog, formatList } from '@commitpact/core';
import { labelOf } from './results.ts';
import type { Result } from './results.ts';

export interface TextOptions {
  cwd: string;
  color: boolean;
  verbose: boolean;
  helpUrl: string;
  legacyOutput: boolean | undefined;
  /** A module in place of the config's formatter. */
  formatter: string | undefined;
}

/** commitlint's own report, from its formatter or the config's, with the short id before each message. */
export async function formatText(
  linter: Linter,
  results: readonly Result[],
  { cwd, formatter = linter.config.formatter, ...options }: TextOptions,
): Promise<string> {
  const { format, isDefault } = await loadFormatter(formatter, linter, cwd);
  const hasProblems = ({ errors, warnings }: Result): boolean => errors.length + warnings.length > 0;
  const shown = results.filter((result) => options.verbose || hasProblems(result) || result.mended);
  if (!isDefault) {
    // Another formatter's output may be meant for a program.
    for (const result of shown) if (result.mended) console.error(mendedText(result));
    return format(reportOf(shown), options);
  }
  return shown
    .flatMap((result) => {
      const [{ name = 'RULE' } = {}] = [...result.errors, ...result.warnings];
      const helpUrl = isDefaultHelpUrl(options.helpUrl)
        ? HELP_COMMAND.replace('RULE', () => name)
        : options.helpUrl;
      const parts = [format(reportOf([result]), { ...options, helpUrl }), mendedText(result)].filter(Boolean);
      return result.mended?.isWritten ? parts.reverse() : parts;
    })
    .join('\n');
}

function reportOf(results: readonly Result[]): object {
  const inertProblems = (problems: Result['errors']): Result['errors'] =>
    problems.map((problem) => ({ ...problem, message: escapeForLog(problem.message ?? '') }));
  return {
    valid: results.every(({ valid }) => valid),
    errorCount: results.reduce((sum, { errors }) => sum + errors.length, 0),
    warningCount: results.reduce((sum, { warnings }) => sum + warnings.length, 0),
    results: results.map((result) => ({
      valid: result.valid,
      input: escapeForLog(`${labelOf(result)} ${result.input}`.slice(labelOf(result) ? 0 : 1)),
      errors: inertProblems(result.errors),
      warnings: inertProblems(result.warnings),
    })),
  };
}

/** What `--fix` has changed or, without it, the whole message that it would write. */
export function mendedText({ mended }: Result): string {
  if (!mended) return '';
  const { text, before, rules, remaining, isWritten } = mended;
  const rest = remaining.length > 0 ? `, but for ${formatList(remaining, 'and')}` : '';
  const title = isWritten ? `mended the message (${rules.join(', ')}):` : `the message, mended${rest}:`;
  const lines = isWritten ? changedLines(before.split(/\r?\n/), text.split('\n')) : text.split('\n');
  return escapeForLog([`✎   ${title}`, ...lines.map((line) => `    ${line}`.trimEnd()), ''].join('\n'));
}

/** A mend moves no line past another, so a line that is still to come on the other side marks where a change ends. */
function changedLines(before: readonly string[], after: readonly string[]): string[] {
  const lines: string[] = [];
  for (let [old, now] = [0, 0]; old < before.length || now < after.length;) {
    if (before[old] === after[now]) [old, now] = [old + 1, now + 1];
    else if (old < before.length && !after.includes(before[old] ?? '', now)) lines.push(`- ${before[old++]}`);
    else lines.push(`+ ${after[now++] || '(a blank line)'}`);
  }
  return lines;
}
