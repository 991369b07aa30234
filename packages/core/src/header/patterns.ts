// These patterns run in every version of conventional-commits-parser and embed users' patterns,
// so they use no flags and, where the parser sees them, no named groups.
import { escapeRegExp } from '../text.ts';
import type { FieldName, TemplatePart } from './template.ts';

/** A pictograph (with its joiners and modifiers) or a `:shortcode:`. */
export const EMOJI = String.raw`(?:(?:[\u00A9\u00AE\u200D\u203C\u2049\u20E3\u2122\u2139\u2190-\u2BFF\uFE0F]|[\uD83C-\uD83E][\uDC00-\uDFFF]){1,12}|:[a-z0-9_+-]{1,40}:)`;

const LETTER = String.raw`A-Za-z\u00C0-\u1FFF\u3040-\uD7AF`;
/** Any word parses as a type, so that `type-enum` can list the right ones. */
const ANY_TYPE = String.raw`(?:${EMOJI} ?)?(?![A-Z][A-Z0-9_]{0,19}-\d)[${LETTER}][${LETTER}\d_-]{0,40}?`;
const SUBJECT = String.raw`\S(?:[^\n]*?\S)??`;
/**
 * Bounds a row of tickets, which keeps matching linear. Assertions rule out an empty row: with a minimum of 1,
 * V8 would copy the body at each level and take five times as long to compile the pattern.
 */
const ROW = '{0,12}';
const AFTER_ROW = String.raw`:|,;.\u2013\u2014-`;
/** `[skip ci]` and its like, or the note of a backport or a cherry-pick. */
export const MARKER = String.raw`\[[^[\]]{1,40}\]|\((?:[Bb]ack-?port|[Cc]herry[ -]?pick|[Pp]ort(?:ed)? (?:of|to|from))[^()]{0,100}\)`;
/** They end the header, also where the template has a field after the subject. */
const MARKERS = String.raw`(?: +(?:${MARKER}|\(#\d{1,9}\))){0,6}`;

/** The fields of a template, and the places where tickets may stand without being named in it. */
export type HeaderSlot = FieldName | 'beforeType' | 'beforeSubject' | 'afterSubject';

export interface HeaderLayout {
  pieces: readonly TemplatePart[];
  types: readonly string[];
  /** Matches one ticket. */
  ticket: string;
  /** Whether several tickets may stand in a row. */
  allowsRows: boolean;
}

/** Matches fixed text, also with the backslashes that stock cz-customizable writes before some characters. */
export function buildLiteralPattern(text: string): string {
  return escapeRegExp(text).replace(/[`"!<>&]|\\\$/g, String.raw`\\?$&`);
}

/** The source of a whole header. `capture` decides which slots become groups. */
export function buildHeaderPattern(
  layout: HeaderLayout,
  capture: (slot: HeaderSlot, source: string) => string,
  mustBreak = false,
): string {
  const repeat = layout.allowsRows ? ROW : '';
  const list = String.raw`(?![\])])(?:${layout.ticket}[ ,/]{0,2})${repeat}`;
  const row = String.raw`(?![\s${AFTER_ROW}])(?:(?:[[(]${list}[\])]|${layout.ticket})(?:[ ,;/&+]{0,3}(?=\S))?)${repeat}(?<![ ])`;
  const leadingRow = (slot: HeaderSlot): string =>
    String.raw`(?:${capture(slot, row)}(?: ?[${AFTER_ROW}])?(?: +|(?<=[\]):])|(?=[^\0-\x7f])))?`;

  const sources = layout.pieces.map((piece) => {
    if (typeof piece === 'string') return buildLiteralPattern(piece).replace(/ +$/, ' +');
    const optional = (source: string): string =>
      `(?:${escapeRegExp(piece.before)}${capture(piece.field, source)}${escapeRegExp(piece.after)})?`;
    switch (piece.field) {
      case 'type':
        return capture(
          'type',
          [...[...layout.types].sort((a, b) => b.length - a.length).map(escapeRegExp), ANY_TYPE].join('|'),
        );
      case 'scope':
        return optional(scopeSource(piece.after));
      case 'ticket':
        return optional(`(?=${layout.ticket})${list}(?<![ ,/])`);
      case 'breaking':
        return capture('breaking', '!') + (mustBreak ? '' : '?');
      case 'subject':
        return leadingRow('beforeSubject') + capture('subject', SUBJECT);
    }
  });
  const [first, last] = [layout.pieces[0], layout.pieces.at(-1)];
  const endsWithSubject = typeof last === 'object' && last.field === 'subject';
  const startsWithTicket = typeof first === 'object' && first.field === 'ticket';
  const trailingRow = String.raw`(?: +(?:[\u2013\u2014-] )?${capture('afterSubject', row)})?`;
  return `${startsWithTicket ? '' : leadingRow('beforeType')}${sources.join('')}${trailingRow}${endsWithSubject ? '' : MARKERS}[ \\t]*$`;
}

function scopeSource(after: string): string {
  // One level of nesting lets a scope name a folder such as `app/(auth)`.
  if (after.startsWith(')')) return String.raw`[^()]*(?:\([^()]*\)[^()]*)*`;
  return /^[\]>}]/.test(after) ? `[^${escapeRegExp(after.charAt(0))}]*` : String.raw`[^\s:!]{1,100}?`;
}

/** The parser takes group 3 as the text of a breaking header's note, so the subject must come third. */
export const HEADER_CORRESPONDENCE = ['type', 'scope', 'subject', 'ticket'] as const;

/** A pattern whose groups are `HEADER_CORRESPONDENCE`, in whatever order the header has them. */
export function buildParserPattern(layout: HeaderLayout, mustBreak: boolean): RegExp {
  const pass = (slots: readonly HeaderSlot[]): string =>
    `(?=${buildHeaderPattern(layout, (slot, source) => (slots.includes(slot) ? `(${source})` : `(?:${source})`), mustBreak)})`;
  const order = layout.pieces.flatMap((piece) => (typeof piece === 'string' ? [] : [piece.field]));
  const wanted = ['type', 'scope', 'subject'] as const;
  const isInOrder = order.filter((field) => wanted.some((name) => name === field)).join() === wanted.join();
  const fields = isInOrder
    ? pass(wanted)
    : wanted.map((field) => (order.includes(field) ? pass([field]) : '()')).join('');
  return new RegExp(String.raw`^${fields}(?:[^\n]*?(${layout.ticket}))?[^\n]*$`);
}
