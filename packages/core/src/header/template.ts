import { CommitpactError } from '../errors.ts';
import type { TicketPosition } from '../options.ts';

export const DEFAULT_TEMPLATE = '{type}({scope})!: {subject}';

export type FieldName = 'type' | 'scope' | 'breaking' | 'ticket' | 'subject';

/** Fixed text, or a field with the text that comes and goes with it. */
export type TemplatePart = string | { field: FieldName; before: string; after: string };

const CLOSING: Readonly<Record<string, string>> = { '(': ')', '[': ']', '<': '>', '{': '}' };

/** Splits a template into pieces, and gives each optional field its brackets and its separator. */
export function parseTemplate(template: string): TemplatePart[] {
  const parts = template
    .split(/\{(\w+)\}|(?<=\{type\}.*)(!)(?=.*\{subject\})/)
    .filter((part) => part !== undefined);
  const texts = parts.filter((_, index) => index % 2 === 0);
  const fields = parts.filter((_, index) => index % 2 === 1).map(fieldNameOf);
  checkFields(fields);

  const pieces = fields.map((field, index): TemplatePart => {
    if (field !== 'scope' && field !== 'ticket') return { field, before: '', after: '' };
    const [left = '', right = ''] = texts.slice(index);
    const isBracketed = right.startsWith(CLOSING[left.slice(-1)] ?? '\n');
    const isLast = index === fields.length - 1;
    const leadsSubject =
      fields[index + 1] === 'subject' &&
      (field === 'ticket' || left.includes(':')) &&
      left.length > Number(isBracketed);
    const takesRight =
      !isLast &&
      (index < fields.indexOf('type') || leadsSubject || (left.length <= Number(isBracketed) && index === 0));
    const leftCut = takesRight
      ? left.length - Number(isBracketed)
      : keptAfterType(left, fields[index - 1], isBracketed);
    const rightCut = isLast ? right.length : takesRight ? startOfOpening(right) : Number(isBracketed);
    texts[index] = left.slice(0, leftCut);
    texts[index + 1] = right.slice(rightCut);
    return { field, before: left.slice(leftCut), after: right.slice(0, rightCut) };
  });
  return texts.flatMap((text, index) => [text, pieces[index] ?? '']).filter((piece) => piece !== '');
}

/** What opens the next field, as in `{ticket} [{type}]`, belongs to that field and stays. */
function startOfOpening(text: string): number {
  return text.includes(' ') ? text.lastIndexOf(' ') + 1 : text.replace(/[([<{]$/, '').length;
}

/** What closes the type, as in `[{type}]({scope})`, belongs to the type and stays. */
function keptAfterType(text: string, previous: FieldName | undefined, isBracketed: boolean): number {
  if (previous !== 'type') return 0;
  return isBracketed ? text.slice(0, -1).trimEnd().length : Number(/^[\])>}]/.test(text));
}

function fieldNameOf(name: string): FieldName {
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

/** Where the template puts the ticket, if it has one. */
export function findTicketPositionInTemplate(pieces: readonly TemplatePart[]): TicketPosition | undefined {
  const indexOf = (field: FieldName): number =>
    pieces.findIndex((piece) => typeof piece !== 'string' && piece.field === field);
  const index = indexOf('ticket');
  const piece = pieces[index];
  if (typeof piece !== 'object') return undefined;
  if (index < indexOf('type')) return 'before-type';
  if (index > indexOf('subject')) return 'after-subject';
  return index === indexOf('type') + 1 && piece.before === '(' ? 'scope' : 'before-subject';
}
