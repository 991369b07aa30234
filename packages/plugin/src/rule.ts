import { isCommitpactError, keywordsOf, printable, waiverHint } from '@commitpact/core';
import type { RuleOptions, SkipTopic } from '@commitpact/core';
import { sessionOf, withContext } from './session.ts';
import type { Context, Parsed } from './session.ts';
import { hasIgnoredMessage, isFreeOfForm, isIgnored } from './spared.ts';
import { inTurn } from './turns.ts';

export type When = 'always' | 'never';
export type Outcome = readonly [valid: boolean, message?: string];
export type Rule = (parsed: Parsed, when?: When, value?: unknown) => Outcome | Promise<Outcome>;

export interface RuleDefinition {
  name: string;
  /** Its key in `defineConfig`, if it has options there. A key that is a skip topic can be waived. */
  key?: keyof RuleOptions;
  /** Whether it is about the form of a message, of which a release commit is free. */
  judgesForm?: boolean;
  /** What is wrong with the commit, or undefined. It throws for trouble with the config or with git. */
  judge: (context: Context, when: When, value: unknown) => string | undefined | Promise<string | undefined>;
}

export function toRule(definition: RuleDefinition): Rule {
  const { key } = definition;
  return (parsed, when = 'always', value) => {
    if (key) sessionOf(parsed).options[key] = value;
    return withContext(parsed, (context) => outcomeOf(definition, context, when, value));
  };
}

const PASSED: Outcome = [true];
const outcomeOfFault = (fault: string | undefined): Outcome =>
  fault === undefined ? PASSED : [false, printable(fault)];

/** It waits only where the rule does: in a long range, every promise that is still open costs memory. */
function outcomeOf(
  { name, key, judge, judgesForm }: RuleDefinition,
  context: Context,
  when: When,
  value: unknown,
): Outcome | Promise<Outcome> {
  const trouble = (message: string): Outcome => {
    context.report?.troubled.push(name);
    return outcomeOfFault(message);
  };
  const optionFault = key && context.faults[key];
  if (optionFault) return trouble(optionFault);
  if (context.oversize) return [false, context.oversize];

  const waiver = context.scan.waivers.find(({ topic }) => topic === key);
  if (waiver) {
    context.report?.waived.push({ name, keyword: waiver.keyword, reason: waiver.reason });
    return PASSED;
  }
  const caught = (error: unknown): Outcome => {
    if (isCommitpactError(error)) return trouble(error.message);
    throw error;
  };
  try {
    // A commit that is passed over must not answer for its branch, so these rules ask first.
    if (key === 'version' || key === 'api')
      return inTurn(async () => ((await isIgnored(context)) ? undefined : judge(context, when, value))).then(
        outcomeOfFault,
        caught,
      );
    const isSpared = judgesForm ? isFreeOfForm : key === 'skip' ? isIgnored : hasIgnoredMessage;
    const unlessSpared = async (fault: string | undefined): Promise<Outcome> =>
      fault === undefined || (await isSpared(context)) ? PASSED : outcomeOfFault(fault);
    const fault = judge(context, when, value);
    return fault === undefined ? PASSED : Promise.resolve(fault).then(unlessSpared, caught);
  } catch (error) {
    return caught(error);
  }
}

/** The way out that ends an error: `or add [skip version]`. */
export function orWaive({ message, settings }: Context, topic: SkipTopic): string {
  return `or ${waiverHint(message, keywordsOf(settings.skip)[topic])}`;
}

const noted = new Set<string>();

/** Says what a rule could not check. Under stock commitlint, that can only go to standard error. */
export function noteUnchecked({ report }: Context, name: string, message: string): void {
  if (report) report.unchecked.push({ name, message });
  else if (noted.size < noted.add(message).size)
    console.error(`⚠   not checked: ${printable(message)} [${name}]`);
}
