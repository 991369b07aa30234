import { CONFIG_RULE } from '@commitpact/linter';
import type { Linter } from '@commitpact/linter';
import { getBreakingPrefix, getGrammar, getSkipKeywords } from '@commitpact/core';
import { getBumpLevel } from '@commitpact/release';
import { RULE_NAMES, needsTicket, getTicketPosition } from '@commitpact/rules';
import { CUSTOM_SCOPE, scopeChoices, scopeDelimiterOf, typeChoices, valuesOf } from './choices.ts';
import { formOf, limitOf, listedBy, mayBreak, ruleOf } from './form.ts';
import type { Form } from './form.ts';
import { sureTicketOf } from './ticket.ts';

/** What the prompt would offer, as data for a program that writes messages. A limit that is not set is null in JSON. */
export function ruleSetOf(linter: Linter, branch: string | undefined): object {
  const form = formOf(linter);
  const { settings } = form;
  const { parser, ticket, version } = settings;
  const ticketRule = ruleOf(form, RULE_NAMES.ticket);
  const isNeeded = (type: string | undefined): boolean =>
    ticketRule?.blocks === true && ticketRule.when === 'always' && needsTicket({ type }, settings);
  const hasVersionRule = ruleOf(form, RULE_NAMES.version)?.when === 'always';
  const types = typeChoices(form).flatMap(({ name, value: type }) =>
    typeof type === 'string'
      ? {
          name: type,
          description: name.replace(type, '').replace(/^:?\s*/, '') || null,
          bump: getBumpLevel({ type, isBreaking: false }, version),
          needsTicket: isNeeded(type),
          mayBreak: mayBreak(form, type),
          scopes: scopesOf(form, type),
        }
      : [],
  );
  const { headerPattern } = Object(linter.config.parserPreset?.parserOpts) as { headerPattern?: unknown };
  return {
    layout: {
      template: parser === 'grammar' ? getGrammar(settings).template : null,
      pattern: parser === 'grammar' ? null : (headerPattern ?? null),
      headerMaxLength: limitOf(form, 'header-max-length'),
      bodyMaxLineLength: limitOf(form, 'body-max-line-length'),
      breakingFooter: getBreakingPrefix(settings),
    },
    types,
    allowsOtherTypes: !listedBy(form, 'type-enum', 'always') || !ruleOf(form, 'type-enum')?.blocks,
    scopes: { ...scopesOf(form, ''), delimiter: scopeDelimiterOf(form) ?? null },
    tickets: {
      required: types.some((type) => type.needsTicket),
      forbidden: ticketRule?.when === 'never',
      position: getTicketPosition(settings),
      projects: ticket.projects ?? [],
      pattern: ticket.pattern ?? null,
      ofBranch: sureTicketOf(form, branch) ?? null,
    },
    version: hasVersionRule
      ? { strategy: version.strategy ?? 'commit', required: version.required ?? true }
      : null,
    waivers: ruleOf(form, RULE_NAMES.skip)?.when === 'never' ? {} : getSkipKeywords(settings.skip),
    rules: Object.fromEntries(
      Object.keys(form.rules).flatMap((name) => {
        const { blocks, ...rule } = ruleOf(form, name) ?? {};
        return blocks === undefined || name === CONFIG_RULE
          ? []
          : [[name, { level: blocks ? 'error' : 'warning', ...rule }]];
      }),
    ),
  };
}

function scopesOf(form: Form, type: string): object {
  const choices = scopeChoices(form, type);
  const values = valuesOf(choices ?? []);
  const emptiness = ruleOf(form, 'scope-empty');
  return {
    known: values.filter((value) => value !== '' && value !== CUSTOM_SCOPE),
    allowsOthers: choices?.length === 0 || values.includes(CUSTOM_SCOPE),
    required: emptiness?.when === 'never' && emptiness.blocks,
  };
}
