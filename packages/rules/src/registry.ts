// The lists that are derived from the rules' own declarations.
import { assertValid, option } from '@commitpact/core';
import type { BuiltInRuleKey, OptionSchema } from '@commitpact/core';
import { RULE_CATEGORIES } from './classify.ts';
import * as ruleExports from './rule-list.ts';
import type { Rule } from './rule.ts';

/** A rule that has a key in `defineConfig`. */
export type KeyedRule = Rule & { key: string; schema: OptionSchema<unknown> };

const getCategoryRank = ({ category }: Rule): number => RULE_CATEGORIES.indexOf(category);

export const RULES: readonly Rule[] = Object.values<Rule>(ruleExports).sort(
  (first, second) =>
    getCategoryRank(first) - getCategoryRank(second) || second.defaultLevel - first.defaultLevel,
);

export const KEYED_RULES: readonly KeyedRule[] = RULES.flatMap((rule) =>
  rule.key === undefined ? [] : [{ ...rule, key: rule.key, schema: rule.schema ?? option.object({}) }],
);

/** The name of the rule for each key of `defineConfig`: `RULE_NAMES.ticket` is `ticket-reference`. */
export const RULE_NAMES = Object.fromEntries(KEYED_RULES.map(({ key, name }) => [key, name])) as Readonly<
  Record<BuiltInRuleKey, string>
>;

/** Throws if `options`, the third item of the rule's entry in `rules`, does not match the rule's schema. */
export function validateRuleOptions({ name, schema }: KeyedRule, options: unknown): void {
  assertValid(schema, options ?? {}, 'commitlint config', `rules.${name}`);
}
