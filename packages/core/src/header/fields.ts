import type { Message } from '../message.ts';
import type { TicketOptions } from '../options.ts';
import { maskTickets } from '../tickets/find.ts';

/** Returns the header with `newText` in one field. The rest of the header stays exactly as it was written. */
export function replaceHeaderField(
  message: Message,
  field: 'type' | 'scope' | 'subject',
  newText: string,
  ticketOptions: TicketOptions,
): string {
  const { header, type = '', [field]: oldText } = message;
  if (oldText === undefined) return header;
  const replaceAt = (start: number): string =>
    start < 0 ? header : header.slice(0, start) + newText + header.slice(start + oldText.length);

  // A ticket before the type may contain the same letters as the type, so tickets are hidden from the search.
  const typeStart = maskTickets(header, ticketOptions).indexOf(type);
  if (field === 'type') return replaceAt(typeStart);
  const startAfterType = header.indexOf(oldText, typeStart + type.length);
  return replaceAt(field === 'scope' && startAfterType >= 0 ? startAfterType : header.lastIndexOf(oldText));
}
