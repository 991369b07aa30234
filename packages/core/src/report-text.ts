// Text that a rule shows to the user. It is kept as an id with named values until it is printed, so that it can be
// translated.
import { formatList } from './text.ts';

/** One sentence, or a part of one. */
export interface ReportText {
  /** A name that does not change with the wording, such as `ticket-reference.missing`. */
  id: string;
  /** The English text, with each value's name in braces: `Remove {ticket}.` */
  template: string;
  values: Readonly<Record<string, TextValue>>;
}

/** A list is kept as a list, because each language joins its items in its own way. */
export type TextList = { or: readonly TextValue[] } | { and: readonly TextValue[] };

export type TextValue = string | number | ReportText | TextList;

/** One or more sentences that are printed on one line. */
export type Sentences = ReportText | readonly ReportText[];

type ValueNames<Template> = Template extends `${string}{${infer Name}}${infer Rest}`
  ? Name | ValueNames<Rest>
  : never;

type CreateText<Template> = [ValueNames<Template>] extends [never]
  ? () => ReportText
  : (values: Record<ValueNames<Template>, TextValue>) => ReportText;

/** The result of `defineMessages`, for code that does not know the ids. */
export type MessageCatalog = Readonly<Record<string, (values: never) => ReportText>>;

/**
 * Turns each template into a function. The compiler checks that a call gives every value that the template names.
 *
 *     const messages = defineMessages('no-draft', { remove: 'Remove {word}.' });
 *     renderText(messages.remove({ word: 'WIP' })); // Remove WIP.
 */
export function defineMessages<const Templates extends Record<string, string>>(
  namespace: string,
  templates: Templates,
): { [Id in keyof Templates]: CreateText<Templates[Id]> } {
  const entries = Object.entries(templates).map(([id, template]) => [
    id,
    (values = {}): ReportText => ({ id: `${namespace}.${id}`, template, values }),
  ]);
  return Object.fromEntries(entries) as { [Id in keyof Templates]: CreateText<Templates[Id]> };
}

/** Fills in the values. Braces inside a value stay as they are, because a value may be the user's own text. */
export function renderText(text: TextValue | Sentences): string {
  if (typeof text !== 'object') return String(text);
  if ('or' in text) return formatList(text.or.map(renderText), 'or');
  if ('and' in text) return formatList(text.and.map(renderText), 'and');
  if (!('template' in text)) return text.map(renderText).join(' ');
  return text.template.replace(/\{(\w+)\}/g, (_, name: string) => renderText(text.values[name] ?? ''));
}

/** Wraps text that is already final, such as an error from git, so that it can stand where a sentence is expected. */
export const asReportText = (text: string): ReportText => ({
  id: 'text',
  template: '{text}',
  values: { text },
});
