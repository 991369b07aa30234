import type { UserConfig } from '@commitlint/types';
import type { Settings } from '@commitpact/core';
import { CONFIG_RULE } from '../settings.ts';
import { configRuleWith } from '../stock/config-rule.ts';
import { plugin } from '../stock/rule.ts';
import type { StockRule } from '../stock/rule.ts';
import type { Upstream } from '../upstream.ts';
import { builtInRulesOf, sparingIgnored } from './built-in-rules.ts';

/** commitlint 19 and 20 keep only the last inline plugin, so all become one. Named ones come after it. */
export function pluginsOf(
  own: UserConfig,
  extended: readonly UserConfig[] = [],
  upstream: Upstream,
  settings: () => Settings,
): unknown[] {
  const inline = [...extended, own]
    .flatMap(({ plugins = [] }) => plugins)
    .flatMap((each) =>
      typeof each === 'string' ? [] : Object.entries(each.rules as Record<string, StockRule>),
    )
    // A shared config may have been made by us, and then its rules are wrapped already.
    .map(([name, rule]) => [name, rule.run ? rule : sparingIgnored(name, rule)] as const);
  const rules = {
    ...builtInRulesOf(upstream),
    ...Object.fromEntries(inline),
    ...plugin.rules,
    [CONFIG_RULE]: configRuleWith(settings),
  };
  return [{ rules }, ...(own.plugins ?? []).filter((each) => typeof each === 'string')];
}
