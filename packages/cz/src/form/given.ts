// The answers that come as flags.
import { CommitpactError, TRAILER, formatList } from '@commitpact/core';
import type { Answers } from '../message/answers.ts';
import { typeChoices, valuesOf } from './choices.ts';
import { fill } from './fill.ts';
import type { Form } from './form.ts';
import type { Step } from './questions.ts';
import { ticketShapeOf, ticketsIn } from './ticket.ts';

export interface Given {
  type?: string | undefined;
  scope?: string | undefined;
  ticket?: string | undefined;
  subject?: string | undefined;
  /** A paragraph each. */
  body?: readonly string[] | undefined;
  /** Empty where the subject says it all. */
  breaking?: string | undefined;
  bump?: boolean | undefined;
}

const FLAGS = {
  type: 'type',
  scope: 'scope',
  ticketNumber: 'ticket',
  subject: 'subject',
  body: 'body',
  breaking: 'breaking',
} as const;

export const flagOf = (step: Step | undefined): keyof Given | undefined =>
  Object.entries(FLAGS).find(([field]) => field === step)?.[1];

export const givesText = (given: Given): boolean =>
  Object.values(FLAGS).some((flag) => given[flag] !== undefined);

export function withGiven(form: Form, earlier: Answers, given: Given): Answers {
  const { ticket, body, type, subject } = given;
  if (ticket && !ticketsIn(form, ticket))
    throw new CommitpactError(`--ticket ${ticket} is no ticket here; give one ${ticketShapeOf(form)}`);
  if (type && /^([^\s(!:]+)(?:\(.*\))?!?: /.exec(subject ?? '')?.[1] === type)
    throw new CommitpactError('--subject starts with the type; give only what follows the colon');
  let answers = body ? withBody(earlier, body.join('\n\n').replaceAll('\r\n', '\n')) : earlier;
  for (const field of ['type', 'scope', 'ticketNumber', 'subject', 'breaking'] as const) {
    const text = given[FLAGS[field]];
    if (field !== 'breaking' && /[\r\n]/.test(text?.trim() ?? ''))
      throw new CommitpactError(`--${FLAGS[field]} takes one line; give the rest with --body`);
    if (text || (text === '' && field !== 'breaking')) answers = fill(form, field, text, answers);
  }
  return answers;
}

/** git finds trailers only in the last paragraph, so those that end the body go below the footers. */
function withBody(answers: Answers, text: string): Answers {
  const lines = text.trimEnd().split('\n');
  const start = lines.findLastIndex((line) => line !== '' && !TRAILER.exec(line)?.[1]?.includes('-')) + 1;
  if (start > 0 && lines[start] !== '') return { ...answers, body: text };
  const trailers = [...answers.trailers, ...lines.slice(start).filter(Boolean)];
  return { ...answers, body: lines.slice(0, start).join('\n'), trailers };
}

/** Nobody is there to ask, and neither of these is ever guessed. */
export function assertComplete(form: Form, { type, subject }: Answers): void {
  const missing = [
    ...(type === '' ? [`--type (${formatList(valuesOf(typeChoices(form)), 'or')})`] : []),
    ...(subject === '' ? ['--subject'] : []),
  ];
  if (missing.length > 0)
    throw new CommitpactError(`without questions, the commit needs ${formatList(missing, 'and')}`);
}
