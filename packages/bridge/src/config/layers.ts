import { DEFAULT_SETTINGS, mergeOptions } from '@commitpact/core';
import type { RuleOptions, Settings } from '@commitpact/core';
import { OPTION_KEYS, RULE_NAMES, mergeRuleOptions } from '@commitpact/rules';
import type { Rules } from '../upstream.ts';
import { layerOfCzConfig } from './cz-layer.ts';
import type { Layer } from './cz-layer.ts';
import { readCzConfig } from './find-cz-config.ts';

export interface Combined {
  settings: Settings;
  /** What we add to config-conventional, or change in it. */
  rules: Rules;
}

/** `.cz-config.js`, then `options`. The settings also have the options that `rules` gives. */
export function combineWithCz(options: Layer['options'], rules: Rules, cwd: string): Combined {
  const cz = readCzConfig(cwd);
  const combined = combineLayers([...(cz ? [layerOfCzConfig(cz)] : []), { options }]);
  const given = Object.fromEntries(OPTION_KEYS.map((key) => [key, rules[RULE_NAMES[key]]?.[2]]));
  const { settings } = mergeRuleOptions(combined.settings, given);
  return { rules: combined.rules, settings: { ...settings, ignoreAuthors: options.ignoreAuthors } };
}

/** Later layers win. */
function combineLayers(layers: readonly Layer[]): Combined {
  let settings: Settings = { ...DEFAULT_SETTINGS, parser: 'grammar' };
  const isOn: Record<keyof RuleOptions, boolean> = { ticket: true, version: true, skip: true, api: false };
  for (const { options, settings: own } of layers) {
    settings = mergeOptions({ ...settings, ...own, ...headerSettingsOf(options) }, ruleOptionsOf(options));
    for (const key of OPTION_KEYS) if (options[key] !== undefined) isOn[key] = options[key] !== false;
  }
  const { types, scopes } = settings;
  return {
    settings,
    rules: {
      'type-empty': [0],
      'subject-empty': [0],
      // A team's list is the last word on how its types are written.
      ...(types && { 'type-enum': [2, 'always', types], 'type-case': [0] }),
      ...(scopes?.all.length && { 'scope-enum': [2, 'always', scopes.all] }),
      'header-pattern': [2, 'always'],
      'breaking-footer': [1, 'always'],
      ...Object.fromEntries(
        OPTION_KEYS.map((key) => [RULE_NAMES[key], [isOn[key] ? 2 : 0, 'always', settings[key]]]),
      ),
      ...Object.fromEntries(layers.flatMap(({ rules = {} }) => Object.entries(rules))),
    },
  };
}

function headerSettingsOf({ header, types, scopes }: Layer['options']): Partial<Settings> {
  const entries = types?.map((type) => (typeof type === 'string' ? { value: type } : type));
  return {
    ...(header !== undefined && { header }),
    ...(entries && {
      types: entries.map(({ value }) => value),
      typeLabels: Object.fromEntries(
        entries.flatMap(({ value, name }) => (name === undefined ? [] : [[value, name]])),
      ),
    }),
    ...(scopes && { scopes: { all: scopes, general: scopes, byType: {} } }),
  };
}

function ruleOptionsOf(options: Layer['options']): Partial<RuleOptions> {
  return Object.fromEntries(
    OPTION_KEYS.filter((key) => typeof options[key] === 'object').map((key) => [key, options[key]]),
  );
}
