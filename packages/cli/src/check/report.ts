import fs from 'node:fs';
import type { Linter } from '@commitpact/linter';
import { getErrorSummary, escapeForLog } from '@commitpact/core';
import { FORMATS } from './flags.ts';
import type { CheckFlags } from './flags.ts';
import { formatAnnotations, formatJobSummary } from './format-github.ts';
import { formatJson } from './format-json.ts';
import { formatJunit } from './format-junit.ts';
import { formatText } from './format-text.ts';
import type { Work } from './items.ts';
import type { Result } from './results.ts';
import { summarize, summaryLines } from './summary.ts';

/** What goes to standard output. */
export async function reportOf(
  linter: Linter,
  work: Work,
  results: readonly Result[],
  flags: CheckFlags & { cwd: string },
): Promise<string> {
  const { format = 'text', cwd, color = true, verbose = false } = flags;
  const summary = summarize(results, work);
  if (format === 'github') writeJobSummary(formatJobSummary(results, summary));
  if (flags.quiet) return '';
  if (format === 'json') return formatJson(results, work);
  if (format === 'junit') return formatJunit(results, summary);

  const formatter = FORMATS.includes(format) ? undefined : format;
  const helpUrl = flags['help-url']?.trim() || linter.config.helpUrl;
  const options = { cwd, color, verbose, helpUrl, formatter, legacyOutput: flags['legacy-output'] };
  const text = await formatText(linter, results, options);
  const isEmptyPush = flags['pre-push'] && work.size === 0;
  const closing = summaryLines(work.isRange ? summary : { ...summary, waived: [] })
    .slice(work.isRange ? 0 : 1)
    .map(escapeForLog);
  // A module's output may be meant for a program.
  if (formatter !== undefined) for (const line of closing) console.error(line);
  // GitHub shows ten annotations of a step, and so the log has the whole report too.
  const annotations = format === 'github' ? formatAnnotations(results) : [];
  return [text, ...annotations, ...(formatter !== undefined || isEmptyPush ? [] : closing)]
    .filter(Boolean)
    .join('\n');
}

/** A container may inherit the variable without the file, and the verdict must not hang on that. */
function writeJobSummary(text: string): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  try {
    if (file) fs.appendFileSync(file, text);
  } catch (error) {
    console.error(escapeForLog(`commitpact: the job summary was not written: ${getErrorSummary(error)}`));
  }
}
