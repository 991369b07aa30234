// Tries the chosen options on the recent history, and plans the config.
// A rule that the history often breaks starts as a warning, so that the team can continue to commit.
import type { Linter } from '@commitpact/linter';
import { formatCount } from '@commitpact/core';
import { RULE_NAMES } from '@commitpact/rules';
import { tryApiRule } from '../audit/api.ts';
import type { ApiTrial } from '../audit/api.ts';
import { createDraftLinter, toConfigOptions, tryOptions } from '../audit/infer.ts';
import type { InferenceResult, OptionsTrial, InferenceContext } from '../audit/infer.ts';
import type { ProgressCallback } from '../audit/replay.ts';
import type { SampledCommit } from '../audit/history.ts';
import type { TeamConfig } from '../audit/context.ts';
import { planFullCheckout } from './plan-checkout.ts';
import { planConfig } from './plan-config.ts';
import { planMigration } from './plan-migration.ts';
import type { InitPlan } from './plan.ts';
import type { InitChoices } from './propose.ts';

export interface HistoryAnalysis {
  /** What is known about the project apart from its history. */
  context: InferenceContext;
  /** The conventions that were inferred from the history. */
  inferred: InferenceResult;
  history: readonly SampledCommit[];
}

interface CurrentLintSetup {
  config: TeamConfig | undefined;
  /** True if a hook, a script or a CI job names the config file. */
  isConfigNameInUse: boolean;
  /** True if the hook passes `--strict`, so that a warning also rejects the commit. */
  isHookStrict: boolean;
}

interface PlannedRules {
  /** A linter that uses the new config. */
  linter: Linter;
  /** Tells the user what the new config would do with the recent commits. */
  summary: string | undefined;
}

interface OftenBrokenRule {
  name: string;
  brokenCount: number;
  commitCount: number;
}

/** The results of the chosen options on the recent commits. */
interface HistoryResults extends OptionsTrial {
  /** Undefined if the API rule is off. */
  api: ApiTrial | undefined;
}

export async function planRules(
  plan: InitPlan,
  analysis: HistoryAnalysis,
  setup: CurrentLintSetup,
  choices: Partial<InitChoices>,
  progress: ProgressCallback,
): Promise<PlannedRules> {
  const { context, inferred, history } = analysis;
  const trial = await tryOptions(context, toConfigOptions(choices), inferred, history, progress);
  const api = choices.api ? await tryApiRule(inferred.commits, trial.linter.settings, progress) : undefined;
  const results = { ...trial, api };
  const warningEntries = listOftenBrokenRules(results).map(
    ({ name }) => [name, createWarningEntry(trial.linter, name)] as const,
  );
  const options = {
    ...toConfigOptions(choices),
    ...(api && { api: true }),
    ...(warningEntries.length > 0 && { rules: Object.fromEntries(warningEntries) as object }),
  };

  const { config } = setup;
  if (config?.draft) plan.write(config.file, config.draft, 'extends the same configs as your hook');
  planFullCheckout(plan);
  if (config) await planMigration(plan, config.file, options, setup.isConfigNameInUse);
  else planConfig(plan, options);
  return {
    linter: await createDraftLinter(context, options),
    summary: trial.replayed.length === 0 ? undefined : summariseResults(results, analysis, setup),
  };
}

function listOftenBrokenRules({ warnings, replayed, api }: HistoryResults): OftenBrokenRule[] {
  const rules = [...warnings].map(([name, brokenCount]) => ({
    name,
    brokenCount,
    commitCount: replayed.length,
  }));
  if (api && !api.isFollowed)
    rules.push({ name: RULE_NAMES.api, brokenCount: api.undeclared.length, commitCount: api.triedCount });
  return rules;
}

/** The rule's entry with level 1, such as `[1, 'always', 100]`. */
function createWarningEntry(linter: Linter, name: string): unknown[] {
  const [, condition = 'always', value] = (linter.config.rules[name] ?? []) as readonly unknown[];
  // commitpact's own rules get their options from a key such as `ticket`, so the entry does not repeat them.
  const hasOwnKey = Object.values<string>(RULE_NAMES).includes(name);
  return value === undefined || hasOwnKey ? [1, condition] : [1, condition, value];
}

function summariseResults(
  results: HistoryResults,
  analysis: HistoryAnalysis,
  setup: CurrentLintSetup,
): string {
  const lines = listOftenBrokenRules(results).map(
    ({ name, brokenCount, commitCount }) =>
      `⚠ ${name} starts as a warning, because ${brokenCount} of the last ${commitCount} commits break it. No option of the rule would allow them.`,
  );
  if (setup.isHookStrict && lines.length > 0)
    lines.push(
      '⚠ Your hook passes --strict, so a warning also rejects a commit. Remove that flag to allow warnings.',
    );
  const uncheckedCommits = results.replayed.filter(({ unchecked }) => unchecked.length > 0);
  const firstError = uncheckedCommits[0]?.unchecked[0];
  if (firstError)
    lines.push(
      `⚠ ${formatCount(uncheckedCommits.length, 'commit')} could not be checked. The hook would reject such a commit. The first error was: ${firstError.message}`,
    );
  lines.push(describeRejections(results, analysis, setup));
  return lines.join('\n');
}

function describeRejections(
  { replayed, warnings, api }: HistoryResults,
  { context, inferred }: HistoryAnalysis,
  { config, isHookStrict }: CurrentLintSetup,
): string {
  const canApiRuleReject = isHookStrict || api?.isFollowed;
  const failedRulesByCommit = replayed
    .map(({ sha, errors }) => {
      const names = errors.map(({ name }) => name).filter((name) => isHookStrict || !warnings.has(name));
      return canApiRuleReject && api?.undeclared.includes(sha) ? [...names, RULE_NAMES.api] : names;
    })
    .filter((names) => names.length > 0);
  const rejectedCount = failedRulesByCommit.length;
  const isTeamRule = (name: string): boolean =>
    Object.hasOwn(context.existingConfig?.config.rules ?? {}, name);
  const alreadyRejectedCount = failedRulesByCommit.filter((names) => names.some(isTeamRule)).length;
  const comparableCount = inferred.commits.filter(({ facts }) => facts).length - 1;

  const sentences = [
    `The new config rejects ${rejectedCount} of the last ${formatCount(replayed.length, 'commit')}.`,
  ];
  if (config?.loadError !== undefined)
    sentences.push('Your own rules were left out, because your config cannot be loaded.');
  if (alreadyRejectedCount > 0)
    sentences.push(`Your existing rules already reject ${alreadyRejectedCount} of them.`);
  if (api?.isFollowed && api.triedCount < comparableCount)
    sentences.push(`The API rule was tried on only the last ${formatCount(api.triedCount, 'commit')}.`);
  if (rejectedCount > 0) sentences.push('Run commitpact audit to see the rejected commits.');
  return sentences.join(' ');
}
