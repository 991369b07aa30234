// The messages that other commitizen adapters write, for answers that a user could give.
import { findTickets, getChoiceValues } from '@commitpact/core';
import type { CzConfig, Settings } from '@commitpact/core';
import buildCommit from 'cz-customizable/lib/build-commit.js';

export interface Choice {
  type: string;
  scope: string | undefined;
}

const SUBJECT = 'retry once';
const NUMBERS = ['123', '1', '1234', '12345', '123456'];
/** Each is a run of the linter, and a fault that many share shows in the first few. */
const MAX_CHOICES = 100;

/** A ticket that the linter allows. For a team's own pattern we may not hit on one. */
export function sampleTicket({ ticket, cz = {} }: Settings): string | undefined {
  const [key = 'ABC'] = ticket.projects ?? [];
  const { ticketNumberPrefix: prefix = '', ticketNumberSuffix: suffix = '' } = cz;
  return NUMBERS.flatMap((number) => [
    `${key}-${number}`,
    `#${number}`,
    (prefix + number + suffix).trim(),
  ]).find((text) => findTickets(text, ticket).length > 0);
}

/** For each type and each scope that cz-customizable offers, the ways in which a user could answer the rest. */
export function stockAttempts(cz: CzConfig, ticket: string | undefined): string[][] {
  const typed = [...NUMBERS, ...(ticket === undefined ? [] : [ticket])].filter((text) =>
    new RegExp(cz.ticketNumberRegExp ?? '').test(text),
  );
  const subject = cz.upperCaseSubject ? 'Retry once' : SUBJECT;
  const asked = cz.allowTicketNumber ? typed.map((ticketNumber) => ({ ticketNumber })) : [];
  const numbers = cz.allowTicketNumber && cz.isTicketNumberRequired ? asked : [...asked, {}];
  const elsewhere =
    ticket === undefined
      ? []
      : [{ footer: ticket }, { subject: `${subject} ${ticket}` }, { subject: `${ticket} ${subject}` }];
  const answers = [{}, ...elsewhere].flatMap((rest) =>
    numbers.map((number) => ({ subject, ...number, ...rest })),
  );
  const choices = getChoiceValues(cz.types).flatMap((type, index) => {
    const own = getChoiceValues(cz.scopeOverrides?.[type]);
    const scopes = (own.length > 0 ? own : getChoiceValues(cz.scopes)).filter((scope) => scope !== 'custom');
    const tried = own.length > 0 || index === 0 ? scopes : scopes.slice(0, 1);
    return (tried.length > 0 ? tried : [undefined]).map((scope) => ({ type, scope }));
  });
  return choices
    .slice(0, MAX_CHOICES)
    .map((choice) => answers.map((rest) => buildCommit({ ...choice, ...rest }, cz)));
}

/** These adapters write `type(scope): subject`, and a ticket can be typed into any of their fields. */
export function usualAttempts({ type, scope }: Choice, ticket: string | undefined): string[] {
  const header = (inScope: string | undefined, subject: string): string =>
    `${type}${inScope ? `(${inScope})` : ''}: ${subject}`;
  return [SUBJECT, 'Retry once'].flatMap((subject) => [
    ...(ticket === undefined
      ? []
      : [
          header(scope, `${ticket} ${subject}`),
          header(scope, `${subject} ${ticket}`),
          header(ticket, subject),
          `${header(scope, subject)}\n\nRefs: ${ticket}`,
        ]),
    header(scope, subject),
    header(scope ?? 'api', subject),
  ]);
}
