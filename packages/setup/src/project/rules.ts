import { OWN_RULE_NAMES } from '@commitpact/linter';

/** Whether a resolved config names any rule of ours. */
export const usesCommitpact = (rules: object): boolean => OWN_RULE_NAMES.some((name) => name in rules);
