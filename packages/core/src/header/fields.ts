import type { Message } from '../message.ts';
import type { TicketOptions } from '../options.ts';
import { maskTickets } from '../tickets/find.ts';

/** The header with other text for one field, and all else as it was written. */
export function replaceHeaderField(
  message: Message,
  field: 'type' | 'scope' | 'subject',
  text: string,
  tickets: TicketOptions,
): string {
  const { header, type = '', [field]: old } = message;
  if (old === undefined) return header;
  const typeStart = maskTickets(header, tickets).indexOf(type);
  const afterType = header.indexOf(old, typeStart + type.length);
  const start =
    field === 'type' ? typeStart : field === 'scope' && afterType >= 0 ? afterType : header.lastIndexOf(old);
  return start < 0 ? header : header.slice(0, start) + text + header.slice(start + old.length);
}
