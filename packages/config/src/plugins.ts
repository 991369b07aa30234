import type { UserConfig } from '@commitlint/types';
import type { Settings } from '@commitpact/core';
import { CONFIG_RULE, configRuleWith, plugin } from 'commitlint-plugin-commitpact';
import type { Rule } from 'commitlint-plugin-commitpact';
import { builtInRulesOf, sparingIgnored } from './built-in-rules.ts';
import type { Upstream } from './upstream.ts';

/** commitlint 19 and 20 keep only the last inline plugin, so all become one. Named ones come after it. */
export function pluginsOf(
  own: UserConfig,
  extended: readonly UserConfig[] = [],
  upstream: Upstream,
  settings: () => Settings,
): unknown[] {
  const inline = [...extended, own]
    .flatMap(({ plugins = [] }) => plugins)
    // A shared config may have been made by us, and then its copies of commitlint's rules are wrapped already.
    .flatMap((each) => (typeof each === 'string' ? [] : Object.entries(each.rules as Record<string, Rule>)))
    .map(
      ([name, rule]) =>
        [name, rule === builtInRulesOf(upstream)[name] ? rule : sparingIgnored(rule)] as const,
    );
  const rules = {
    ...builtInRulesOf(upstream),
    ...Object.fromEntries(inline),
    ...plugin.rules,
    [CONFIG_RULE]: configRuleWith(settings),
  };
  return [{ rules }, ...(own.plugins ?? []).filter((each) => typeof each === 'string')];
}
