export { commitWithPrompt } from './commit.ts';
export { describeRuleSet } from './form/rule-set.ts';
