// Reads the facts that a rule asks for, lets it judge, and applies waivers and ignores.
import { isCommitpactError, escapeControlCharacters, textOf } from '@commitpact/core';
import type { Finding, SkipRequest } from '@commitpact/core';
import { createFactReader } from '@commitpact/repo';
import type { FactName, Facts, Options, Rule, When } from '@commitpact/rules';
import type { Context } from './context.ts';
import { hasIgnoredMessage, isFreeOfForm, isIgnored } from './spared.ts';

/** What came of running any rule on a message. */
export interface Ruling {
  valid: boolean;
  message?: string | undefined;
  /** Only our rules have them. */
  findings?: readonly Finding[];
  waiver?: SkipRequest;
  /** Whether it failed for trouble with the config or with git, and not for the commit. */
  isTroubled?: boolean;
}

/** It waits only where it must: in a long range, every promise that is still open costs memory. */
export type Runner = (context: Context, when: When, value: unknown) => Ruling | Promise<Ruling>;

export const PASSED: Ruling = { valid: true };

const failed = (text: string): Ruling => ({ valid: false, message: escapeControlCharacters(text) });
const isFault = ({ isUnchecked }: Finding): boolean => !isUnchecked;

function troubled(error: unknown): Ruling {
  if (!isCommitpactError(error)) throw error;
  return { ...failed(error.message), isTroubled: true };
}

export function runnerOf(rule: Rule): Runner {
  return (context, when, value) => {
    const { message, facts, settings, listedTypes, hasCommand } = context;
    const optionFault = rule.key && context.faults[rule.key];
    if (optionFault) return { ...failed(optionFault), isTroubled: true };
    if (context.oversize) return failed(context.oversize);
    const waiver = facts.keywords.requests.find(({ topic }) => topic === rule.key);
    if (waiver) return { valid: true, waiver };

    const options = { settings, when, value, listedTypes, hasCommand };
    try {
      const names = rule.reads?.(message, facts, options) ?? [];
      if (names.length === 0 && rule.judge(message, facts, options).length === 0) return PASSED;
      return readAndJudge(rule, context, options, names).catch(troubled);
    } catch (error) {
      return troubled(error);
    }
  };
}

async function readAndJudge(
  { judge, judges, explainedBy = [] }: Rule,
  context: Context,
  options: Options,
  names: readonly FactName[],
): Promise<Ruling> {
  // A commit that is passed over must not answer for its branch, so the rules on the change ask first.
  if (judges === 'change' && (await isIgnored(context))) return PASSED;
  const reader = createFactReader(context.target, context.message, context.settings, options.when);
  const facts: Facts = { ...context.facts };
  const judgeWith = async (more: readonly FactName[]): Promise<Finding[]> => {
    for (const name of more) (facts as Record<FactName, unknown>)[name] = await reader[name]();
    return judge(context.message, facts, options);
  };
  const first = await judgeWith(names);
  if (!first.some(isFault)) return first.length === 0 ? PASSED : { valid: true, findings: first };
  const isSpared = judges === 'form' ? isFreeOfForm : judges === 'message' ? hasIgnoredMessage : isIgnored;
  if (await isSpared(context)) return PASSED;
  const findings = await judgeWith(explainedBy);
  return { ...failed(textOf(findings.filter(isFault))), findings };
}
