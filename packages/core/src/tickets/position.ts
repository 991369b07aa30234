import { MARKER } from '../header/patterns.ts';
import type { Message } from '../message.ts';
import type { TicketOptions, TicketPosition } from '../options.ts';
import { maskTickets, findTickets } from './find.ts';

export interface LocatedTicket {
  text: string;
  /** `anywhere` is a place with no name of its own: inside the subject or the body. */
  position: TicketPosition;
}

/** Works from the text and the parsed type alone, so that it also serves a team's own `headerPattern`. */
export function locateTickets(
  message: Message,
  options: TicketOptions,
  footerPrefix?: string,
): LocatedTicket[] {
  const inHeader = findTickets(message.header, options);
  const positionAt = inHeader.length > 0 ? headerPositions(message, options) : undefined;
  const placed = inHeader.map(({ text, index }) => ({ text, position: positionAt?.(index) ?? 'anywhere' }));
  for (const line of message.lines) {
    const tickets = findTickets(line, options);
    const position = tickets.length > 0 && isFooterLine(line, options, footerPrefix) ? 'footer' : 'anywhere';
    for (const { text } of tickets) placed.push({ text, position });
  }
  return placed;
}

const WORDY = /[\p{L}\p{N}]/u;
const MARKERS = new RegExp(MARKER, 'g');

function headerPositions(
  { header, type, scope }: Message,
  options: TicketOptions,
): (index: number) => TicketPosition {
  const blanked = maskTickets(header, options);
  const typeStart = type === undefined ? -1 : blanked.indexOf(type);
  if (type === undefined || typeStart < 0) return () => 'anywhere';

  const typeEnd = typeStart + type.length;
  const afterType = header.slice(typeEnd);
  const scopeText =
    /^[\]>]?\([^()]*\)/.exec(afterType)?.[0] ??
    (scope && afterType.slice(0, scope.length + 3).includes(scope)
      ? afterType.slice(0, afterType.indexOf(scope) + scope.length)
      : '');
  const scopeEnd = typeEnd + scopeText.length;
  // Markers such as [skip ci], and a backport's note, may follow a ticket that is after the subject.
  const words = blanked.slice(scopeEnd).replace(MARKERS, (marker) => ' '.repeat(marker.length));
  const subjectStart = scopeEnd + words.search(WORDY);
  const subjectEnd = scopeEnd + words.split('').findLastIndex((character) => WORDY.test(character));

  return (index) => {
    if (index < typeStart) return 'before-type';
    if (index < scopeEnd) return 'scope';
    if (index < subjectStart || subjectStart < scopeEnd) return 'before-subject';
    return index > subjectEnd ? 'after-subject' : 'anywhere';
  };
}

/** A trailer (`Refs: ACME-7`), tickets after at most two words each (`Closes #12`), or Jira's `ACME-7 #done`. */
function isFooterLine(line: string, options: TicketOptions, footerPrefix?: string): boolean {
  if ((footerPrefix && line.startsWith(footerPrefix)) || /^[\w-]+(?: [\w-]+){0,2}: /.test(line)) return true;
  const blanked = maskTickets(line.replace(/https?:\/\/\S+/g, ''), options);
  if (/^ +#[a-z]/.test(blanked)) return true;
  return blanked.split(/(?<= )[,;]|\band\b/).every((part) => {
    const rest = part
      .replace(/[^\p{L}\p{N}]/gu, ' ')
      .replace(/^ (?! )/, '')
      .trimEnd();
    return rest === '' || /^\p{L}+(?: \p{L}+)?$/u.test(rest);
  });
}
