// Makes the final settings from the base settings, the config's `rules` and the release tool's settings.
// This is done once for a config, and all messages share the result.
import type { QualifiedConfig } from '@commitlint/types';
import { DEFAULT_SETTINGS, getErrorSummary, mergeOptions } from '@commitpact/core';
import type { Settings } from '@commitpact/core';
import { addReleaseModel } from '@commitpact/release';
import type { ReleaseModel } from '@commitpact/release';
import { KEYED_RULES, validateRuleOptions } from '@commitpact/rules';
import type { RuleEntries } from '../commitlint/parts.ts';
import { CONFIG_RULE, readBaseSettings } from './config-rule.ts';
import type { ConfigRuleFunction } from './config-rule.ts';

export interface ResolvedSettings {
  settings: Settings;
  /** The settings before `rules` was merged in. commitlint's parser was set up from these. */
  base: Settings;
  /** Maps the key of each rule with invalid options to the error message. The other rules can still run. */
  optionErrors: Partial<Record<string, string>>;
}

/** `base` is undefined if only the plugin is used. */
export function resolveSettings(
  base: Settings | undefined,
  entries: RuleEntries,
  releaseModel?: ReleaseModel,
): ResolvedSettings {
  const activeEntries = Object.fromEntries(Object.entries(entries).filter(([, entry]) => entry?.[0]));
  const { settings, optionErrors } = mergeRuleOptions(base ?? DEFAULT_SETTINGS, activeEntries);
  const [, when, types] = activeEntries['type-enum'] ?? [];
  const allowedTypes = when !== 'never' && Array.isArray(types) ? types : undefined;
  return {
    settings: {
      ...settings,
      version: addReleaseModel(settings.version, releaseModel),
      allowedTypes,
      hasCommand: base !== undefined,
    },
    base: base ?? DEFAULT_SETTINGS,
    optionErrors,
  };
}

/** Merges the options in `entries` over `base`. Invalid options are left out, and reported in `optionErrors`. */
export function mergeRuleOptions(base: Settings, entries: RuleEntries): Omit<ResolvedSettings, 'base'> {
  const validOptions: Record<string, unknown> = {};
  const optionErrors: ResolvedSettings['optionErrors'] = {};
  for (const rule of KEYED_RULES) {
    const options = entries[rule.name]?.[2];
    try {
      validateRuleOptions(rule, options);
      validOptions[rule.key] = options ?? {};
    } catch (error) {
      optionErrors[rule.key] = getErrorSummary(error);
    }
  }
  return { settings: mergeOptions(base, validOptions), optionErrors };
}

type RulesAndPlugins = Pick<QualifiedConfig, 'rules' | 'plugins'>;

export function findBaseSettings({ rules, plugins }: RulesAndPlugins): Settings | undefined {
  const [level, , value] = (rules as RuleEntries)[CONFIG_RULE] ?? [];
  const ruleFunction = Object.values(plugins)
    .map((plugin) => plugin.rules?.[CONFIG_RULE] as ConfigRuleFunction | undefined)
    .findLast((rule) => rule?.settings);
  return readBaseSettings(level ? value : undefined, ruleFunction);
}

/** Returns the settings of a loaded config, for a command that runs no rules. */
export const resolveConfigSettings = (config: RulesAndPlugins): ResolvedSettings =>
  resolveSettings(findBaseSettings(config), config.rules as RuleEntries);
