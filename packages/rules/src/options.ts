import { getErrorSummary, checkRuleOptions, memoize, mergeOptions } from '@commitpact/core';
import type { RuleOptions, Settings } from '@commitpact/core';

/** The rule of each key in `defineConfig`. */
export const RULE_NAMES = {
  ticket: 'ticket-reference',
  version: 'version-bump-matches-type',
  skip: 'skip-keyword',
  api: 'breaking-change-declared',
} as const;

type Key = keyof RuleOptions;
export type Given = Partial<Record<Key, unknown>>;
export const OPTION_KEYS = Object.keys(RULE_NAMES) as Key[];

export interface Merged {
  settings: Settings;
  /** A rule whose options are wrong fails with this, while the others go on without them. */
  faults: Partial<Record<Key, string>>;
}

/** Every message of a range brings the same options, so the last result is kept. */
const lastMergeOf = memoize<Settings, { given?: Given; merged?: Merged }>(() => ({}));

export function mergeRuleOptions(base: Settings, given: Given): Merged {
  const last = lastMergeOf(base);
  if (last.merged && OPTION_KEYS.every((key) => last.given?.[key] === given[key])) return last.merged;
  const faults: Merged['faults'] = {};
  const valid = OPTION_KEYS.flatMap((key) => {
    try {
      return [[key, checkRuleOptions(key, given[key], RULE_NAMES[key])] as const];
    } catch (error) {
      faults[key] = getErrorSummary(error);
      return [];
    }
  });
  last.given = given;
  return (last.merged = { settings: mergeOptions(base, Object.fromEntries(valid)), faults });
}
