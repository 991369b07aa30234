// What the JSON Schema is made from. The build bundles this file before it runs it, because Node 20 cannot run TypeScript.
import { option } from '../../packages/core/src/schemas.ts';
import { CONFIG_RULE_OPTIONS } from '../../packages/linter/src/settings/config-rule.ts';

export { KEYED_RULES } from '../../packages/rules/src/registry.ts';
export const CONFIG_RULE_SCHEMA = option.object(CONFIG_RULE_OPTIONS);
