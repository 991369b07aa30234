// Checks the config that results after commitlint has merged the team's file with its `extends` and its plugins.
import { formatList } from '@commitpact/core';
import type { Settings } from '@commitpact/core';
import { CONFIG_RULE, OWN_RULE_NAMES } from '@commitpact/linter';
import { getStrategy } from '@commitpact/release';
import { PACKAGE_NAME } from '../project/project.ts';
import { usesCommitpact } from '../project/rules.ts';
import type { SetupProblem } from './problem.ts';

export interface MergedConfig {
  file: string;
  /** The text of the file. It shows whether the team chose a setting, or inherited it from an extended config. */
  text: string;
  extends: readonly string[];
  rules: Readonly<Record<string, readonly unknown[] | undefined>>;
  /** The rules that commitlint or a plugin implements. */
  implementedRules: readonly string[];
  presetName: string | undefined;
  usesDefaultIgnores: boolean;
  commitlintMajor: number;
}

/** An inline plugin is an object in `plugins`, as opposed to the name of a package. */
export const keepsOnlyLastInlinePlugin = (commitlintMajor: number): boolean => commitlintMajor < 21;

export function checkPlugins({
  file,
  rules,
  implementedRules,
  commitlintMajor,
}: MergedConfig): SetupProblem[] {
  const missingRules = Object.keys(rules).filter((name) => !implementedRules.includes(name));
  if (missingRules.length === 0) return [];
  const isCommitpactMissing = missingRules.some((name) => OWN_RULE_NAMES.includes(name));
  const mayBeOverwritten = keepsOnlyLastInlinePlugin(commitlintMajor);
  const overwriteReason = `commitlint ${commitlintMajor} keeps only the last inline plugin`;
  const mergeHint = `In ${file}, pass your plugin to defineConfig({ plugins: [...] }) from ${PACKAGE_NAME}. It merges the two plugins.`;
  // Only commitpact's shareable config sets this rule, so the team extends that config, but its plugin is gone.
  if (isCommitpactMissing && mayBeOverwritten && CONFIG_RULE in rules)
    return [
      {
        cause: `An inline plugin has overwritten commitpact's plugin, because ${overwriteReason}.`,
        suggestion: mergeHint,
      },
    ];

  const cause = `${file} uses ${formatList(missingRules, 'and')}, which neither commitlint nor a plugin provides.`;
  if (isCommitpactMissing) {
    const warning = mayBeOverwritten ? ` Note that ${overwriteReason}.` : '';
    return [{ cause, suggestion: `Add 'commitpact' to extends, or add its plugin to plugins.${warning}` }];
  }
  if (!mayBeOverwritten)
    return [{ cause, suggestion: 'Check the spelling, or add the plugin that provides the rule.' }];
  const suggestion = [
    'Check the spelling.',
    `If the rule comes from an inline plugin, commitpact's plugin has overwritten it, because ${overwriteReason}.`,
    mergeHint,
  ];
  return [{ cause, suggestion: suggestion.join('\n') }];
}

const CONVENTIONAL_CONFIG = '@commitlint/config-conventional';

/** The last config in `extends` wins, so a config that comes after commitpact can undo its settings. */
export function checkExtends(config: MergedConfig): SetupProblem[] {
  const { file, text, rules, presetName } = config;
  if (!usesCommitpact(rules))
    return [
      {
        cause: `${file} uses none of commitpact's rules.`,
        suggestion: 'Run commitpact init to add them. It keeps the rules that you have.',
      },
    ];
  const commitpactIndex = config.extends.findLastIndex((name) =>
    ['commitpact', 'commitpact/data', PACKAGE_NAME].includes(name),
  );
  const laterConfigs = commitpactIndex < 0 ? [] : config.extends.slice(commitpactIndex + 1);
  const isGrammarReplaced = presetName !== 'commitpact' && !text.includes('parserPreset');
  const restoredRules = ['type-empty', 'subject-empty'].filter(
    (name) => rules[name]?.[0] && !text.includes(name),
  );
  if (laterConfigs.length === 0 || (!isGrammarReplaced && restoredRules.length === 0)) return [];

  const cause = [
    `${file} extends ${formatList(laterConfigs, 'and')} after commitpact, and the later config wins.`,
  ];
  if (isGrammarReplaced) cause.push("It replaces commitpact's header grammar.");
  if (restoredRules.length > 0) cause.push(`It turns ${formatList(restoredRules, 'and')} on again.`);
  const removeHint = laterConfigs.includes(CONVENTIONAL_CONFIG)
    ? ` You can also remove ${CONVENTIONAL_CONFIG}, because commitpact includes its rules.`
    : '';
  return [{ cause: cause.join('\n'), suggestion: `Put 'commitpact' last in extends.${removeHint}` }];
}

/** For a hook that runs the commitlint CLI. `checkCommand` is the command that the hook could run instead. */
export function checkIgnoredReleases(
  { file, usesDefaultIgnores }: MergedConfig,
  { version }: Settings,
  checkCommand: string,
): SetupProblem[] {
  if (!getStrategy(version).bumpsOnRelease || !usesDefaultIgnores) return [];
  return [
    {
      cause:
        'The hook runs commitlint, which ignores a header like "chore(release): 1.2.3". ' +
        'Your version strategy needs to check exactly those commits.',
      suggestion:
        `Set the strategy with defineConfig in ${file}. In a JSON or YAML config, extend 'commitpact/data' instead.\n` +
        `Or change the hook to run: ${checkCommand}`,
      isMinor: true,
    },
  ];
}
