// Works out the one message that a report suggests.
import { formatList } from '@commitpact/core';
import { RULE_NAMES } from '@commitpact/rules';
import { fixMessage } from './fix-message.ts';
import type { FixOptions, FixedMessage } from './fix-message.ts';
import type { Linter } from './linter.ts';
import { listFailures } from './run/result.ts';
import type { LintResult } from './run/result.ts';

/** `fixed` has only the corrections that are certain. `guessed` adds the uncertain ones, such as `feat` for `faet`. */
export async function findCorrections(
  linter: Linter,
  original: LintResult,
  options: Omit<FixOptions, 'mayGuess'> = {},
): Promise<{ fixed: FixedMessage | undefined; guessed: FixedMessage | undefined }> {
  const fixed = await fixMessage(linter, original, options);
  const latest = fixed?.result ?? original;
  const hasGuess = listFailures(latest).some(({ findings }) =>
    findings?.some(({ fix }) => fix?.isGuess !== undefined),
  );
  return {
    fixed,
    guessed: hasGuess ? await fixMessage(linter, latest, { ...options, mayGuess: true }) : undefined,
  };
}

/** Returns the note after "Suggested message" that names the rules which the suggestion still fails. */
export function describeRemainingRules(rules: readonly string[]): string {
  if (rules.length === 0) return '';
  if (rules.join() === RULE_NAMES.ticket) return ' (it still needs a ticket)';
  return ` (it still fails ${formatList(rules, 'and')})`;
}
