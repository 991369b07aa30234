import lint from '@commitlint/lint';
import type { LintRuleOutcome } from '@commitlint/types';
import type { When } from '@commitpact/rules';
import { runnerOfStock } from '../config/built-in-rules.ts';
import type { Loaded } from '../load/load-config.ts';
import type { Runner } from '../run-rule.ts';
import { CONFIG_RULE } from '../settings.ts';
import { plugin } from '../stock/rule.ts';
import type { StockRule } from '../stock/rule.ts';
import { installedUpstream } from '../upstream.ts';

export interface ActiveRule {
  name: string;
  level: LintRuleOutcome['level'];
  when: When;
  value: unknown;
  run: Runner;
}

/** The rules that are on, each with its code. Throws commitlint's own errors for an entry that it would refuse. */
export async function activeRulesOf({ config, upstream, installed }: Loaded): Promise<ActiveRule[]> {
  const code: Record<string, StockRule> = { ...upstream.rules };
  for (const { rules = {} } of Object.values(config.plugins)) {
    Object.assign(code, rules);
    // The plugin of another release of ours would look for the commit on commitlint's command line.
    if (CONFIG_RULE in rules) Object.assign(code, plugin.rules);
  }
  // A later release of commitlint may have a rule that our copy lacks.
  const isWanting = Object.keys(config.rules).some((name) => !Object.hasOwn(code, name));
  const all = { ...(isWanting && installed && installedUpstream(installed)?.rules), ...code };

  const idle = Object.fromEntries(Object.keys(all).map((name) => [name, () => [true] as const]));
  await lint('check', config.rules, {
    plugins: { idle: { rules: idle } },
    defaultIgnores: false,
  });
  return Object.entries(config.rules).flatMap(([name, entry]) => {
    const [level, when, value] = entry as [ActiveRule['level'], When, unknown];
    const rule = all[name];
    // The config's own rule only carries settings, which are known by now.
    return level && rule && name !== CONFIG_RULE
      ? { name, level, when, value, run: runnerOfStock(rule) }
      : [];
  });
}
