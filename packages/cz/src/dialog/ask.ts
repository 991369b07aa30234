import { findTickets, getHeader, ignoreCommitpactError, findSimilarName } from '@commitpact/core';
import { readChangeHints } from '@commitpact/repo';
import { RULE_NAMES, findSimilarType } from '@commitpact/rules';
import { CUSTOM_SCOPE, scopeDelimiterOf, valuesOf } from '../form/choices.ts';
import { fill, typedFormOf } from '../form/fill.ts';
import { assertComplete, flagOf, withGiven } from '../form/given.ts';
import { likelyScope, likelyType } from '../form/preselect.ts';
import { isSkipped, questionsOf, settingOf, stepsOf, stockAnswersOf } from '../form/questions.ts';
import type { Field, Step, StockQuestion } from '../form/questions.ts';
import { sureTicketOf, ticketOfBranch, ticketsIn } from '../form/ticket.ts';
import { NO_ANSWERS } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import type { Choice, Question } from '../ui.ts';
import { showApiBreaks } from './api.ts';
import { askAdditional } from './ask-additional.ts';
import { askTicket } from './ask-ticket.ts';
import { faultOf, frameOf, mendSubject, writeSoFar } from './checks.ts';
import { errorOf } from './judge.ts';
import type { Session } from './session.ts';
import { write } from './write.ts';

/** Asks every question that no flag has answered. `earlier` is proposed or, if it `isDraft`, corrected. */
export async function interview(session: Session, earlier: Answers, isDraft: boolean): Promise<Answers> {
  const { form, branch, given, isAttended } = session;
  const fromBranch = (isAttended ? ticketOfBranch : sureTicketOf)(form, branch);
  // The last message may be from other work, but a draft is this very commit's.
  const keepsTickets = fromBranch === undefined || (isDraft && earlier.tickets.length > 0);
  let proposed = keepsTickets ? earlier : { ...earlier, tickets: [fromBranch] };
  // A draft keeps what no question asks for.
  let answers = withGiven(form, isDraft ? earlier : NO_ANSWERS, given);
  if (!isAttended) assertComplete(form, answers);
  // What cannot be read is the version rule's to report.
  const hints = isAttended
    ? await readChangeHints(await session.pending.change(), form.settings.version).catch(
        ignoreCommitpactError,
      )
    : undefined;
  if (hints) proposed = { ...proposed, type: proposed.type || (likelyType(form, hints) ?? '') };

  for (const step of stepsOf(form)) {
    const flag = flagOf(step);
    const isGiven = flag !== undefined && given[flag] !== undefined;
    if (step === 'scope' && hints && !isDraft)
      proposed = { ...proposed, scope: likelyScope(form, answers.type, hints) ?? proposed.scope };
    const isDue = !isGiven && !isSkipped(form, step) && (isAttended || typeof step !== 'string');
    const asked = isDue ? await askIfDue(session, step, answers, proposed, isDraft) : undefined;
    if (asked) answers = asked;
    else if (step === 'subject') answers = await withMendedSubject(session, answers);
    else if (step === 'ticketNumber' && !isGiven)
      answers = await withUnaskedTicket(session, answers, proposed);
  }
  return given.breaking === '' ? { ...answers, breaking: answers.breaking || answers.subject } : answers;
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
  isDraft: boolean,
): Promise<Answers | undefined> {
  if (typeof step !== 'string') return askAdditional(session, step, answers);
  const questions = questionsOf(session.form, step, answers.type);
  // The list of scopes, when it is not due, notes in these answers whether free text is.
  const given = stockAnswersOf(answers);
  for (const [index, { when = true }] of questions.entries())
    if (await settingOf(when, given))
      return askField(session, step, questions.slice(index), answers, proposed, isDraft);
  return undefined;
}

/** Unasked, the ticket is the proposed one where Enter would have taken it or the rule needs it, and else the fallback. */
async function withUnaskedTicket(session: Session, answers: Answers, proposed: Answers): Promise<Answers> {
  const { form, isAttended } = session;
  const isWritten = [answers.scope, answers.subject, answers.body].some((text) =>
    findTickets(text, form.settings.ticket).some((found) => proposed.tickets.includes(found.text)),
  );
  if (answers.tickets.length > 0 || isWritten) return answers;
  const fallback = { ...answers, tickets: ticketsIn(form, '') ?? [] };
  const isWanted =
    (!isAttended && !isSkipped(form, 'ticketNumber')) ||
    errorOf(await writeSoFar(session, fallback), RULE_NAMES.ticket) !== undefined;
  return isWanted && proposed.tickets.length > 0 ? { ...answers, tickets: proposed.tickets } : fallback;
}

async function withMendedSubject(session: Session, answers: Answers): Promise<Answers> {
  const mended = await mendSubject(session, answers);
  if (mended !== answers && session.isAttended)
    session.ui.say('note', `✎ mended: ${getHeader((await write(session, mended)).text)}`);
  return mended;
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
  if (field === 'subject') {
    const check = async (typed: unknown): Promise<string | undefined> =>
      faultOf(session, field, await mendSubject(session, filled(typed)));
    const typed = await ui.ask({ ...question, frame: await frameOf(session, answers), faultOf: check });
    return withMendedSubject(session, filled(typed));
  }
  if (choices.length === 0)
    return filled(await ui.ask({ ...question, faultOf: (typed) => faultOf(session, field, filled(typed)) }));

  const delimiter = field === 'scope' ? scopeDelimiterOf(form) : undefined;
  const values = valuesOf(choices);
  const isListed =
    values.includes(offered) || offered.split(delimiter ?? '\n').every((each) => values.includes(each));
  const chosen = await ui.ask({
    ...question,
    type: 'search',
    choices,
    delimiter,
    default: isListed ? offered : standInFor(field, offered, values),
  });
  if (chosen !== CUSTOM_SCOPE || later.length === 0) return filled(chosen);
  return askField(session, field, later, answers, isListed ? NO_ANSWERS : proposed, isDraft);
}

/** For an earlier answer that is not in the list. */
function standInFor(field: Field, earlier: string, values: readonly string[]): string | undefined {
  if (earlier === '') return undefined;
  if (field === 'type') return findSimilarType(earlier, values);
  return values.includes(CUSTOM_SCOPE) ? CUSTOM_SCOPE : findSimilarName(earlier, values);
}

async function choicesOf(question: StockQuestion | undefined, answers: Answers): Promise<Choice[]> {
  return (await settingOf(question?.choices ?? [], stockAnswersOf(answers))) as Choice[];
}
