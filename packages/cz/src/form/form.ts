import type { CzConfig, Settings } from '@commitpact/core';
import { RULE_NAMES, isListedType } from '@commitpact/rules';
import type { Linter } from '@commitpact/linter';

/** What the questions go by: the resolved commitlint config, as plain data. */
export interface Form {
  settings: Settings;
  rules: Readonly<Record<string, readonly unknown[] | undefined>>;
  /** Empty without a `.cz-config.js`. */
  cz: CzConfig;
  /** What the config's `prompt` says of each type. config-conventional describes its own there. */
  typeDescriptions: Readonly<Record<string, { description?: string | undefined }>>;
  /** The types to offer when no rule lists any. */
  usualTypes: readonly string[];
}

export function formOf({ config, settings, commitlint: upstream }: Linter): Form {
  return {
    settings,
    rules: config.rules,
    cz: settings.cz ?? {},
    typeDescriptions: config.prompt.questions?.type?.enum ?? {},
    usualTypes: upstream.conventional.rules['type-enum']?.[2] as string[],
  };
}

export interface ActiveRule {
  /** False for a warning. */
  blocks: boolean;
  when: unknown;
  value: unknown;
}

/** Undefined for a rule that is off. */
export function ruleOf({ rules }: Form, name: string): ActiveRule | undefined {
  const [level, when, value] = rules[name] ?? [];
  return level ? { blocks: level === 2, when, value } : undefined;
}

export function limitOf(form: Form, name: string): number {
  const limit = ruleOf(form, name)?.value;
  return typeof limit === 'number' ? limit : Infinity;
}

/** The list of an `-enum` rule, if the rule is on with this condition. `scope-enum` may wrap it in an object. */
export function listedBy(form: Form, name: string, when: 'always' | 'never'): string[] | undefined {
  const rule = ruleOf(form, name);
  const list = Array.isArray(rule?.value)
    ? rule.value
    : (rule?.value as { scopes?: unknown } | undefined)?.scopes;
  return rule?.when === when && Array.isArray(list) ? list.map(String) : undefined;
}

export function mayBreak(form: Form, type: string): boolean {
  const allowed = listedBy(form, 'breaking-type-enum', 'always');
  return allowed
    ? isListedType(type, allowed)
    : !isListedType(type, listedBy(form, 'breaking-type-enum', 'never') ?? []);
}

/** A team may turn the rule off and still want the question. */
export function asksForTicket(form: Form): boolean {
  const rule = ruleOf(form, RULE_NAMES.ticket);
  if (!rule) return form.cz.allowTicketNumber === true;
  return (
    rule.when === 'always' && (form.cz.allowTicketNumber !== false || form.settings.ticket.required !== false)
  );
}

/** `upperCaseSubject` gives way to a `subject-case` that the team has set against it. */
export function capitalizes(form: Form): boolean {
  const rule = ruleOf(form, 'subject-case');
  const isWanted = !rule || [rule.value].flat().includes('sentence-case') === (rule.when === 'always');
  return form.cz.upperCaseSubject === true && isWanted;
}
