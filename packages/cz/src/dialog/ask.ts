import { RULE_NAMES } from '@commitpact/rules';
import { CUSTOM_SCOPE } from '../form/choices.ts';
import { fill, typedFormOf } from '../form/fill.ts';
import { isSkipped, questionsOf, settingOf, stepsOf, stockAnswersOf } from '../form/questions.ts';
import type { Field, Step, StockQuestion } from '../form/questions.ts';
import { ticketOfBranch, ticketsIn } from '../form/ticket.ts';
import { NO_ANSWERS } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import type { Choice, Question } from '../ui.ts';
import { showApiBreaks } from './api.ts';
import { askAdditional } from './ask-additional.ts';
import { askTicket } from './ask-ticket.ts';
import { faultOf, gaugeOf, writeSoFar } from './checks.ts';
import { errorOf } from './judge.ts';
import type { Session } from './session.ts';

/** Asks every question once. `earlier` holds the answers to propose. */
export async function interview(session: Session, earlier: Answers): Promise<Answers> {
  const { form, pending, branch } = session;
  const fromBranch = ticketOfBranch(form, branch);
  // The last message may be from other work, but an amended one is this very commit's.
  const keepsTickets = fromBranch === undefined || (pending.args.isAmend && earlier.tickets.length > 0);
  const proposed = keepsTickets ? earlier : { ...earlier, tickets: [fromBranch] };
  // An amend starts from the whole message, so that it keeps what no question asks for.
  let answers = pending.args.isAmend ? earlier : NO_ANSWERS;
  for (const step of stepsOf(form)) {
    const asked = isSkipped(form, step) ? undefined : await askIfDue(session, step, answers, proposed);
    answers =
      asked ?? (step === 'ticketNumber' ? await withUnaskedTicket(session, answers, proposed) : answers);
  }
  return answers;
}

/** Asks for one answer again, whether or not it was skipped, and keeps the others. */
export async function askAgain(session: Session, step: Step, answers: Answers): Promise<Answers> {
  if (typeof step !== 'string') return askAdditional(session, step, answers);
  const all = questionsOf(session.form, step, answers.type);
  const questions = (await choicesOf(all[0], answers)).length > 0 ? all : all.slice(-1);
  const [header = ''] =
    step === 'header' ? (await writeSoFar(session, answers)).text.split('\n') : [answers.header];
  return askField(session, step, questions, answers, { ...answers, header }, true);
}

async function askIfDue(
  session: Session,
  step: Step,
  answers: Answers,
  proposed: Answers,
): Promise<Answers | undefined> {
  if (typeof step !== 'string') return askAdditional(session, step, answers);
  const questions = questionsOf(session.form, step, answers.type);
  // The list of scopes, when it is not due, notes in these answers whether free text is.
  const given = stockAnswersOf(answers);
  for (const [index, { when = true }] of questions.entries())
    if (await settingOf(when, given))
      return askField(session, step, questions.slice(index), answers, proposed, session.pending.args.isAmend);
  return undefined;
}

/** Unasked, the ticket is the fallback or, where the rule needs more, the proposed one. */
async function withUnaskedTicket(session: Session, answers: Answers, proposed: Answers): Promise<Answers> {
  if (answers.tickets.length > 0) return answers;
  const fallback = { ...answers, tickets: ticketsIn(session.form, '') ?? [] };
  const isNeeded = errorOf(await writeSoFar(session, fallback), RULE_NAMES.ticket) !== undefined;
  return isNeeded && proposed.tickets.length > 0 ? { ...answers, tickets: proposed.tickets } : fallback;
}

async function askField(
  session: Session,
  field: Field,
  [stock, ...later]: readonly StockQuestion[],
  answers: Answers,
  proposed: Answers,
  isDraft: boolean,
): Promise<Answers> {
  const { ui, form } = session;
  const breaks = field === 'breaking' && proposed.breaking === '' ? await showApiBreaks(session) : undefined;
  const offered = breaks ?? typedFormOf(form, field, proposed);
  const question: Question = {
    type: 'input',
    name: field,
    message: String(await settingOf(stock?.message, stockAnswersOf(answers))),
    default: offered,
    isDraft: isDraft && breaks === undefined,
  };
  if (field === 'ticketNumber') return askTicket(session, question, answers);

  const filled = (answer: unknown): Answers => fill(form, field, String(answer), answers, proposed);
  const choices = await choicesOf(stock, answers);
  if (choices.length === 0) {
    const gauge = field === 'subject' ? gaugeOf(form, answers) : undefined;
    return filled(
      await ui.ask({ ...question, gauge, faultOf: (typed) => faultOf(session, field, filled(typed)) }),
    );
  }

  const isListed = choices.some(({ value }) => value === offered);
  const chosen = await ui.ask({
    ...question,
    type: 'list',
    choices,
    default: offered === '' && !isDraft ? undefined : isListed ? offered : CUSTOM_SCOPE,
  });
  if (chosen !== CUSTOM_SCOPE || later.length === 0) return filled(chosen);
  return askField(session, field, later, answers, isListed ? NO_ANSWERS : proposed, isDraft);
}

async function choicesOf(question: StockQuestion | undefined, answers: Answers): Promise<Choice[]> {
  return (await settingOf(question?.choices ?? [], stockAnswersOf(answers))) as Choice[];
}
