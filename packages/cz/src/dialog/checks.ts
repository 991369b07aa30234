// What is refused while the question is still open. Only a rule that the answer alone can satisfy may do
// that, or the user would be stuck; all the others have their say before the confirmation.
import { getHeader } from '@commitpact/core';
import { RULE_NAMES } from '@commitpact/rules';
import { limitOf } from '../form/form.ts';
import type { Field } from '../form/questions.ts';
import { ANY_SUBJECT } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import type { Frame } from '../ui.ts';
import { errorOf, isUnread, lineOf } from './judge.ts';
import type { Judgement, Problem } from './judge.ts';
import type { Session } from './session.ts';
import { write } from './write.ts';

const OWN_RULES: Partial<Record<Field, RegExp>> = {
  scope: /^scope-(?:case|enum|delimiter-style|m..-length)$/,
  subject: /^(?:subject|header)-(?:case|full-stop|m..-length)$/,
  body: /^body-(?:case|empty|full-stop|m..-length)$/,
  header: /^header-(?:pattern|max-length)$/,
};

/** The message so far, with a stand-in for a subject that is still to come. */
export const writeSoFar = (session: Session, answers: Answers): Promise<Judgement> =>
  write(session, { ...answers, subject: answers.subject || ANY_SUBJECT });

/** Why the answer for `field` in `answers` will not do. */
export async function faultOf(session: Session, field: Field, answers: Answers): Promise<string | undefined> {
  if ((field === 'subject' || field === 'header') && answers[field] === '')
    return `the ${field} may not be empty`;
  if (field === 'breaking' && /^(?:no?|none|nope|n\/a|-)\.?$/i.test(answers.breaking))
    return 'any text here marks the commit as breaking; leave it empty if nothing breaks';
  const rules = OWN_RULES[field];
  if (!rules) return undefined;

  const judgement = await writeSoFar(session, field === 'scope' ? { ...answers, subject: '' } : answers);
  if (field === 'scope' && errorOf(judgement, 'header-max-length') && answers.scope !== '')
    return 'this scope leaves no room for a subject [header-max-length]';
  if (isUnread(judgement) && field !== 'header') {
    // A team's own pattern is met by writing the header out, once all its parts are known.
    if (session.form.settings.parser !== 'grammar') return undefined;
    if (field === 'scope' && answers.scope !== '')
      return 'the header cannot hold this scope; check its brackets';
    const problem = errorOf(judgement, 'header-pattern');
    return field === 'subject' && problem ? lineOf(problem) : undefined;
  }
  const problems = judgement.errors.filter(({ name }) => rules.test(name));
  return problems.map((problem) => lineOf(problem) + hintFor(problem, answers)).join('\n') || undefined;
}

/** commitlint names the cases that it refuses, but not the cure. An ordinary word has been mended by now. */
function hintFor({ name, message }: Problem, { subject }: Answers): string {
  return name === 'subject-case' && /must not be.*sentence-case/.test(message) && /^\p{Lu}/u.test(subject)
    ? '\nput a verb before that word, or set it in backticks'
    : '';
}

/** The rule's finding without its remedy, which speaks of a header that the user is not typing. */
export function ticketFindingOf(judgement: Judgement): string | undefined {
  return isUnread(judgement) ? undefined : errorOf(judgement, RULE_NAMES.ticket)?.message.split('; ')[0];
}

export async function frameOf(session: Session, answers: Answers): Promise<Frame> {
  const header = getHeader((await write(session, { ...answers, subject: STAND_IN, header: '' })).text);
  const [before = '', after = ''] = header.split(STAND_IN);
  const room = limitOf(session.form, 'header-max-length') - before.length - after.length;
  return { before, after, room: Math.min(room, limitOf(session.form, 'subject-max-length')) };
}

/** A word that no type, scope or ticket holds. */
const STAND_IN = 'zqx';

/** The same object where the subject's first letter and its full stop are as the rules want them. */
export async function mendSubject(session: Session, answers: Answers): Promise<Answers> {
  const { subject } = answers;
  const header = getHeader((await write(session, answers)).text);
  const start = subject === '' ? -1 : header.lastIndexOf(subject);
  if (start < 0) return answers;
  const only = ['subject-full-stop', 'header-full-stop', 'subject-case'];
  const text = [header, answers.body].join('\n\n').trim();
  const mended = await session.judge.mend(text, await session.pending.change(), only);
  const rest = header.slice(start + subject.length);
  const now = getHeader(mended ?? header);
  return now === header || !now.endsWith(rest)
    ? answers
    : { ...answers, subject: now.slice(start, now.length - rest.length) };
}
