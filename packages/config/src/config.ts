import type { RuleConfigCondition, RuleConfigSeverity, RulesConfig, UserConfig } from '@commitlint/types';
import * as adapter from '@commitpact/commitlint-adapter';
import type {
  ApiOptions,
  CommitpactOptions,
  SkipOptions,
  TicketOptions,
  VersionOptions,
} from '@commitpact/core/options';

export type * from '@commitpact/core/options';

type Level = RuleConfigSeverity | 0 | 1 | 2;

/** A rule's entry in `rules`. Its options are merged over those of `defineConfig` and `.cz-config.js`. */
export type RuleEntry<Options> = readonly [level: Level, when?: RuleConfigCondition, options?: Options];

export interface CommitpactRules {
  'header-pattern': RuleEntry<never>;
  'ticket-reference': RuleEntry<TicketOptions>;
  'version-bump-matches-type': RuleEntry<VersionOptions>;
  'skip-keyword': RuleEntry<SkipOptions>;
  'breaking-change-declared': RuleEntry<ApiOptions>;
  'commitpact-config': RuleEntry<Pick<CommitpactOptions, 'header' | 'ignoreAuthors'>>;
  'breaking-footer': RuleEntry<never>;
  'breaking-type-enum': RuleEntry<readonly string[]>;
}

type CommitlintKey =
  'extends' | 'formatter' | 'parserPreset' | 'ignores' | 'defaultIgnores' | 'plugins' | 'helpUrl' | 'prompt';

export interface Config extends CommitpactOptions, Pick<UserConfig, CommitlintKey> {
  rules?: Partial<CommitpactRules> & {
    [Name in keyof RulesConfig as string extends Name ? never : Name]?: RulesConfig[Name];
  } & Record<string, unknown>;
}

/** The config of `extends: ['commitpact']`, with your options and any of commitlint's own keys. */
export function defineConfig(options?: Config): UserConfig {
  return adapter.defineConfig(options as adapter.ConfigOptions);
}

/** Adds our rules to a config that you have. Its rules, parser, plugins and ignores stay in effect. */
export function withCommitpact<Yours extends object>(
  config: Yours,
  options?: Pick<Config, 'ticket' | 'version' | 'skip' | 'api' | 'ignoreAuthors' | 'rules'>,
): Yours {
  return adapter.withCommitpact(config as UserConfig, options as adapter.AddonOptions) as Yours;
}

/** What `extends: ['commitpact']` gives. An error thrown here would end the process that imports us, uncaught. */
const config: UserConfig = adapter.createShareableConfig((host) => adapter.buildConfig({}, host, 'extended'));
export default config;
