import type { LintRuleOutcome } from '@commitlint/types';
import type { Finding } from '@commitpact/core';
import type { Context } from '../context.ts';
import type { Ruling } from '../run-rule.ts';
import type { ActiveRule } from './rule-set.ts';

/** A rule that has failed. `message` is made from the `findings`, which only our rules have. */
export interface Failure extends LintRuleOutcome {
  findings?: readonly Finding[] | undefined;
  /** Whether it failed for trouble with the config or with git, and not for the commit. */
  isTroubled?: boolean | undefined;
}

export interface Verdict {
  valid: boolean;
  errors: Failure[];
  warnings: Failure[];
  waived: { name: string; keyword: string; reason: string }[];
  unchecked: { name: string; message: string }[];
  /** The message as a report shows it. */
  input: string;
  /** The message as the rules saw it. Undefined for one that is ignored or empty. */
  context: Context | undefined;
}

export function verdictOf(
  input: string,
  context?: Context,
  rules: readonly Pick<ActiveRule, 'name' | 'level'>[] = [],
  rulings: readonly Ruling[] = [],
): Verdict {
  const verdict: Verdict = {
    valid: true,
    errors: [],
    warnings: [],
    waived: [],
    unchecked: [],
    input,
    context,
  };
  rules.forEach(({ name, level }, index) => {
    const { valid, message = '', findings, waiver, isTroubled } = rulings[index] as Ruling;
    if (waiver) verdict.waived.push({ name, keyword: waiver.keyword, reason: waiver.reason });
    if (findings)
      for (const { isUnchecked, found = '' } of findings)
        if (isUnchecked) verdict.unchecked.push({ name, message: found });
    if (!valid)
      verdict[Number(level) === 2 ? 'errors' : 'warnings'].push({
        level,
        valid,
        name,
        message,
        findings,
        isTroubled,
      });
  });
  verdict.valid = verdict.errors.length === 0;
  return verdict;
}
