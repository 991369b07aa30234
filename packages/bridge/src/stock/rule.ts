import { createTaskQueue, escapeControlCharacters } from '@commitpact/core';
import { RULES } from '@commitpact/rules';
import type { Parsed, Rule, When } from '@commitpact/rules';
import { runnerOf } from '../run-rule.ts';
import type { Ruling, Runner } from '../run-rule.ts';
import { CONFIG_RULE } from '../settings.ts';
import { configRuleWith } from './config-rule.ts';
import { sessionOf, withContext } from './session.ts';

export type Outcome = readonly [valid: boolean, message?: string];

/** A rule as commitlint calls it. Our own commands know the context, and call `run` where there is one. */
export interface StockRule {
  (parsed: Parsed, when?: When, value?: unknown): Outcome | Promise<Outcome>;
  run?: Runner;
}

export const VALID: Outcome = [true];
const noted = new Set<string>();

/** `run`, in the context that the rules of the message find together. `name` labels what it could not check. */
export function outcomeOf(
  name: string,
  run: Runner,
  parsed: Parsed,
  when: When = 'always',
  value?: unknown,
): Outcome | Promise<Outcome> {
  const shown = ({ valid, message, findings }: Ruling): Outcome => {
    // commitlint's report has no place for these.
    for (const { isUnchecked, found = '' } of findings ?? [])
      if (isUnchecked && noted.size < noted.add(found).size)
        console.error(`⚠   not checked: ${escapeControlCharacters(found)} [${name}]`);
    return valid ? VALID : [false, message];
  };
  return withContext(parsed, (context) => {
    const ruling = run(context, when, value);
    return ruling instanceof Promise ? ruling.then(shown) : shown(ruling);
  });
}

/** commitlint starts all the messages of a range at once, so the rules that read trees take turns. */
const inTurn = createTaskQueue();

function stockRuleOf(rule: Rule): StockRule {
  const run = runnerOf(rule);
  const queued: Runner = rule.judges === 'change' ? (...given) => inTurn(async () => run(...given)) : run;
  const stock: StockRule = (parsed, when, value) => {
    if (rule.key) sessionOf(parsed).options[rule.key] = value;
    return outcomeOf(rule.name, queued, parsed, when, value);
  };
  return Object.assign(stock, { run });
}

export const plugin: { rules: Record<string, StockRule> } = {
  rules: {
    [CONFIG_RULE]: configRuleWith(undefined),
    ...Object.fromEntries(RULES.map((rule) => [rule.name, stockRuleOf(rule)])),
  },
};
