import { getErrorSummary, escapeControlCharacters } from '@commitpact/core';
import type { Settings } from '@commitpact/core';
import type { Parsed, When } from '@commitpact/rules';
import { sessionOf } from './session.ts';
import { baseOf } from '../settings.ts';
import type { Carrier } from '../settings.ts';

type ConfigRule = (parsed: Parsed, when?: When, value?: unknown) => readonly [boolean, string?];

/**
 * Forced by commitlint, which shows a rule nothing of the config. Carries what `defineConfig` and `.cz-config.js` have set to the other rules, or says why it cannot. A team's
 * value for the rule replaces ours, so the rule itself holds the `settings` too.
 */
export function configRuleWith(settings: (() => Settings) | undefined): ConfigRule & Carrier {
  const rule: ConfigRule = (parsed, _when, value) => {
    try {
      const base = baseOf(value, { settings });
      if (!sessionOf(parsed).isComplete) sessionOf(parsed).base = base;
      return [true];
    } catch (error) {
      return [false, escapeControlCharacters(getErrorSummary(error))];
    }
  };
  return Object.assign(rule, { settings });
}
