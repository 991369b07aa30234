import { getSkipKeywords, waiverHint } from '@commitpact/core';
import type { Finding, Message, RuleOptions, Settings, SkipTopic } from '@commitpact/core';
import type { FactName, Facts } from './facts.ts';

export type When = 'always' | 'never';

export interface Options {
  settings: Settings;
  /** The second and third item of the rule's entry in the config. */
  when: When;
  value: unknown;
  /** What `type-enum` allows, which a team may have set in `rules`. */
  listedTypes: readonly string[] | undefined;
  /** False for the plugin on its own, which comes without the `commitpact` command. */
  hasCommand: boolean;
}

export interface Rule {
  name: string;
  /** Its key in `defineConfig`, if it has options there. A key that is a skip topic can be waived. */
  key?: keyof RuleOptions;
  /** A release commit is free of the rules on `form`. A message such as `1.2.0` is judged only as a `change`. */
  judges: 'form' | 'message' | 'keywords' | 'change';
  /** The facts that the verdict rests on. */
  reads?: (message: Message, facts: Facts, options: Options) => readonly FactName[];
  /** The facts that only make a finding more helpful. They are read once there is one. */
  explainedBy?: readonly FactName[];
  /** Pure. It throws a `CommitpactError` for options that it cannot work with. */
  judge: (message: Message, facts: Facts, options: Options) => Finding[];
}

export const waiverOf = (message: Message, { skip }: Settings, topic: SkipTopic): string =>
  waiverHint(message, getSkipKeywords(skip)[topic]);

export const unchecked = (found: string): Finding => ({ found, isUnchecked: true });
