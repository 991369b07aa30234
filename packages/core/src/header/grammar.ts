import { once } from '../memoize.ts';
import type { TicketOptions, TicketPosition } from '../options.ts';
import { allowsTicketLists, buildGrammarTicketPattern } from '../tickets/patterns.ts';
import { buildHeaderPattern, buildParserPattern } from './patterns.ts';
import type { HeaderLayout, HeaderSlot } from './patterns.ts';
import { DEFAULT_TEMPLATE, parseTemplate, findTicketPositionInTemplate } from './template.ts';

export interface HeaderFields {
  type: string;
  scope?: string | undefined;
  isBreaking: boolean;
  /** Tickets in a place of their own. Those in the scope or inside the subject stay there. */
  tickets: readonly string[];
  subject: string;
}

export interface GrammarOptions {
  template?: string | undefined;
  /** Needed only for types that are no plain word. */
  types?: readonly string[] | undefined;
  ticket?: TicketOptions | undefined;
}

/** One description of the header gives the parser's patterns, the formatter and the text of errors. */
export interface Grammar {
  readonly template: string;
  /** Where the template has `{ticket}`, if it does. */
  readonly ticketPosition: TicketPosition | undefined;
  headerPattern(): RegExp;
  /** Matches the same headers in one pass from left to right, with a named group for each field. */
  plainPattern(): RegExp;
  /** Undefined when the template has no `!`. */
  breakingHeaderPattern(): RegExp | undefined;
  parse(header: string): (HeaderFields & { hasTemplateTicket: boolean }) | undefined;
  /** `position` places the tickets when the template does not. `footer` leaves them out. */
  format(fields: HeaderFields, position?: TicketPosition): string;
}

export function createGrammar({
  template = DEFAULT_TEMPLATE,
  types = [],
  ticket = {},
}: GrammarOptions = {}): Grammar {
  const pieces = parseTemplate(template);
  const layout: HeaderLayout = {
    pieces,
    types,
    ticket: buildGrammarTicketPattern(ticket),
    allowsRows: allowsTicketLists(ticket),
  };
  const ticketPosition = findTicketPositionInTemplate(pieces);
  const canBreak = pieces.some((piece) => typeof piece === 'object' && piece.field === 'breaking');
  const withNames = once(
    () => new RegExp(`^${buildHeaderPattern(layout, (slot, source) => `(?<${slot}>${source})`)}`),
  );
  const anyTicket = once(() => new RegExp(layout.ticket, 'g'));

  // Compiling a pattern costs a hook about ten milliseconds, so `header.match()` answers from the one that we need anyway.
  const forParser = (mustBreak: boolean): RegExp =>
    Object.defineProperty(buildParserPattern(layout, mustBreak), Symbol.match, {
      value(header: string) {
        const slots = mustBreak && !header.includes('!') ? undefined : withNames().exec(header)?.groups;
        if (!slots || (mustBreak && !slots.breaking)) return null;
        return [header, slots.type, slots.scope, slots.subject, header.match(anyTicket())?.[0]];
      },
    });

  return {
    template,
    ticketPosition,
    plainPattern: withNames,
    headerPattern: once(() => forParser(false)),
    breakingHeaderPattern: once(() => (canBreak ? forParser(true) : undefined)),

    parse(header) {
      const slots: Partial<Record<HeaderSlot, string>> | undefined = withNames().exec(header)?.groups;
      if (!slots?.type || !slots.subject) return undefined;
      const rows = [slots.beforeType, slots.ticket, slots.beforeSubject, slots.afterSubject].join(' ');
      const withoutTickets = slots.subject.replace(anyTicket(), '');
      if (withoutTickets !== slots.subject && /^[\s,:()[\]-]*$/.test(withoutTickets)) return undefined;
      return {
        type: slots.type,
        scope: slots.scope || undefined,
        isBreaking: slots.breaking !== undefined,
        tickets: rows.match(anyTicket()) ?? [],
        subject: slots.subject,
        hasTemplateTicket: slots.ticket !== undefined,
      };
    },

    format({ type, scope, isBreaking, tickets, subject }, position = 'before-subject') {
      const place = ticketPosition ? 'template' : position === 'anywhere' ? 'before-subject' : position;
      const at = (wanted: typeof place): readonly string[] => (place === wanted ? tickets : []);
      const values = {
        type,
        scope: [...(scope ? [scope] : []), ...at('scope')].join(', '),
        breaking: isBreaking ? '!' : '',
        ticket: at('template').join(', '),
        subject: [...at('before-subject'), subject].join(' '),
      };
      const core = pieces.map((piece) => {
        if (typeof piece === 'string') return piece;
        return values[piece.field] && piece.before + values[piece.field] + piece.after;
      });
      return [...at('before-type').map(bracketed), core.join(''), ...at('after-subject').map(bracketed)].join(
        ' ',
      );
    },
  };
}

/** Brackets also keep git from taking a header that starts with `#12` for a comment. */
const bracketed = (ticket: string): string => (/^[[(]|:$/.test(ticket) ? ticket : `[${ticket}]`);

export const DEFAULT_GRAMMAR: Grammar = createGrammar();
