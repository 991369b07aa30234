// Finds the tickets in a text.
import { memoize } from '../memoize.ts';
import type { TicketOptions } from '../options.ts';
import { escapeRegExp } from '../text.ts';
import { getTicketPattern, matchWholeWord } from './patterns.ts';

export interface FoundTicket {
  text: string;
  index: number;
}

/** With these options, every default format counts as a ticket. */
export const ANY_TICKET: TicketOptions = {};

const getScanner = memoize((options: TicketOptions) => {
  const { source, flags } = getTicketPattern(options);
  // If both options are set, a ticket must match `pattern` and also contain a key from `projects`.
  const requiredKeys = options.pattern === undefined ? [] : (options.projects ?? []);
  return {
    ticketPattern: new RegExp(matchWholeWord(source), `${flags}g`),
    keyPattern: new RegExp(
      requiredKeys.length > 0
        ? `(?<![A-Za-z])(?:${requiredKeys.map(escapeRegExp).join('|')})(?![A-Za-z])`
        : '',
      flags.includes('i') ? 'i' : '',
    ),
  };
});

/** Returns the tickets in `text` that `options` allows. */
export function findTickets(text: string, options: TicketOptions): FoundTicket[] {
  const { ticketPattern, keyPattern } = getScanner(options);
  const tickets: FoundTicket[] = [];
  // `matchAll` would copy the pattern at each call, which is noticeably slower in a long range of commits.
  ticketPattern.lastIndex = 0;
  for (let match; (match = ticketPattern.exec(text));) {
    if (match[0] === '') ticketPattern.lastIndex++;
    else if (keyPattern.test(match[0])) tickets.push({ text: match[0], index: match.index });
  }
  return tickets;
}

/** Replaces each ticket with spaces, even a ticket that `options` does not allow. All positions stay the same. */
export function maskTickets(text: string, options: TicketOptions): string {
  const toSpaces = (ticket: string): string => ' '.repeat(ticket.length);
  return text
    .replace(getScanner(options).ticketPattern, toSpaces)
    .replace(getScanner(ANY_TICKET).ticketPattern, toSpaces);
}

/** For the scope `api, ACME-7`, it returns `api`. Returns undefined if the scope contains only tickets. */
export function removeTicketsFromScope(
  scope: string | undefined,
  options: TicketOptions,
): string | undefined {
  if (scope === undefined) return undefined;
  const masked = maskTickets(scope, options);
  if (masked === scope) return scope;
  // Also remove the slashes and brackets that were around the tickets.
  const names = masked
    .split(/[\s,]+/)
    .filter((part) => /[^/\\[\]]/.test(part))
    .map((part) => part.replace(/^\/|\/$/g, ''));
  return names.join(', ') || undefined;
}
