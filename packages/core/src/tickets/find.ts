import { memoize } from '../memoize.ts';
import type { TicketOptions } from '../options.ts';
import { escapeRegExp } from '../text.ts';
import { getTicketPattern, matchWholeWord } from './patterns.ts';

export interface FoundTicket {
  text: string;
  index: number;
}

/** The options under which every default shape counts. */
export const ANY_TICKET: TicketOptions = {};

const scannerOf = memoize((options: TicketOptions) => {
  const { source, flags } = getTicketPattern(options);
  const keys = options.pattern === undefined ? [] : (options.projects ?? []);
  return {
    shapes: new RegExp(matchWholeWord(source), `${flags}g`),
    // With both options, the pattern gives the shape and `projects` narrows it down.
    project: new RegExp(
      keys.length > 0 ? `(?<![A-Za-z])(?:${keys.map(escapeRegExp).join('|')})(?![A-Za-z])` : '',
      flags.includes('i') ? 'i' : '',
    ),
  };
});

/** The tickets in `text` that `options` allows. */
export function findTickets(text: string, options: TicketOptions): FoundTicket[] {
  const { shapes, project } = scannerOf(options);
  const found: FoundTicket[] = [];
  // `matchAll` would copy the expression at each call, which shows in a long range.
  shapes.lastIndex = 0;
  for (let match; (match = shapes.exec(text));) {
    if (match[0] === '') shapes.lastIndex++;
    else if (project.test(match[0])) found.push({ text: match[0], index: match.index });
  }
  return found;
}

/** `text` with a space for each character of a ticket, allowed or not, so that offsets stay as they are. */
export function maskTickets(text: string, options: TicketOptions): string {
  return [options, ANY_TICKET].reduce(
    (rest, each) => rest.replace(scannerOf(each).shapes, (ticket) => ' '.repeat(ticket.length)),
    text,
  );
}

/** The scopes of `docs(api, ACME-7)` that are no ticket, or undefined if none is left. */
export function removeTicketsFromScope(
  scope: string | undefined,
  options: TicketOptions,
): string | undefined {
  if (scope === undefined) return undefined;
  const blanked = maskTickets(scope, options);
  return blanked === scope
    ? scope
    : blanked
        .split(/[\s,]+/)
        .filter((part) => /[^/\\[\]]/.test(part))
        .map((part) => part.replace(/^\/|\/$/g, ''))
        .join(', ') || undefined;
}
