import type { Linter } from '@commitpact/linter';
import { formatCount } from '@commitpact/core';
import { RULE_NAMES } from '@commitpact/rules';
import { tryApi } from '../audit/api.ts';
import { draftLinter, optionsOf, tryOptions } from '../audit/fit.ts';
import type { Fit, Setting } from '../audit/fit.ts';
import type { Progress } from '../audit/replay.ts';
import type { Recorded } from '../audit/sample.ts';
import type { TeamConfig } from '../audit/setting.ts';
import { planFullCheckout } from './plan-checkout.ts';
import { planConfig } from './plan-config.ts';
import { planMigration } from './plan-migration.ts';
import type { InitPlan } from './plan.ts';
import type { Choices } from './propose.ts';

interface Grounds {
  setting: Setting;
  fit: Fit;
  recorded: readonly Recorded[];
  config: TeamConfig | undefined;
  isNamed: boolean;
  /** Whether the hook refuses a commit for a warning. */
  isStrict: boolean;
}

/** Tries the choices on the history, and plans the config. Gives what that makes of the recent commits. */
export async function planRules(
  plan: InitPlan,
  grounds: Grounds,
  choices: Partial<Choices>,
  progress: Progress,
): Promise<{ linter: Linter; outlook?: string }> {
  const { setting, fit, recorded, config, isNamed, isStrict } = grounds;
  const { replayed, warnings, linter } = await tryOptions(
    setting,
    optionsOf(choices),
    fit,
    recorded,
    progress,
  );
  const api = choices.api ? await tryApi(fit.seen, linter.settings, progress) : undefined;
  const often = [...warnings].map(([name, broken]) => ({ name, broken, of: replayed.length }));
  if (api && !api.isLivedBy)
    often.push({ name: RULE_NAMES.api, broken: api.undeclared.length, of: api.tried });
  const rules = often.map(({ name }) => {
    const [, when = 'always', value] = (linter.config.rules[name] ?? []) as readonly unknown[];
    // Our rules keep the options that their keys give them.
    return [
      name,
      [1, when, ...(value === undefined || Object.values<string>(RULE_NAMES).includes(name) ? [] : [value])],
    ] as const;
  });
  const options = {
    ...optionsOf(choices),
    ...(api && { api: true }),
    ...(rules.length > 0 && { rules: Object.fromEntries(rules) as object }),
  };
  if (config?.draft) plan.write(config.file, config.draft, 'what the hook extends');
  planFullCheckout(plan);
  if (config) await planMigration(plan, config.file, options, isNamed);
  else planConfig(plan, options);
  const final = await draftLinter(setting, options);
  if (replayed.length === 0) return { linter: final };

  const errorsOf = ({ sha, errors }: (typeof replayed)[number]): string[] => [
    ...errors.map(({ name }) => name).filter((name) => isStrict || !warnings.has(name)),
    ...((isStrict || api?.isLivedBy) && api?.undeclared.includes(sha) ? [RULE_NAMES.api] : []),
  ];
  const rejected = replayed.map(errorsOf).filter((names) => names.length > 0);
  const before = rejected.filter((names) =>
    names.some((name) => Object.hasOwn(setting.theirs?.config.rules ?? {}, name)),
  ).length;
  const troubled = replayed.filter(({ unchecked }) => unchecked.length > 0);
  const lines = [
    ...often.map(
      ({ name, broken, of }) =>
        `⚠ ${name} starts as a warning: ${broken} of the last ${of} commits break it, and no option fits.`,
    ),
    ...(isStrict && often.length > 0
      ? ['⚠ Your hook passes --strict, so it refuses warnings too; remove the flag to let them through.']
      : []),
    ...troubled
      .slice(0, 1)
      .map(
        ({ unchecked }) =>
          `⚠ ${formatCount(troubled.length, 'commit')} could not be judged, which also fails them: ${unchecked[0]?.message}`,
      ),
    `${config?.fault === undefined ? 'The' : 'Without your own rules, which cannot be loaded, the'} new config rejects ${rejected.length} of the last ${formatCount(replayed.length, 'commit')}${before > 0 ? `, ${before} of them by the rules that you had` : ''}.` +
      (api?.isLivedBy && api.tried < fit.seen.filter(({ facts }) => facts).length - 1
        ? ` The API rule was tried on the last ${api.tried}.`
        : '') +
      (rejected.length > 0 ? ' commitpact audit shows which.' : ''),
  ];
  return { linter: final, outlook: lines.join('\n') };
}
