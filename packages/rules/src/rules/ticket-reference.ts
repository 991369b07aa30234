import {
  ANY_TICKET,
  TRAILER,
  findMistypedTicket,
  findTickets,
  getGrammar,
  isDependencyUpdate,
  formatList,
  locateTickets,
  suggestTicket,
  findTicketsInBranchName,
  placeTicketInHeader,
  normalizeType,
} from '@commitpact/core';
import type {
  Finding,
  Message,
  MistypedTicket,
  LocatedTicket,
  Settings,
  TicketPosition,
} from '@commitpact/core';
import { RULE_NAMES } from '../options.ts';
import { waiverOf } from '../rule.ts';
import type { Rule } from '../rule.ts';

const PLACES: Record<TicketPosition, string> = {
  anywhere: 'in the message',
  'before-type': 'before the type',
  scope: 'as the scope',
  'before-subject': 'before the subject',
  'after-subject': 'after the subject',
  footer: 'in the footer',
};

export const ticketReference: Rule = {
  name: RULE_NAMES.ticket,
  key: 'ticket',
  judges: 'form',
  reads: (_message, _facts, { settings }) => (settings.ticket.matchBranch ? ['branch'] : []),
  explainedBy: ['branch'],
  judge(message, { branch }, { settings, when }) {
    if (isDependencyUpdate(message)) return [];
    const position = ticketPositionOf(settings);
    // The usual case needs no tickets to be placed.
    const isAnyEnough = when === 'always' && position === 'anywhere' && !settings.ticket.matchBranch;
    if (isAnyEnough && findTickets([message.header, ...message.lines].join('\n'), settings.ticket).length > 0)
      return [];
    let tickets = locateTickets(message, settings.ticket, settings.footerPrefix);
    if (when === 'never')
      return tickets.slice(0, 1).map(({ text }) => ({
        wanted: 'message may not name a ticket',
        found: `has ${text}`,
        advice: 'remove it',
      }));

    const isInPlace = placeTest(position, message, settings);
    const isNeeded = needsTicket(message, settings);
    // Where a ticket is optional, one in the body may be a mere mention.
    if (!isNeeded) tickets = tickets.filter(({ text }) => message.header.includes(text));
    // A pattern may allow a bare number, which outside its place is just a number.
    tickets = tickets.filter((ticket) => !/^\d+$/.test(ticket.text) || isInPlace(ticket));
    const waiver = waiverOf(message, settings, 'ticket');
    if (tickets.length === 0) return isNeeded ? [{ ...missing(message, settings, branch), waiver }] : [];

    const texts = [...new Set(tickets.map(({ text }) => text))];
    const ofBranch =
      settings.ticket.matchBranch && branch !== undefined
        ? findTicketsInBranchName(branch, settings.ticket, texts)
        : [];
    if (ofBranch[0] !== undefined) {
      tickets = tickets.filter(({ text }) =>
        ofBranch.some((each) => each.toLowerCase() === text.toLowerCase()),
      );
      const [wanted, found] = [
        `branch ${branch} is for ${ofBranch[0]}`,
        `the message has ${formatList(texts, 'and')}`,
      ];
      if (tickets.length === 0)
        return [{ wanted, found, ...remedy(message, settings, ofBranch[0], 'guess', texts), waiver }];
    }
    if (tickets.some(isInPlace)) return [];
    // Of several tickets any may be the commit's own, and one in a sentence may be a mere mention.
    const suggested = suggestTicket(branch, settings.ticket);
    const isOwn = ({ text, position: place }: LocatedTicket): boolean =>
      texts.length === 1 &&
      (place !== 'anywhere' ||
        suggested === text ||
        (suggested === undefined && (message.header.includes(text) || message.lines.includes(text))));
    return tickets
      .filter((ticket) => isNeeded || (ticket.position !== 'anywhere' && !ticket.text.startsWith('#')))
      .slice(0, 1)
      .map((ticket) => ({
        wanted: `ticket ${ticket.text} must stand ${PLACES[position]}`,
        ...remedy(message, settings, ticket.text, isOwn(ticket) ? 'sure' : 'guess'),
      }));
  },
};

export function ticketPositionOf(settings: Settings): TicketPosition {
  return (
    settings.ticket.position ??
    (settings.parser === 'grammar' ? getGrammar(settings).ticketPosition : undefined) ??
    'anywhere'
  );
}

export function needsTicket(
  { type }: Pick<Message, 'type'>,
  { ticket: { required = true, types } }: Settings,
): boolean {
  return (
    required &&
    (!types || (type !== undefined && (types.includes(type) || types.includes(normalizeType(type)))))
  );
}

function placeTest(
  position: TicketPosition,
  message: Message,
  settings: Settings,
): (ticket: LocatedTicket) => boolean {
  const grammar = getGrammar(settings);
  if (settings.parser !== 'grammar' || position !== grammar.ticketPosition)
    return (ticket) => position === 'anywhere' || ticket.position === position || message.type === undefined;
  // A template also says how the ticket is written. A header that it cannot read is header-pattern's to report.
  const fields = grammar.parse(message.header);
  return (ticket) =>
    ticket.position !== 'footer' &&
    (!fields || (fields.hasTemplateTicket && fields.tickets.includes(ticket.text)));
}

function missing(message: Message, settings: Settings, branch: string | undefined): Finding {
  const { pattern, projects = [] } = settings.ticket;
  const example = pattern === undefined ? `${projects[0] ?? 'ABC'}-123` : undefined;
  const kinds = [
    ...(projects.length > 0 ? [`of ${formatList(projects, 'or')}`] : []),
    ...(pattern === undefined ? [] : [`that matches ${String(new RegExp(pattern))}`]),
  ];
  const text = [message.header, ...message.lines].join('\n');
  const miss = findMistypedTicket([message.header, ...message.lines], settings.ticket);
  const suggested = suggestTicket(branch, settings.ticket);
  const isOfBranch = branch !== undefined && findTicketsInBranchName(branch, settings.ticket).length === 1;
  const isSureMiss = miss !== undefined && (miss.isSure || miss.ticket === suggested);
  if (miss && (isSureMiss || !isOfBranch))
    return misspelt(message, settings, miss, isSureMiss ? 'sure' : 'guess');
  const other = findTickets(text, ANY_TICKET)[0]?.text;
  return {
    wanted: `message needs a ticket ${kinds.join(' ') || 'such as ABC-123 or #12'}`,
    found: other === undefined ? 'has none' : `has only ${other}`,
    ...remedy(message, settings, suggested ?? example, isOfBranch ? 'sure' : suggested ? 'guess' : 'example'),
  };
}

type Certainty = 'sure' | 'guess' | 'example';

function misspelt(
  message: Message,
  settings: Settings,
  { written, ticket }: MistypedTicket,
  certainty: Certainty,
): Finding {
  const found = `${written} is no ticket, but ${ticket} is`;
  const [position, isGuess] = [ticketPositionOf(settings), certainty !== 'sure'];
  const old = [message.header, ...message.lines].find((line) => line.includes(written)) ?? '';
  const now = old.replace(written, () => ticket);
  if (old !== message.header && (position === 'anywhere' || (position === 'footer' && TRAILER.test(old))))
    return { found, advice: `write ${ticket}`, fix: { line: { old, now }, isGuess } };
  if (position !== 'anywhere') return { found, ...remedy(message, settings, ticket, certainty, [written]) };
  return { found, advice: `write "${now}"`, fix: { header: now, isGuess } };
}

/** How to put `ticket` in its place, and the `wrong` ones out: the mended header, if our grammar can write it. */
function remedy(
  message: Message,
  settings: Settings,
  ticket: string | undefined,
  certainty: Certainty,
  wrong: readonly string[] = [],
): Pick<Finding, 'advice' | 'fix'> {
  const position = ticketPositionOf(settings);
  if (ticket === undefined) return { advice: `put one ${PLACES[position]}` };
  const [isExample, isGuess] = [certainty === 'example', certainty === 'guess'];
  const layout = { grammar: getGrammar(settings), position, options: settings.ticket };
  const header =
    typeof settings.parser === 'object'
      ? undefined
      : placeTicketInHeader(message.header, ticket, wrong, layout);
  // Another parser takes a ticket before the subject for a capital letter, but none minds a footer.
  if (position === 'footer' || (position === 'anywhere' && settings.parser !== 'grammar')) {
    const footer = `Refs: ${ticket}`;
    const isMoved = [ticket, ...wrong].some((text) => message.header.includes(text));
    return isExample
      ? { advice: `add a last line like "${footer}"` }
      : { advice: `add "${footer}" as the last line`, fix: { footer, isGuess, ...(isMoved && { header }) } };
  }
  if (header === undefined)
    return { advice: `put ${isExample ? 'one like ' : ''}${ticket} ${PLACES[position]}` };
  return isExample
    ? { advice: `write it like "${header}"` }
    : { advice: `write "${header}"`, fix: { header, ticket, isGuess } };
}
