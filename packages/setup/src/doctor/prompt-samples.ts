// Builds the messages that other commitizen adapters would write, for answers that a user could give.
import { getChoiceValues } from '@commitpact/core';
import type { CzConfig } from '@commitpact/core';
import buildCommit from 'cz-customizable/lib/build-commit.js';
import { TICKET_NUMBERS } from './sample-ticket.ts';

export interface TypeAndScope {
  type: string;
  scope: string | undefined;
}

const SUBJECT = 'retry once';
const CAPITALISED_SUBJECT = 'Retry once';
/** Each choice costs a run of the linter, and a problem that many choices share appears in the first few. */
const MAX_CHOICES = 100;

/**
 * Returns one list for each type and scope that cz-customizable offers.
 * The list has a message for each way in which a user could answer the remaining questions.
 */
export function listCustomizableMessages(cz: CzConfig, ticket: string | undefined): string[][] {
  const answerSets = listAnswerSets(cz, ticket);
  return listChoices(cz)
    .slice(0, MAX_CHOICES)
    .map((choice) => answerSets.map((answers) => buildCommit({ ...choice, ...answers }, cz)));
}

function listChoices(cz: CzConfig): TypeAndScope[] {
  return getChoiceValues(cz.types).flatMap((type, index): TypeAndScope[] => {
    const overrides = getChoiceValues(cz.scopeOverrides?.[type]);
    const offered = overrides.length > 0 ? overrides : getChoiceValues(cz.scopes);
    const scopes = offered.filter((scope) => scope !== 'custom');
    if (scopes.length === 0) return [{ type, scope: undefined }];
    // The scopes that all types share need to be tried with only one type.
    const scopesToTry = overrides.length > 0 || index === 0 ? scopes : scopes.slice(0, 1);
    return scopesToTry.map((scope) => ({ type, scope }));
  });
}

/** A user can type the ticket as the answer to the ticket question, in the footer, or in the subject. */
function listAnswerSets(cz: CzConfig, ticket: string | undefined): object[] {
  const subject = cz.upperCaseSubject ? CAPITALISED_SUBJECT : SUBJECT;
  const validNumbers = [...TICKET_NUMBERS, ...(ticket === undefined ? [] : [ticket])].filter((text) =>
    new RegExp(cz.ticketNumberRegExp ?? '').test(text),
  );
  const ticketAnswers: object[] = cz.allowTicketNumber
    ? validNumbers.map((ticketNumber) => ({ ticketNumber }))
    : [];
  const mustAnswerTicket = cz.allowTicketNumber && cz.isTicketNumberRequired;
  if (!mustAnswerTicket) ticketAnswers.push({});

  const textAnswers: object[] = [{ subject }];
  if (ticket !== undefined)
    textAnswers.push(
      { subject, footer: ticket },
      { subject: `${subject} ${ticket}` },
      { subject: `${ticket} ${subject}` },
    );
  return textAnswers.flatMap((text) => ticketAnswers.map((ticketAnswer) => ({ ...text, ...ticketAnswer })));
}

/** For the adapters that always write `type(scope): subject`. A user can type the ticket into any of their fields. */
export function listConventionalMessages(choice: TypeAndScope, ticket: string | undefined): string[] {
  const formatHeader = (scope: string | undefined, subject: string): string =>
    `${choice.type}${scope ? `(${scope})` : ''}: ${subject}`;
  return [SUBJECT, CAPITALISED_SUBJECT].flatMap((subject) => {
    const withoutTicket = [formatHeader(choice.scope, subject), formatHeader(choice.scope ?? 'api', subject)];
    if (ticket === undefined) return withoutTicket;
    return [
      formatHeader(choice.scope, `${ticket} ${subject}`),
      formatHeader(choice.scope, `${subject} ${ticket}`),
      formatHeader(ticket, subject),
      `${formatHeader(choice.scope, subject)}\n\nRefs: ${ticket}`,
      ...withoutTicket,
    ];
  });
}
