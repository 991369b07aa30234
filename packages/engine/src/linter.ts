import type { LintOptions, LintOutcome, QualifiedRules } from '@commitlint/types';
import { ignoresOfLoaded } from '@commitpact/config';
import {
  CommitpactError,
  DEFAULT_SETTINGS,
  causeOf,
  oversizeOf,
  reachOf,
  splitMessage,
} from '@commitpact/core';
import type { ParserOptions, Settings } from '@commitpact/core';
import type { Target } from '@commitpact/repo';
import {
  CONFIG_RULE,
  RULE_NAMES,
  emptyReport,
  isNobodysWork,
  mergeRuleOptions,
  notedOf,
  sessionOf,
} from 'commitlint-plugin-commitpact';
import type { Parsed, Report, Rule } from 'commitlint-plugin-commitpact';
import { loadConfig } from './load-config.ts';
import type { LoadOptions, Loaded } from './load-config.ts';
import { referenceTest, stallOf } from './references.ts';

export interface Verdict extends LintOutcome, Report {
  /** What commitlint's parser made of the message. Undefined for one that is ignored or empty. */
  parsed: Parsed | undefined;
}

export interface Linter extends Loaded {
  /** What our rules go by, with every layer of the config merged. */
  settings: Settings;
  /** Lints with every rule but those `off`. Give `commentMark` for text that is still to go through git's clean-up. */
  lint(text: string, target: Target, commentMark?: string, off?: readonly string[]): Promise<Verdict>;
}

/** A rule that only we add, and that runs first. It hands the rules their target, and takes their report. */
const HAND_OVER = 'commitpact-hand-over';

export async function loadLinter(options: LoadOptions): Promise<Linter> {
  const loaded = await loadConfig(options);
  if (Object.keys(loaded.config.rules).length === 0)
    throw new CommitpactError(
      `no commitlint config with rules was found from ${options.cwd}; run commitpact init, or name one with --config`,
    );
  return linterOf(loaded);
}

export function linterOf(loaded: Loaded): Linter {
  const { engine, config } = loaded;
  const { base = DEFAULT_SETTINGS, ...rest } = notedOf(config);
  const ignores = ignoresOfLoaded(config, base.ignores, engine.upstream);
  const noted = { ...rest, base: { ...base, ignores }, isComplete: true };
  const { settings, faults } = mergeRuleOptions(noted.base, noted.options);
  const [fault] = Object.values(faults);
  if (fault !== undefined) throw new CommitpactError(fault);

  const given = config.parserPreset?.parserOpts;
  const parserOpts = (typeof given === 'object' ? { ...given } : {}) as ParserOptions;
  const mayHaveReference = referenceTest(parserOpts);
  const withoutSearch = { ...parserOpts, issuePrefixes: undefined, referenceActions: undefined };
  const handOver: Rule = (parsed, _when, take) => ((take as (parsed: Parsed) => void)(parsed), [true]);
  // commitlint gathers the rules of all plugins anew for each message, so it gets only those in use.
  const inUse = Object.values(config.plugins)
    .flatMap(({ rules }) => Object.entries(rules ?? {}))
    .filter(([name]) => Object.hasOwn(config.rules, name));
  const lintOptions = {
    plugins: { all: { rules: { ...Object.fromEntries(inUse), [HAND_OVER]: handOver } } },
    ignores: [...ignores.own],
    defaultIgnores: false,
  } as LintOptions;

  const allRules: Record<string, unknown> = { [HAND_OVER]: undefined, ...config.rules };
  const changeRules: Record<string, unknown> = Object.fromEntries(
    Object.entries(allRules).filter(([name]) =>
      [HAND_OVER, CONFIG_RULE, RULE_NAMES.version, RULE_NAMES.api, RULE_NAMES.skip].includes(name),
    ),
  );

  async function lint(
    text: string,
    target: Target,
    commentMark?: string,
    off: readonly string[] = [],
  ): Promise<Verdict> {
    const report = emptyReport();
    const isSearched = mayHaveReference(text);
    const { header } = splitMessage(target.message ?? text);
    const tooLarge = oversizeOf(target.message ?? text);
    const reach = tooLarge ? 'all' : withoutStacks(() => reachOf(header, settings));
    const origin = target.commit ?? (await target.change().catch(() => undefined));
    const isIgnored = reach === 'none' || (origin !== undefined && isNobodysWork(origin, header, settings));
    const oversize = isIgnored ? undefined : (tooLarge ?? stallOf(target.message ?? text, isSearched));
    if (isIgnored || oversize || text.trim() === '') {
      const errors = oversize ? [{ level: 2, valid: false, name: 'message-size', message: oversize }] : [];
      return {
        ...report,
        valid: !oversize,
        errors,
        warnings: [],
        input: text.slice(0, 200),
        parsed: undefined,
      };
    }

    let parsed: Parsed | undefined;
    const take = (given: Parsed): void =>
      void Object.assign(sessionOf((parsed = given)), noted, { target, report });
    const rules = { ...(reach === 'change' ? changeRules : allRules) };
    for (const name of off) rules[name] = [0];
    rules[HAND_OVER] = [2, 'always', take];
    const parser = isSearched ? parserOpts : withoutSearch;
    const ownOptions = {
      ...lintOptions,
      parserOpts: commentMark === undefined ? parser : { ...parser, commentChar: commentMark },
    };
    try {
      return Object.assign(
        await engine.lint(text, rules as QualifiedRules, ownOptions as LintOptions),
        report,
        { parsed },
      );
    } catch (error) {
      throw new CommitpactError(
        `commitlint cannot run the config's rules: ${causeOf(error)} Mend the config; commitpact doctor may tell how`,
        { cause: error },
      );
    }
  }
  return { ...loaded, settings, lint };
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
