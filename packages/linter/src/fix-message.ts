// Fixes a message one rule at a time. The rule's fixer proposes new messages, and the linter checks each of them.
import { once } from '@commitpact/core';
import { readNameHints } from '@commitpact/repo';
import type { Change, LintTarget } from '@commitpact/repo';
import { FIXERS, hasSameMeaning, isWrittenByGit, proposeFixes } from '@commitpact/rules';
import { CHANGE_RULES } from './linter.ts';
import type { Linter } from './linter.ts';
import { listFailures } from './run/result.ts';
import type { LintResult } from './run/result.ts';

export interface FixedMessage {
  text: string;
  /** The rules whose problems were fixed. */
  rules: string[];
  /** The result of all rules for `text`. */
  result: LintResult;
}

export interface FixOptions {
  commentMark?: string | undefined;
  /** Rules that are not run. */
  off?: readonly string[] | undefined;
  /** Fix only the problems of these rules. */
  only?: readonly string[] | undefined;
  /** Also apply uncertain fixes, such as `feat` for `faet`. Such a message may be suggested, but never written. */
  mayGuess?: boolean | undefined;
}

interface FixRun extends FixOptions {
  linter: Linter;
  change: Change | undefined;
  lint(text: string, disabledRules: readonly string[]): Promise<LintResult>;
}

const doesFail = (result: LintResult, rule: string): boolean =>
  listFailures(result).some(({ name }) => name === rule);
const hasError = ({ errors }: LintResult, rule: string): boolean => errors.some(({ name }) => name === rule);

/** `original` is the lint result of the message to fix. Returns undefined if nothing can be fixed. */
export async function fixMessage(
  linter: Linter,
  original: LintResult,
  options: FixOptions = {},
): Promise<FixedMessage | undefined> {
  const { commentMark, off = [], only = [...FIXERS.keys()] } = options;
  const { context } = original;
  if (!context || !only.some((rule) => doesFail(original, rule))) return undefined;
  const target: LintTarget = { ...context.target, change: once(() => context.target.change()) };
  const change = await target.change().catch(() => undefined);
  const isMerge = change !== undefined && change.parents.length > 1;
  if (isMerge || isWrittenByGit(context.message.header)) return undefined;
  const lint: FixRun['lint'] = (text, disabledRules) =>
    linter.lint(text, { ...target, message: text }, commentMark, [...off, ...disabledRules]);

  let current: FixedMessage = { text: '', rules: [], result: original };
  for (let index = 0; index < only.length; index++) {
    const fixed = await fixRule(only[index] ?? '', current, { ...options, linter, change, lint });
    if (!fixed) continue;
    current = fixed;
    // One fix can make an earlier one possible, so start again with the first rule.
    index = -1;
  }
  if (current.rules.length === 0) return undefined;

  // A fix can cause a new error. For example, once the type can be parsed, it may require a version bump. If the
  // original message passed and the fixed one fails, we drop the fix.
  const result = await lint(current.text, []);
  return original.valid && !result.valid ? undefined : { ...current, result };
}

/** Returns the best proposal that passes `rule`, still passes the rules fixed before, and has the same meaning. */
async function fixRule(rule: string, current: FixedMessage, run: FixRun): Promise<FixedMessage | undefined> {
  const { result: before } = current;
  const { context } = before;
  const failure = listFailures(before).find(({ name }) => name === rule);
  const fixer = FIXERS.get(rule);
  if (!context || !failure || !fixer || current.rules.includes(rule)) return undefined;

  const { message, settings, facts } = context;
  const { mayGuess = false, commentMark = '#' } = run;
  const { findings = [] } = failure;
  const [, when, value] = run.linter.config.rules[rule] ?? [];
  const nameHints = await readNameHints(fixer.needsNameHints ? run.change : undefined);
  const failingRules = listFailures(before).map(({ name }) => name);
  const input = {
    message,
    parsed: facts.parsed,
    settings,
    when,
    value,
    findings,
    failingRules,
    nameHints,
    mayGuess,
  };
  const mayChangeWords = mayGuess && findings.some(({ fix }) => fix?.isGuess);
  const countComments = (lines: readonly string[]): number =>
    lines.filter((line) => line.startsWith(commentMark)).length;

  const rules = [...current.rules, rule];
  let secondChoice: FixedMessage | undefined;
  for (const text of proposeFixes(fixer, input)) {
    // Skip a proposal that moves the comment mark to the start of a line, because git would drop that line.
    if (countComments(text.split('\n').slice(1)) > countComments(message.lines)) continue;
    const result = await run.lint(text, CHANGE_RULES);
    if (!result.context || rules.some((name) => doesFail(result, name))) continue;
    if (!mayChangeWords && !hasSameMeaning(context, result.context)) continue;
    if (result.errors.every(({ name }) => hasError(before, name))) return { text, rules, result };
    // This proposal has new errors, for example because other rules can read the header only after the fix. We accept
    // that as a second choice if it fixes an error, but not if it fixes only a warning.
    if (hasError(before, rule)) secondChoice ??= { text, rules, result };
  }
  return secondChoice;
}
