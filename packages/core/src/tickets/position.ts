// Finds the position of each ticket in a message, such as before the type or in the footer.
import { MARKER } from '../header/patterns.ts';
import type { Message } from '../message.ts';
import type { TicketOptions, TicketPosition } from '../options.ts';
import { maskTickets, findTickets } from './find.ts';

export interface LocatedTicket {
  text: string;
  /** `anywhere` means that the ticket is inside the subject or the body. */
  position: TicketPosition;
}

/** This does not use our grammar, so it also works for a team that has its own `headerPattern`. */
export function locateTickets(
  message: Message,
  options: TicketOptions,
  footerPrefix?: string,
): LocatedTicket[] {
  const located: LocatedTicket[] = [];
  const headerTickets = findTickets(message.header, options);
  if (headerTickets.length > 0) {
    const getPosition = createPositionFinder(message, options);
    for (const { text, index } of headerTickets) located.push({ text, position: getPosition(index) });
  }
  for (const line of message.lines) {
    const tickets = findTickets(line, options);
    const position = tickets.length > 0 && isFooterLine(line, options, footerPrefix) ? 'footer' : 'anywhere';
    for (const { text } of tickets) located.push({ text, position });
  }
  return located;
}

const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;
const MARKERS = new RegExp(MARKER, 'g');

/** Returns a function that tells which part of the header an index is in. */
function createPositionFinder(
  { header, type, scope }: Message,
  options: TicketOptions,
): (index: number) => TicketPosition {
  const masked = maskTickets(header, options);
  const typeStart = type === undefined ? -1 : masked.indexOf(type);
  if (type === undefined || typeStart < 0) return () => 'anywhere';

  const typeEnd = typeStart + type.length;
  const scopeEnd = typeEnd + getScopeLength(header.slice(typeEnd), scope);
  // Markers are not part of the subject. In `fix: retry ACME-7 [skip ci]`, the ticket is still after the subject.
  const words = masked.slice(scopeEnd).replace(MARKERS, (marker) => ' '.repeat(marker.length));
  const subjectStart = scopeEnd + words.search(LETTER_OR_DIGIT);
  const subjectEnd = scopeEnd + words.split('').findLastIndex((character) => LETTER_OR_DIGIT.test(character));

  return (index) => {
    if (index < typeStart) return 'before-type';
    if (index < scopeEnd) return 'scope';
    if (index < subjectStart || subjectStart < scopeEnd) return 'before-subject';
    return index > subjectEnd ? 'after-subject' : 'anywhere';
  };
}

/** Returns the distance from the end of the type to the end of the scope, or 0 if no scope follows the type. */
function getScopeLength(textAfterType: string, scope: string | undefined): number {
  const inParentheses = /^[\]>]?\([^()]*\)/.exec(textAfterType)?.[0];
  if (inParentheses !== undefined) return inParentheses.length;
  // A team's own format may have up to three other characters before the scope, as in `fix - api: retry`.
  if (!scope || !textAfterType.slice(0, scope.length + 3).includes(scope)) return 0;
  return textAfterType.indexOf(scope) + scope.length;
}

/**
 * True for a trailer such as `Refs: ACME-7`, and for a Jira command such as `ACME-7 #done`.
 * Also true if each ticket on the line has at most two words before it, as in `Closes #12 and fixes #13`.
 */
function isFooterLine(line: string, options: TicketOptions, footerPrefix?: string): boolean {
  if ((footerPrefix && line.startsWith(footerPrefix)) || /^[\w-]+(?: [\w-]+){0,2}: /.test(line)) return true;
  const masked = maskTickets(line.replace(/https?:\/\/\S+/g, ''), options);
  if (/^ +#[a-z]/.test(masked)) return true;
  return masked.split(/(?<= )[,;]|\band\b/).every((part) => {
    const words = part
      .replace(/[^\p{L}\p{N}]/gu, ' ')
      .replace(/^ (?! )/, '')
      .trimEnd();
    return words === '' || /^\p{L}+(?: \p{L}+)?$/u.test(words);
  });
}
