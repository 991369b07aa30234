import { getGrammar, getAllowedScopes, getChoiceValues } from '@commitpact/core';
import type { CzChoice } from '@commitpact/core';
import type { Choice } from '../ui.ts';
import { listedBy, ruleOf } from './form.ts';
import type { Form } from './form.ts';

/** After this value, cz-customizable asks for free text. */
export const CUSTOM_SCOPE = 'custom';

const SEPARATOR: Choice = { name: '' };

export function typeChoices(form: Form): Choice[] {
  const { settings, typeDescriptions } = form;
  const listed = listedBy(form, 'type-enum', 'always');
  const forbidden = listedBy(form, 'type-enum', 'never') ?? [];
  const types = (listed?.length ? listed : (settings.types ?? form.usualTypes)).filter(
    (type) => !forbidden.includes(type),
  );
  const width = Math.max(...types.map((type) => type.length)) + 2;
  const labelOf = (type: string): string => {
    // With their examples in brackets, config-conventional's descriptions overflow the line.
    const description = typeDescriptions[type]?.description?.replace(/ \(.*\)$/, '');
    const own = Object.hasOwn(settings.typeLabels ?? {}, type) ? settings.typeLabels?.[type] : undefined;
    return own ?? (description ? `${type}:`.padEnd(width) + description : type);
  };
  // config-conventional lists its types by the alphabet, but describes them by how often they are needed.
  const order = form.cz.types ?? (settings.types ? [] : Object.keys(typeDescriptions));
  return choicesOf(types, order).map((choice) =>
    typeof choice.value === 'string' ? { ...choice, name: labelOf(choice.value) } : choice,
  );
}

/** Empty where any scope will do and none is proposed. Undefined where the type can have no scope. */
export function scopeChoices(form: Form, type: string): Choice[] | undefined {
  const { settings, cz } = form;
  const emptiness = ruleOf(form, 'scope-empty');
  if (emptiness?.when === 'always' || !getGrammar(settings).template.includes('{scope}')) return undefined;

  const listed = listedBy(form, 'scope-enum', 'always') ?? [];
  const allowed = listed.length > 0 ? getAllowedScopes(settings, type, listed) : [];
  const proposed =
    allowed.length > 0 ? allowed : getAllowedScopes(settings, type, settings.scopes?.all ?? []);
  const forbidden = [CUSTOM_SCOPE, ...(listedBy(form, 'scope-enum', 'never') ?? [])];
  const scopes = proposed.filter((scope) => !forbidden.includes(scope));
  if (scopes.length === 0) return [];

  const entries =
    (Object.hasOwn(cz.scopeOverrides ?? {}, type) ? cz.scopeOverrides?.[type] : cz.scopes) ?? [];
  const mayBeEmpty = !emptiness?.blocks;
  const mayBeCustom =
    allowed.length === 0 || allowed.includes(CUSTOM_SCOPE) || !ruleOf(form, 'scope-enum')?.blocks;
  const wanted = [...(mayBeEmpty ? [''] : []), ...(mayBeCustom ? [CUSTOM_SCOPE] : [])];
  // A team may have its own entries for these two.
  const given = entries.map(valueOf);
  const own = choicesOf([...scopes, ...wanted.filter((value) => given.includes(value))], entries);
  const added = wanted
    .filter((value) => !given.includes(value))
    .map((value) => ({ name: value || 'empty', value }));
  return added.length > 0 ? [...own, SEPARATOR, ...added] : own;
}

/** What stands between several scopes. Undefined where the rules take only one. */
export function scopeDelimiterOf(form: Form): string | undefined {
  const { delimiters = [] } = Object(ruleOf(form, 'scope-enum')?.value) as { delimiters?: string[] };
  const named = listedBy(form, 'scope-delimiter-style', 'always') ?? [];
  const unwanted = listedBy(form, 'scope-delimiter-style', 'never') ?? [];
  return [...delimiters, ...named, ',', '/'].find(
    (each) =>
      [delimiters, named].every((list) => list.length === 0 || list.includes(each)) &&
      !unwanted.includes(each),
  );
}

export const valuesOf = (choices: readonly Choice[]): string[] =>
  choices.flatMap(({ value }) => (typeof value === 'string' ? value : []));

/** An entry of any of Inquirer's lists. */
export function choiceOf(entry: unknown): Choice {
  if (typeof entry !== 'object' || entry === null) return { name: String(entry), value: entry };
  const { type, line, ...choice } = entry as Partial<Choice> & { type?: string; line?: string };
  if (type === 'separator') return { name: line ?? '' };
  return {
    ...choice,
    name: choice.name ?? String(choice.value),
    value: choice.value === undefined ? choice.name : choice.value,
  };
}

/** Undefined for a separator, and empty for an entry that stands for none. */
const valueOf = (entry: CzChoice): string | undefined =>
  choiceOf(entry).value === undefined ? undefined : (getChoiceValues([entry])[0] ?? '');

/** `values` in the order of `entries` and with their names and separators, then those without an entry. */
function choicesOf(values: readonly string[], entries: readonly CzChoice[]): Choice[] {
  const given = entries.map(valueOf);
  return [...entries, ...values.filter((value) => !given.includes(value))].flatMap((entry) => {
    const value = valueOf(entry);
    if (value === undefined) return [choiceOf(entry)];
    return values.includes(value) ? [{ short: value || undefined, ...choiceOf(entry), value }] : [];
  });
}
