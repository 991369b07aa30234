import { findTickets } from '@commitpact/core';
import type { Settings } from '@commitpact/core';

export const TICKET_NUMBERS = ['123', '1', '1234', '12345', '123456'];

/** Returns a ticket that the linter accepts. If the team has its own ticket pattern, there may be none to find. */
export function findSampleTicket({ ticket, cz = {} }: Settings): string | undefined {
  const [projectKey = 'ABC'] = ticket.projects ?? [];
  const { ticketNumberPrefix = '', ticketNumberSuffix = '' } = cz;
  const candidates = TICKET_NUMBERS.flatMap((number) => [
    `${projectKey}-${number}`,
    `#${number}`,
    (ticketNumberPrefix + number + ticketNumberSuffix).trim(),
  ]);
  return candidates.find((text) => findTickets(text, ticket).length > 0);
}
