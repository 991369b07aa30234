// Faults in how the configs, their plugins and their rules have been merged.
import { OWN_RULE_NAMES } from '@commitpact/linter';
import { formatList } from '@commitpact/core';
import type { Settings } from '@commitpact/core';
import { getStrategy } from '@commitpact/release';
import { PACKAGE_NAME } from '../project/project.ts';
import { usesCommitpact } from '../project/rules.ts';
import type { Finding } from './finding.ts';

export interface Resolved {
  file: string;
  /** What the file itself says, to tell a team's own choice from what an extended config did. */
  text: string;
  extends: readonly string[];
  rules: Readonly<Record<string, readonly unknown[] | undefined>>;
  /** The rules that commitlint or a plugin has code for. */
  implemented: readonly string[];
  presetName: string | undefined;
  usesDefaultIgnores: boolean;
  major: number;
}

export function checkPlugins({ file, rules, implemented, major }: Resolved): Finding[] {
  const missing = Object.keys(rules).filter((name) => !implemented.includes(name));
  if (missing.length === 0) return [];
  const isOurs = missing.some((name) => OWN_RULE_NAMES.includes(name));
  const lastWins = `commitlint ${major} keeps only the last inline plugin`;
  const merge = `give your plugin to defineConfig({ plugins: [...] }) from ${PACKAGE_NAME}, which merges the two`;
  if (isOurs && major < 21 && 'commitpact-config' in rules)
    return [
      {
        cause: `an inline plugin has overwritten that of commitpact, since ${lastWins}`,
        suggestion: `in ${file}, ${merge}`,
      },
    ];
  return [
    {
      cause: `${file} names ${formatList(missing, 'and')}, for which commitlint has no code`,
      suggestion: isOurs
        ? `put 'commitpact' in extends, or its plugin in plugins${major < 21 ? `; ${lastWins}` : ''}`
        : `check the spelling${major < 21 ? `. If it comes from an inline plugin, that of commitpact has overwritten it, since ${lastWins}; ${merge}` : ', or add the plugin that has it'}`,
    },
  ];
}

export function checkExtends({ file, text, extends: names, rules, presetName }: Resolved): Finding[] {
  if (!usesCommitpact(rules))
    return [
      {
        cause: `${file} uses none of commitpact's rules`,
        suggestion: 'run commitpact init, which adds them beside yours',
      },
    ];
  const own = names.findLastIndex(
    (name) => name === 'commitpact' || name === 'commitpact/data' || name === PACKAGE_NAME,
  );
  const later = own < 0 ? [] : names.slice(own + 1);
  const undone = [
    ...(presetName !== 'commitpact' && !text.includes('parserPreset') ? ['replaces its header grammar'] : []),
    ...['type-empty', 'subject-empty']
      .filter((name) => rules[name]?.[0] && !text.includes(name))
      .map((name) => `turns ${name} on again`),
  ];
  if (later.length === 0 || undone.length === 0) return [];
  return [
    {
      cause: `${file} extends ${formatList(later, 'and')} after commitpact, and the later config wins: it ${formatList(undone, 'and')}`,
      suggestion: `put 'commitpact' last in extends${later.includes('@commitlint/config-conventional') ? ', or drop @commitlint/config-conventional, whose rules it holds' : ''}`,
    },
  ];
}

/** `call` is how the hook could run `commitpact check`. */
export function checkReleases(
  { file, usesDefaultIgnores }: Resolved,
  { version }: Settings,
  call: string,
): Finding[] {
  if (!getStrategy(version).reads.includes('unreleased') || !usesDefaultIgnores) return [];
  return [
    {
      cause:
        'the hook runs commitlint, which ignores a header like "chore(release): 1.2.3", the very commit that the release strategy judges',
      suggestion: `set the strategy through defineConfig in ${file} (in JSON or YAML, extend 'commitpact/data'), or have the hook run ${call}`,
      isAdvice: true,
    },
  ];
}
