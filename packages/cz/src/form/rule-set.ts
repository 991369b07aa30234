// Builds the output of `commitpact explain --format json`. It describes the same choices and limits that the
// prompt offers, for a program that writes commit messages. Its keys and values are public.
import { CONFIG_RULE } from '@commitpact/linter';
import type { Linter } from '@commitpact/linter';
import { getBreakingPrefix, getGrammar, getSkipKeywords } from '@commitpact/core';
import { getBumpLevel } from '@commitpact/release';
import { RULE_NAMES, getTicketPosition, needsTicket } from '@commitpact/rules';
import { CUSTOM_SCOPE, getScopeChoices, getScopeDelimiter, getTypeChoices, listValues } from './choices.ts';
import { canBeBreaking, createPromptConfig, getActiveRule, getEnumValues, getLengthLimit } from './config.ts';
import type { PromptConfig } from './config.ts';
import { getCertainBranchTicket } from './ticket.ts';

/** A limit that is not set is Infinity here, and becomes null in JSON. */
export function describeRuleSet(linter: Linter, branch: string | undefined): object {
  const config = createPromptConfig(linter);
  const { settings } = config;
  const { parser, ticket, version } = settings;
  const ticketRule = getActiveRule(config, RULE_NAMES.ticket);
  const enforcesTickets = ticketRule?.isError === true && ticketRule.when === 'always';
  const hasVersionRule = getActiveRule(config, RULE_NAMES.version)?.when === 'always';
  const types = getTypeChoices(config).flatMap(({ name: label, value: type }) => {
    if (typeof type !== 'string') return [];
    return {
      name: type,
      // The label `feat:  A new feature` gives `A new feature`.
      description: label.replace(type, '').replace(/^:?\s*/, '') || null,
      bump: getBumpLevel({ type, isBreaking: false }, version),
      needsTicket: enforcesTickets && needsTicket({ type }, settings),
      mayBreak: canBeBreaking(config, type),
      scopes: describeScopes(config, type),
    };
  });
  const { headerPattern } = Object(linter.config.parserPreset?.parserOpts) as { headerPattern?: unknown };
  return {
    layout: {
      template: parser === 'grammar' ? getGrammar(settings).template : null,
      pattern: parser === 'grammar' ? null : (headerPattern ?? null),
      headerMaxLength: getLengthLimit(config, 'header-max-length'),
      bodyMaxLineLength: getLengthLimit(config, 'body-max-line-length'),
      breakingFooter: getBreakingPrefix(settings),
    },
    types,
    allowsOtherTypes:
      !getEnumValues(config, 'type-enum', 'always') || !getActiveRule(config, 'type-enum')?.isError,
    scopes: { ...describeScopes(config, ''), delimiter: getScopeDelimiter(config) ?? null },
    tickets: {
      required: types.some((type) => type.needsTicket),
      forbidden: ticketRule?.when === 'never',
      position: getTicketPosition(settings),
      projects: ticket.projects ?? [],
      pattern: ticket.pattern ?? null,
      ofBranch: getCertainBranchTicket(config, branch) ?? null,
    },
    version: hasVersionRule
      ? { strategy: version.strategy ?? 'commit', required: version.required ?? true }
      : null,
    waivers: getActiveRule(config, RULE_NAMES.skip)?.when === 'never' ? {} : getSkipKeywords(settings.skip),
    rules: describeActiveRules(config),
  };
}

function describeScopes(config: PromptConfig, type: string): object {
  const choices = getScopeChoices(config, type);
  const values = listValues(choices ?? []);
  const emptyRule = getActiveRule(config, 'scope-empty');
  return {
    known: values.filter((value) => value !== '' && value !== CUSTOM_SCOPE),
    allowsOthers: choices?.length === 0 || values.includes(CUSTOM_SCOPE),
    required: emptyRule?.when === 'never' && emptyRule.isError,
  };
}

function describeActiveRules(config: PromptConfig): object {
  const entries = Object.keys(config.rules).flatMap((name) => {
    const rule = getActiveRule(config, name);
    // CONFIG_RULE checks nothing. It only carries the settings to the other rules.
    if (!rule || name === CONFIG_RULE) return [];
    return [
      [name, { level: rule.isError ? 'error' : 'warning', when: rule.when, value: rule.value }] as const,
    ];
  });
  return Object.fromEntries(entries);
}
