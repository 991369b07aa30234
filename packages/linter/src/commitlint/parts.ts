// The parts of commitlint that we use: its rules, its default ignores and config-conventional. Our commands use the
// copy in our bundle, because one file loads several times faster than commitlint's hundreds of modules.
import conventional from '@commitlint/config-conventional';
import isIgnored from '@commitlint/is-ignored';
import rules from '@commitlint/rules';
import { RecentCache } from '@commitpact/core';
import type { ParsedCommit, When } from '@commitpact/rules';
import { getCommitlintMajor } from './installed.ts';
import type { InstalledCommitlint } from './installed.ts';

/** The key `rules` of a commitlint config, such as `{ 'type-enum': [2, 'always', ['feat']] }`. */
export type RuleEntries = Record<string, readonly unknown[]>;

export type CommitlintOutcome = readonly [valid: boolean, message?: string];

/** A rule as commitlint calls it. */
export type CommitlintRule = (
  parsed: ParsedCommit,
  when?: When,
  value?: unknown,
) => CommitlintOutcome | Promise<CommitlintOutcome>;

/** One of commitlint's own rules. None of them is async. */
export type BuiltInRule = (parsed: ParsedCommit, when?: When, value?: unknown) => CommitlintOutcome;

export interface CommitlintParts {
  rules: Readonly<Record<string, BuiltInRule>>;
  isIgnored: (
    message: string,
    options?: { defaults?: boolean | undefined; ignores?: ((message: string) => boolean)[] | undefined },
  ) => boolean;
  conventional: { rules: RuleEntries; prompt?: object };
}

/** Loads the parts from the project's own commitlint. This is slow, unless that commitlint is the running program. */
export function loadInstalledParts(installed: InstalledCommitlint): CommitlintParts | undefined {
  try {
    return {
      rules: installed.load('@commitlint/lint', '@commitlint/rules'),
      isIgnored: installed.load('@commitlint/lint', '@commitlint/is-ignored'),
      conventional: loadConventional(installed),
    };
  } catch {
    // Some module loaders cannot require an ES module.
    return undefined;
  }
}

/**
 * Our bundled config-conventional 20 also suits commitlint 19. commitlint 21 comes with a newer version that has one
 * more rule, so we load that one.
 */
function loadConventional(installed: InstalledCommitlint | undefined): CommitlintParts['conventional'] {
  try {
    if (installed && installed.major >= 21) return installed.load('@commitlint/config-conventional');
  } catch {
    // Some module loaders cannot require an ES module.
  }
  return conventional;
}

const bundledPartsByVersion = new RecentCache<CommitlintParts>(4);

/** Returns the bundled parts, with the defaults and the wording of the project's version of commitlint. */
export function getBundledParts(installed: InstalledCommitlint | undefined): CommitlintParts {
  return bundledPartsByVersion.get(installed?.version ?? '', () => {
    const entries = Object.entries(rules as unknown as CommitlintParts['rules']).map(([name, rule]) => [
      name,
      name.endsWith('-case') && getCommitlintMajor(installed) < 21 ? listAllCasesInError(rule) : rule,
    ]);
    return {
      rules: Object.fromEntries(entries) as CommitlintParts['rules'],
      isIgnored,
      conventional: loadConventional(installed),
    };
  });
}

/**
 * Makes an error list all forbidden letter cases, as in commitlint 19 and 20. Our bundled rules come from commitlint
 * 21, which names only the case that it found.
 */
function listAllCasesInError(rule: BuiltInRule): BuiltInRule {
  return (parsed, when, value) => {
    const outcome = rule(parsed, when, value);
    if (outcome[0] || when !== 'never') return outcome;
    const cases = [(value as { cases?: unknown }).cases ?? value].flat() as (string | { case: string })[];
    const list = cases.map((entry) => (typeof entry === 'string' ? entry : entry.case)).join(', ');
    return [false, outcome[1]?.replace(/(?<= be ).*/, () => list) ?? ''];
  };
}
