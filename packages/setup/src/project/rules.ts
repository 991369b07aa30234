import { OWN_RULE_NAMES } from '@commitpact/linter';

/** True if a resolved commitlint config has one of commitpact's rules. */
export const usesCommitpact = (rules: object): boolean => OWN_RULE_NAMES.some((name) => name in rules);
