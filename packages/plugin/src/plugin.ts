import { toRule } from './rule.ts';
import type { Rule } from './rule.ts';
import { breakingChangeDeclared } from './rules/breaking-change-declared.ts';
import { breakingFooter } from './rules/breaking-footer.ts';
import { breakingTypeEnum } from './rules/breaking-type-enum.ts';
import { commitpactConfig } from './rules/commitpact-config.ts';
import { headerPattern } from './rules/header-pattern.ts';
import { skipKeyword } from './rules/skip-keyword.ts';
import { ticketReference } from './rules/ticket-reference.ts';
import { versionBumpMatchesType } from './rules/version-bump-matches-type.ts';
import { CONFIG_RULE } from './settings.ts';

const DEFINITIONS = [
  breakingFooter,
  headerPattern,
  ticketReference,
  versionBumpMatchesType,
  skipKeyword,
  breakingChangeDeclared,
  breakingTypeEnum,
];

export const rules: Record<string, Rule> = {
  [CONFIG_RULE]: commitpactConfig,
  ...Object.fromEntries(DEFINITIONS.map((definition) => [definition.name, toRule(definition)])),
};

export default { rules };
