import {
  CommitpactError,
  DEFAULT_SETTINGS,
  getErrorSummary,
  getHeader,
  once,
  findSizeProblem,
  reachOf,
} from '@commitpact/core';
import type { ParserOptions, Settings } from '@commitpact/core';
import type { LintTarget } from '@commitpact/repo';
import { RULE_NAMES, mergeRuleOptions } from '@commitpact/rules';
import { ignoresOfLoaded } from '../config/ignores.ts';
import { createContext } from '../context.ts';
import { loadWithDefault } from '../load/load-config.ts';
import type { LoadOptions, Loaded } from '../load/load-config.ts';
import { notedOf } from '../settings.ts';
import { isNobodysWork } from '../spared.ts';
import { hasOlderParser, parserWith } from './parser.ts';
import { referenceTest, stallOf } from './references.ts';
import { activeRulesOf } from './rule-set.ts';
import { verdictOf } from './verdict.ts';
import type { Verdict } from './verdict.ts';

export interface Linter extends Loaded {
  /** What our rules go by, with every layer of the config merged. */
  settings: Settings;
  /** Lints with every rule but those `off`. Give `commentMark` for text that is still to go through git's clean-up. */
  lint(text: string, target: LintTarget, commentMark?: string, off?: readonly string[]): Promise<Verdict>;
}

export const RULES_ON_THE_CHANGE: readonly string[] = [RULE_NAMES.version, RULE_NAMES.api, RULE_NAMES.skip];

export async function loadLinter(options: LoadOptions): Promise<Linter> {
  const loaded = await loadWithDefault(options);
  if (Object.keys(loaded.config.rules).length === 0)
    throw new CommitpactError(
      `no commitlint config with rules was found from ${options.cwd}; run commitpact init, or name one with --config`,
    );
  return linterOf(loaded);
}

export function linterOf(loaded: Loaded): Linter {
  const { upstream, config } = loaded;
  const { base = DEFAULT_SETTINGS, ...rest } = notedOf(config);
  const ignores = ignoresOfLoaded(config, base.ignores, upstream);
  const noted = { ...rest, base: { ...base, ignores } };
  const { settings, faults } = mergeRuleOptions(noted.base, noted.options);
  const [fault] = Object.values(faults);
  if (fault !== undefined) throw new CommitpactError(fault);

  const given = config.parserPreset?.parserOpts;
  const parserOpts = (typeof given === 'object' ? { ...given } : {}) as ParserOptions;
  const mayHaveReference = referenceTest(parserOpts);
  const isOlder = hasOlderParser(loaded.installed);
  const withSearch = parserWith(parserOpts, isOlder);
  const withoutSearch = parserWith(
    { ...parserOpts, issuePrefixes: undefined, referenceActions: undefined },
    isOlder,
  );
  const activeRules = once(() => activeRulesOf(loaded));
  const ownIgnores = { defaults: false, ignores: [...ignores.own] };

  async function lint(
    text: string,
    target: LintTarget,
    commentMark?: string,
    off?: readonly string[],
  ): Promise<Verdict> {
    const isSearched = mayHaveReference(text);
    const header = getHeader(target.message ?? text);
    const tooLarge = findSizeProblem(target.message ?? text);
    const reach = tooLarge ? 'all' : withoutStacks(() => reachOf(header, settings));
    const origin = target.commit ?? (await target.change().catch(() => undefined));
    if (reach === 'none' || (origin && isNobodysWork(origin, header, settings))) return verdictOf(header);
    const message = tooLarge ?? stallOf(target.message ?? text, isSearched);
    if (message)
      return verdictOf(
        text.slice(0, 200),
        undefined,
        [{ name: 'message-size', level: 2 }],
        [{ valid: false, message }],
      );

    try {
      if (text.trim() === '' || upstream.isIgnored(text.trimEnd(), ownIgnores)) return verdictOf(header);
      const parsed = await (isSearched ? withSearch : withoutSearch)(text, commentMark);
      const input = [parsed.header, parsed.body, parsed.footer].filter(Boolean).join('\n\n');
      if (input === '') return verdictOf(header);

      const context = createContext(parsed, text, target, noted);
      let rules = await activeRules();
      if (reach === 'change') rules = rules.filter(({ name }) => RULES_ON_THE_CHANGE.includes(name));
      if (off) rules = rules.filter(({ name }) => !off.includes(name));
      const rulings = rules.map(({ run, when, value }) => run(context, when, value));
      return verdictOf(input, context, rules, await settled(rulings));
    } catch (error) {
      throw new CommitpactError(
        `commitlint cannot run the config's rules: ${getErrorSummary(error)} Mend the config; commitpact doctor may tell how`,
        { cause: error },
      );
    }
  }
  return { ...loaded, settings, lint };
}

/** `Promise.all`, without a promise for each of the many values that are there already. */
async function settled<Value>(values: (Value | Promise<Value>)[]): Promise<Value[]> {
  const waiting: Promise<unknown>[] = [];
  values.forEach((value, index) => {
    if (value instanceof Promise) waiting.push(value.then((done: Value) => (values[index] = done)));
  });
  await Promise.all(waiting);
  return values as Value[];
}

/** To see that a header is no version, commitlint has semver throw, and a stack for each commit adds up. */
function withoutStacks<Result>(start: () => Result): Result {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 0;
  try {
    return start();
  } finally {
    Error.stackTraceLimit = limit;
  }
}
