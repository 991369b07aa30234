import {
  CommitpactError,
  DEFAULT_SETTINGS,
  checkPlainOptions,
  getGrammar,
  matchHeader,
  memoize,
  createParserOptions,
} from '@commitpact/core';
import type { CommitpactOptions, ParsedFields, Settings } from '@commitpact/core';
import { OPTION_KEYS, RULE_NAMES, mergeRuleOptions } from '@commitpact/rules';
import type { Given, Merged } from '@commitpact/rules';

export const CONFIG_RULE = 'commitpact-config';

/** A function is the one thing that commitlint's merging leaves as it is. */
export interface Carrier {
  settings?: (() => Settings) | undefined;
}

/** The value of `commitpact-config`: ours, or the options of `defineConfig` that no other rule has a place for. */
export interface ConfigValue extends Carrier, Pick<CommitpactOptions, 'header' | 'ignoreAuthors'> {
  /** Why the config could not be built. */
  fault?: string;
}

const withPlainOptions = memoize((base: Settings) =>
  memoize((value: ConfigValue): Settings => {
    checkPlainOptions(value, CONFIG_RULE);
    return {
      ...base,
      ...value,
      ...(value.header !== undefined && { parser: 'grammar', isLayoutLate: true }),
    };
  }),
);

/** What the rules build on. `rule` is the code of `commitpact-config`. It throws if the config is at fault. */
export function baseOf(given: unknown, rule: Carrier | undefined): Settings | undefined {
  const value = given as ConfigValue | undefined;
  if (value?.fault !== undefined) throw new CommitpactError(value.fault);
  const base = (value?.settings ?? rule?.settings)?.();
  if (value === undefined || value.settings) return base;
  return withPlainOptions(base ?? DEFAULT_SETTINGS)(Object(value) as ConfigValue);
}

/** What the rules of a config tell each other of it. */
export interface Noted {
  /** What `defineConfig` and `.cz-config.js` have set. */
  base: Settings | undefined;
  options: Given;
  /** What `type-enum` allows, which a team may have set in `rules`. */
  listedTypes: readonly string[] | undefined;
}

interface Resolved {
  rules: Readonly<Record<string, readonly unknown[] | undefined>>;
  plugins: Readonly<Record<string, { rules?: Readonly<Record<string, unknown>> }>>;
}

export function notedOf({ rules, plugins }: Resolved): Noted {
  const carrier = Object.values(plugins).findLast(
    (plugin) => (plugin.rules?.[CONFIG_RULE] as Carrier | undefined)?.settings,
  );
  const valueOf = (name: string): unknown => (rules[name]?.[0] ? rules[name][2] : undefined);
  const types = rules['type-enum']?.[1] === 'never' ? undefined : valueOf('type-enum');
  return {
    base: baseOf(valueOf(CONFIG_RULE), carrier?.rules?.[CONFIG_RULE] as Carrier | undefined),
    options: Object.fromEntries(OPTION_KEYS.map((key) => [key, valueOf(RULE_NAMES[key])])),
    listedTypes: Array.isArray(types) ? types : undefined,
  };
}

/** The settings that the rules of a resolved commitlint config will go by. */
export function settingsOf(config: Resolved): Merged {
  const { base = DEFAULT_SETTINGS, options } = notedOf(config);
  return mergeRuleOptions(base, options);
}

const ownParserOf = memoize((settings: Settings) => createParserOptions(getGrammar(settings)));
const withUnknownParser = memoize((settings: Settings): Settings => ({ ...settings, parser: 'unknown' }));

/** A preset named later replaces ours without a trace, which shows only in what it parses. */
export function withActiveParser(base: Settings, header: string, parsed: ParsedFields): Settings {
  if (base.parser === 'unknown' || base.isLayoutLate) return base;
  const expected = matchHeader(header, base.parser === 'grammar' ? ownParserOf(base) : base.parser);
  return (expected?.type ?? null) === (parsed.type ?? null) ? base : withUnknownParser(base);
}
