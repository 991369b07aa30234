import type { UserConfig } from '@commitlint/types';
import { checkConfigOptions, isCommitpactError } from '@commitpact/core';
import type { CommitpactOptions, ParserOptions } from '@commitpact/core';
import { currentInvocation } from '@commitpact/repo';
import { CONFIG_RULE, OPTION_KEYS, RULE_NAMES, mergeRuleOptions, plugin } from 'commitlint-plugin-commitpact';
import type { ConfigValue, Rule } from 'commitlint-plugin-commitpact';
import { builtInRulesOf, sparingIgnored } from './built-in-rules.ts';
import { layerOfCzConfig } from './cz-layer.ts';
import { readCzConfig } from './find-cz-config.ts';
import { ignoresOf } from './ignores.ts';
import { combineLayers } from './layers.ts';
import { createParser } from './parser-preset.ts';
import { currentHost } from './upstream.ts';
import type { Host, Rules, Upstream } from './upstream.ts';

export type Options = CommitpactOptions & UserConfig;

export function defineConfig(options: Options = {}): UserConfig {
  // commitlint's command prints a stack trace for whatever a config throws.
  return currentInvocation().mode === 'api' ? buildConfig(options, currentHost()) : configOrFault(options);
}

/** The config or, where it cannot be built, one whose only rule says why. */
export function configOrFault(options?: Options): UserConfig {
  try {
    return buildConfig(options, currentHost());
  } catch (error) {
    if (!isCommitpactError(error)) throw error;
    const value: ConfigValue = { fault: error.message };
    return { plugins: [plugin], rules: { [CONFIG_RULE]: [2, 'always', value] } };
  }
}

/** Without options, it is the config that others extend. */
export function buildConfig(given: Options | undefined, { cwd, upstream }: Host): UserConfig {
  const options = given === undefined ? {} : given;
  checkConfigOptions(options);
  const { types, scopes, header, ticket, version, skip, api, ignoreAuthors, ...own } = options;
  const cz = readCzConfig(cwd);
  const combined = combineLayers([
    ...(cz ? [layerOfCzConfig(cz)] : []),
    { options: { types, scopes, header, ticket, version, skip, api } },
  ]);
  const ownRules = (own.rules ?? {}) as Rules;
  const { settings: merged } = mergeRuleOptions(
    combined.settings,
    Object.fromEntries(OPTION_KEYS.map((key) => [key, ownRules[RULE_NAMES[key]]?.[2]])),
  );
  const { ignores, keys: ignoreKeys } = ignoresOf(given, merged, upstream);
  const settings = { ...merged, ignoreAuthors, ignores };

  const { parserPreset } = own;
  const givenOptions =
    typeof parserPreset === 'object' && 'parserOpts' in parserPreset ? parserPreset.parserOpts : undefined;
  const isMergeable =
    parserPreset === undefined || Object.getPrototypeOf(givenOptions ?? 0) === Object.prototype;
  const parser = createParser(
    settings,
    isMergeable ? (givenOptions as ParserOptions | undefined) : undefined,
  );
  const value: ConfigValue = {
    settings: isMergeable ? parser.settings : () => ({ ...settings, parser: 'unknown' }),
  };

  const extended = [own.extends ?? []].flat().filter((name) => name !== 'commitpact');
  return {
    prompt: upstream.conventional.prompt,
    ...own,
    // Through `extends`, config-conventional's rules come before the team's other configs instead of after.
    extends: extended.length > 0 ? ['commitpact', ...extended] : [],
    parserPreset: isMergeable ? parser.preset : parserPreset,
    plugins: pluginsOf(own.plugins, upstream),
    rules: {
      [CONFIG_RULE]: [2, 'always', value],
      ...(extended.length === 0 && upstream.conventional.rules),
      ...combined.rules,
      ...ownRules,
    },
    ...ignoreKeys,
  } as UserConfig;
}

/** commitlint 19 and 20 keep only the last inline plugin, so all become one. Named ones come after it. */
function pluginsOf(plugins: UserConfig['plugins'] = [], upstream: Upstream): unknown[] {
  const inline = plugins.flatMap((each) =>
    typeof each === 'string' ? [] : Object.entries(each.rules as Record<string, Rule>),
  );
  const rules = {
    ...builtInRulesOf(upstream),
    ...Object.fromEntries(inline.map(([name, rule]) => [name, sparingIgnored(rule)])),
  };
  return [{ rules: { ...rules, ...plugin.rules } }, ...plugins.filter((each) => typeof each === 'string')];
}
