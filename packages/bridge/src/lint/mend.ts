// Mends a message one rule at a time, with the linter as the judge of each step.
import { once } from '@commitpact/core';
import { readNameHints } from '@commitpact/repo';
import type { LintTarget } from '@commitpact/repo';
import { MENDABLE_RULES, RULE_NAMES, isGitsOwn, meansTheSame, mendsFor } from '@commitpact/rules';
import type { Linter } from './linter.ts';
import type { Failure, Verdict } from './verdict.ts';

export interface Mended {
  text: string;
  /** The rules that have been settled. */
  rules: string[];
  /** What every rule says of `text`. */
  verdict: Verdict;
}

export interface MendOptions {
  commentMark?: string | undefined;
  /** The rules not to run, and the only ones to mend. */
  off?: readonly string[] | undefined;
  only?: readonly string[] | undefined;
}

const failuresOf = ({ errors, warnings }: Verdict): Failure[] => [...errors, ...warnings];
const has = (failures: readonly Failure[], rule: string): boolean =>
  failures.some(({ name }) => name === rule);

/** The message of `first` with what has one right answer mended. Undefined where there is no such fault. */
export async function mend(
  linter: Linter,
  first: Verdict,
  { commentMark, off = [], only = MENDABLE_RULES }: MendOptions = {},
): Promise<Mended | undefined> {
  if (!first.context || !only.some((rule) => has(failuresOf(first), rule))) return undefined;
  const given = first.context.target;
  const target: LintTarget = { ...given, change: once(() => given.change()) };
  const change = await target.change().catch(() => undefined);
  if (isGitsOwn(first.context.message.header) || (change?.parents.length ?? 0) > 1) return undefined;
  const lint = (text: string, skipped: readonly string[]): Promise<Verdict> =>
    linter.lint(text, { ...target, message: text }, commentMark, [...off, ...skipped]);
  const rules: string[] = [];
  // git would drop a line that has come to start with its mark.
  const commentsIn = (text: string): number => text.split(`\n${commentMark ?? '#'}`).length;

  async function step(
    before: Verdict,
    rule: string,
  ): Promise<{ text: string; verdict: Verdict } | undefined> {
    const { context } = before;
    const failure = failuresOf(before).find(({ name }) => name === rule);
    if (!context || !failure || rules.includes(rule)) return undefined;
    const [, when, value] = linter.config.rules[rule] ?? [];
    const fault = {
      ...{ ...context, ...context.facts, when, value },
      findings: failure.findings ?? [],
      failing: failuresOf(before).map(({ name }) => name),
      names: await readNameHints(['subject-case', RULE_NAMES.ticket].includes(rule) ? change : undefined),
    };
    let fallback;
    for (const text of mendsFor(rule, fault)) {
      if (commentsIn(text) > commentsIn(context.message.lines.map((line) => `\n${line}`).join(''))) continue;
      const verdict = await lint(text, [RULE_NAMES.version, RULE_NAMES.api]);
      const isSettled = ![...rules, rule].some((each) => has(failuresOf(verdict), each));
      if (!isSettled || !verdict.context || !meansTheSame(context, verdict.context)) continue;
      if (verdict.errors.every(({ name }) => has(before.errors, name))) return { text, verdict };
      // A header that parses at last may show further faults, but a warning is not worth an error.
      if (has(before.errors, rule)) fallback ??= { text, verdict };
    }
    return fallback;
  }

  let last: { text: string; verdict: Verdict } | undefined;
  for (let index = 0; index < only.length; index++) {
    const next = await step(last?.verdict ?? first, only[index] ?? '');
    if (!next) continue;
    rules.push(only[index] ?? '');
    [last, index] = [next, -1];
  }
  if (!last) return undefined;
  const verdict = await lint(last.text, []);
  // A type that could not be read before may call for a bump, but a message that passed must not come to fail.
  return first.valid && !verdict.valid ? undefined : { text: last.text, rules, verdict };
}
