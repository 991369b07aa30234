// Parses a header template such as `[{ticket}] {type}({scope})!: {subject}`.
// The scope and the ticket are optional, so each of them owns the brackets and the separator that must disappear with
// it. In this example the ticket owns `[` and `] `, and the scope owns `(` and `)`.
import { CommitpactError } from '../errors.ts';
import type { TicketPosition } from '../options.ts';

export const DEFAULT_TEMPLATE = '{type}({scope})!: {subject}';

/** `breaking` is the `!` between the type and the subject. */
export type FieldName = 'type' | 'scope' | 'breaking' | 'ticket' | 'subject';

/** Fixed text, or a field. The texts `before` and `after` are written only if the field has a value. */
export type TemplatePart = string | { field: FieldName; before: string; after: string };

const CLOSING_BRACKETS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '<': '>', '{': '}' };

/** Throws if the template has an unknown field, has a field twice, or lacks the type or the subject. */
export function parseTemplate(template: string): TemplatePart[] {
  // Texts and field names alternate, so `texts[i]` is on the left of `fields[i]`, and `texts[i + 1]` is on its right.
  const tokens = template
    .split(/\{(\w+)\}|(?<=\{type\}.*)(!)(?=.*\{subject\})/)
    .filter((token) => token !== undefined);
  const texts = tokens.filter((_, index) => index % 2 === 0);
  const fields = tokens.filter((_, index) => index % 2 === 1).map(toFieldName);
  checkFields(fields);

  const fieldParts = fields.map((field, index): TemplatePart => {
    if (field !== 'scope' && field !== 'ticket') return { field, before: '', after: '' };
    const [left = '', right = ''] = texts.slice(index);
    const { beforeStart, afterEnd } = findOwnedText(fields, index, left, right);
    texts[index] = left.slice(0, beforeStart);
    texts[index + 1] = right.slice(afterEnd);
    return { field, before: left.slice(beforeStart), after: right.slice(0, afterEnd) };
  });
  return texts.flatMap((text, index) => [text, fieldParts[index] ?? '']).filter((part) => part !== '');
}

/**
 * An optional field owns its brackets, and the separator on one side.
 * The result says where its text starts in `left`, and where it ends in `right`.
 */
function findOwnedText(
  fields: readonly FieldName[],
  index: number,
  left: string,
  right: string,
): { beforeStart: number; afterEnd: number } {
  const isBracketed = right.startsWith(CLOSING_BRACKETS[left.slice(-1)] ?? '\n');
  const bracketLength = isBracketed ? 1 : 0;
  const hasLeftSeparator = left.length > bracketLength;
  const isLast = index === fields.length - 1;
  // As in `{type}: [{scope}] {subject}`, where the `: ` must stay if there is no scope.
  const introducesSubject =
    fields[index + 1] === 'subject' && (fields[index] === 'ticket' || left.includes(':')) && hasLeftSeparator;
  const ownsRightSeparator =
    !isLast && (index < fields.indexOf('type') || introducesSubject || (index === 0 && !hasLeftSeparator));

  if (ownsRightSeparator)
    return { beforeStart: left.length - bracketLength, afterEnd: findSeparatorEnd(right) };
  return {
    beforeStart: fields[index - 1] === 'type' ? getTypeSuffixLength(left, isBracketed) : 0,
    afterEnd: isLast ? right.length : bracketLength,
  };
}

/** In `{ticket} [{type}]`, the separator ends before the `[`, because that bracket belongs to the next field. */
function findSeparatorEnd(text: string): number {
  return text.includes(' ') ? text.lastIndexOf(' ') + 1 : text.replace(/[([<{]$/, '').length;
}

/** In `[{type}]({scope})`, the `]` belongs to the type. It must stay if there is no scope. */
function getTypeSuffixLength(textAfterType: string, isNextFieldBracketed: boolean): number {
  if (isNextFieldBracketed) return textAfterType.slice(0, -1).trimEnd().length;
  return /^[\])>}]/.test(textAfterType) ? 1 : 0;
}

function toFieldName(name: string): FieldName {
  if (name === '!') return 'breaking';
  if (name === 'type' || name === 'scope' || name === 'ticket' || name === 'subject') return name;
  throw new CommitpactError(
    `The template has the unknown field {${name}}. Use {type}, {scope}, {ticket} or {subject}.`,
  );
}

function checkFields(fields: readonly FieldName[]): void {
  const missing = (['type', 'subject'] as const).find((field) => !fields.includes(field));
  if (missing)
    throw new CommitpactError(`The template has no {${missing}}. Add it, as in "${DEFAULT_TEMPLATE}".`);
  const repeated = fields.find((field, index) => fields.indexOf(field) !== index);
  if (repeated)
    throw new CommitpactError(
      `The template has ${repeated === 'breaking' ? '!' : `{${repeated}}`} twice. Remove one of them.`,
    );
}

/** Returns undefined if the template has no `{ticket}`. */
export function findTicketPositionInTemplate(parts: readonly TemplatePart[]): TicketPosition | undefined {
  const findIndex = (field: FieldName): number =>
    parts.findIndex((part) => typeof part !== 'string' && part.field === field);
  const ticketIndex = findIndex('ticket');
  const ticketPart = parts[ticketIndex];
  if (typeof ticketPart !== 'object') return undefined;
  if (ticketIndex < findIndex('type')) return 'before-type';
  if (ticketIndex > findIndex('subject')) return 'after-subject';
  return ticketIndex === findIndex('type') + 1 && ticketPart.before === '(' ? 'scope' : 'before-subject';
}
