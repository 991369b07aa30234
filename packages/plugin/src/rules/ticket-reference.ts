import {
  ANY_TICKET,
  findNearMiss,
  findTickets,
  grammarOf,
  isDependencyUpdate,
  listOf,
  placeTickets,
  suggestTicket,
  ticketsOfBranch,
  withTicket,
  wordOfType,
} from '@commitpact/core';
import type { Message, PlacedTicket, Settings, TicketPosition } from '@commitpact/core';
import { orWaive } from '../rule.ts';
import type { RuleDefinition } from '../rule.ts';
import type { Context } from '../session.ts';
import { RULE_NAMES } from '../settings.ts';

const PLACES: Record<TicketPosition, string> = {
  anywhere: 'in the message',
  'before-type': 'before the type',
  scope: 'as the scope',
  'before-subject': 'before the subject',
  'after-subject': 'after the subject',
  footer: 'in the footer',
};

export const ticketReference: RuleDefinition = {
  name: RULE_NAMES.ticket,
  key: 'ticket',
  judgesForm: true,
  judge(context, when) {
    const { message, settings, target } = context;
    if (isDependencyUpdate(message)) return undefined;
    const position = ticketPositionOf(settings);
    // The usual case needs no tickets to be placed.
    const isAnyEnough = when === 'always' && position === 'anywhere' && !settings.ticket.matchBranch;
    if (isAnyEnough && findTickets([message.header, ...message.lines].join('\n'), settings.ticket).length > 0)
      return undefined;
    let tickets = placeTickets(message, settings.ticket, settings.footerPrefix);
    if (when === 'never')
      return tickets[0] && `message may not name a ticket, but has ${tickets[0].text}; remove it`;

    const isInPlace = placeTest(position, context);
    const isNeeded = needsTicket(message, settings);
    // Where a ticket is optional, one in the body may be a mere mention.
    if (!isNeeded) tickets = tickets.filter(({ text }) => message.header.includes(text));
    // A pattern may allow a bare number, which outside its place is just a number.
    tickets = tickets.filter((ticket) => !/^\d+$/.test(ticket.text) || isInPlace(ticket));
    if (tickets.length === 0)
      return isNeeded ? target.branch().then((branch) => missing(context, branch)) : undefined;

    const judgePlaces = (candidates: readonly PlacedTicket[]): string | undefined => {
      if (candidates.some(isInPlace)) return undefined;
      const misplaced = candidates.find(
        (ticket) => isNeeded || (ticket.position !== 'anywhere' && !ticket.text.startsWith('#')),
      );
      return (
        misplaced &&
        `ticket ${misplaced.text} must stand ${PLACES[position]}; ${remedy(context, misplaced.text)}`
      );
    };
    if (!settings.ticket.matchBranch) return judgePlaces(tickets);
    return target.branch().then((branch) => {
      const texts = [...new Set(tickets.map(({ text }) => text))];
      const wanted = branch === undefined ? [] : ticketsOfBranch(branch, settings.ticket, texts);
      if (wanted[0] === undefined) return judgePlaces(tickets);
      const matching = tickets.filter(({ text }) =>
        wanted.some((each) => each.toLowerCase() === text.toLowerCase()),
      );
      return matching.length > 0
        ? judgePlaces(matching)
        : `branch ${branch} is for ${wanted[0]}, but the message has ${listOf(texts, 'and')}; ${remedy(context, wanted[0], texts)}, ${orWaive(context, 'ticket')}`;
    });
  },
};

export function ticketPositionOf(settings: Settings): TicketPosition {
  return (
    settings.ticket.position ??
    (settings.parser === 'grammar' ? grammarOf(settings).ticketPosition : undefined) ??
    'anywhere'
  );
}

export function needsTicket(
  { type }: Pick<Message, 'type'>,
  { ticket: { required = true, types } }: Settings,
): boolean {
  return (
    required && (!types || (type !== undefined && (types.includes(type) || types.includes(wordOfType(type)))))
  );
}

function placeTest(
  position: TicketPosition,
  { settings, message }: Context,
): (ticket: PlacedTicket) => boolean {
  const grammar = grammarOf(settings);
  if (settings.parser !== 'grammar' || position !== grammar.ticketPosition)
    return (ticket) => position === 'anywhere' || ticket.position === position || message.type === undefined;
  // A template also says how the ticket is written. A header that it cannot read is header-pattern's to report.
  const fields = grammar.parse(message.header);
  return (ticket) =>
    ticket.position !== 'footer' &&
    (!fields || (fields.hasTemplateTicket && fields.tickets.includes(ticket.text)));
}

function missing(context: Context, branch: string | undefined): string {
  const { message, settings } = context;
  const { pattern, projects = [] } = settings.ticket;
  const example = pattern === undefined ? `${projects[0] ?? 'ABC'}-123` : undefined;
  const kinds = [
    ...(projects.length > 0 ? [`of ${listOf(projects, 'or')}`] : []),
    ...(pattern === undefined ? [] : [`that matches ${String(new RegExp(pattern))}`]),
  ];
  const text = [message.header, ...message.lines].join('\n');
  const miss = findNearMiss([message.header, ...message.lines], settings.ticket);
  if (miss) {
    const { written, ticket } = miss;
    const isInPlace = ticketPositionOf(settings) === 'anywhere';
    const mended = message.header.includes(written)
      ? `"${message.header.replace(written, () => ticket)}"`
      : ticket;
    const way = isInPlace ? `write ${mended}` : remedy(context, ticket, [written]);
    return `${written} is no ticket, but ${ticket} is; ${way}, ${orWaive(context, 'ticket')}`;
  }
  const other = findTickets(text, ANY_TICKET)[0]?.text;
  const found = other === undefined ? 'has none' : `has only ${other}`;
  const suggested = suggestTicket(branch, settings.ticket);
  const way = remedy(context, suggested ?? example, [], suggested === undefined ? 'one like ' : '');
  return `message needs a ticket ${kinds.join(' ') || 'such as ABC-123 or #12'}, but ${found}; ${way}, ${orWaive(context, 'ticket')}`;
}

/** How to put `ticket` in its place, and the `wrong` ones out: the mended header, if our grammar can write it. */
function remedy(
  { message, settings }: Context,
  ticket: string | undefined,
  wrong: readonly string[] = [],
  like = '',
): string {
  const position = ticketPositionOf(settings);
  if (ticket === undefined) return `put one ${PLACES[position]}`;
  // Another parser takes a ticket before the subject for a capital letter, but none minds a footer.
  if (position === 'footer' || (position === 'anywhere' && settings.parser !== 'grammar'))
    return `add ${like && 'a last line like '}"Refs: ${ticket}"${like ? '' : ' as the last line'}`;
  const layout = { grammar: grammarOf(settings), position, options: settings.ticket };
  const header =
    typeof settings.parser === 'object' ? undefined : withTicket(message.header, ticket, wrong, layout);
  return header === undefined
    ? `put ${like}${ticket} ${PLACES[position]}`
    : `write ${like && 'it like '}"${header}"`;
}
