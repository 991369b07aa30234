// `defineConfig`: a complete commitlint config with config-conventional's rules, our rules and our parser.
import type { UserConfig } from '@commitlint/types';
import type { CommitpactOptions, ParserOptions, Settings } from '@commitpact/core';
import {
  COMMITLINT_KEYS,
  CONFIG_RULE,
  HELP_COMMAND,
  convertOptions,
  readCzConfig,
  validateConfigOptions,
} from '@commitpact/linter';
import type { ConfigRuleValue, RuleEntries } from '@commitpact/linter';
import { createPlugins } from '../plugin/plugin.ts';
import { loadExtendedConfigs } from './extended-configs.ts';
import { buildForHost } from './host.ts';
import type { ConfigHost } from './host.ts';
import { planIgnores } from './ignores.ts';
import type { ConfigKind } from './ignores.ts';
import { createParserPreset } from './parser-preset.ts';

export type ConfigOptions = CommitpactOptions & UserConfig;

export const defineConfig = (options: ConfigOptions = {}): UserConfig =>
  buildForHost((host) => buildConfig(options, host));

export function buildConfig(
  options: ConfigOptions,
  { cwd, commitlint }: ConfigHost,
  kind: ConfigKind = 'defined',
): UserConfig {
  validateConfigOptions(options, 'defineConfig');
  const teamConfig: UserConfig = Object.fromEntries(
    Object.entries(options).filter(([key]) => COMMITLINT_KEYS.includes(key)),
  );
  const { base, rules } = convertOptions(readCzConfig(cwd), options, (teamConfig.rules ?? {}) as RuleEntries);
  const extendedConfigs = loadExtendedConfigs(teamConfig, cwd);
  const { ignores, configKeys } = planIgnores(kind, teamConfig, extendedConfigs, base, commitlint);
  const { parserPreset, getSettings } = chooseParser(teamConfig.parserPreset, { ...base, ignores });
  const configRuleValue: ConfigRuleValue = { settings: getSettings };

  const otherNames = [teamConfig.extends ?? []].flat().filter((name) => name !== 'commitpact');
  const extendsOthers = otherNames.length > 0;
  return {
    prompt: commitlint.conventional.prompt,
    ...(!extendsOthers && { helpUrl: HELP_COMMAND }),
    ...teamConfig,
    // Configs in the team's `extends` must be able to override config-conventional, but `rules` would win over them. So
    // in that case, config-conventional's rules come from `extends: ['commitpact']`, which is listed first.
    extends: extendsOthers ? ['commitpact', ...otherNames] : [],
    parserPreset,
    plugins: createPlugins(teamConfig, extendedConfigs, commitlint, getSettings),
    rules: {
      [CONFIG_RULE]: [2, 'always', configRuleValue],
      ...(!extendsOthers && commitlint.conventional.rules),
      ...rules,
      ...teamConfig.rules,
    },
    ...configKeys,
  } as UserConfig;
}

/**
 * If the team's preset has a plain `parserOpts` object, it is merged with our parser options. Any other preset (a name,
 * a function or a promise) replaces our parser.
 */
function chooseParser(
  teamPreset: UserConfig['parserPreset'],
  settings: Settings,
): { parserPreset: UserConfig['parserPreset']; getSettings: () => Settings } {
  if (teamPreset === undefined) return createParserPreset(settings, {});
  const { parserOpts } = Object(teamPreset) as { parserOpts?: ParserOptions };
  if (parserOpts && Object.getPrototypeOf(parserOpts) === Object.prototype)
    return createParserPreset(settings, parserOpts);
  const withUnknownParser: Settings = { ...settings, parser: 'unknown' };
  return { parserPreset: teamPreset, getSettings: () => withUnknownParser };
}
