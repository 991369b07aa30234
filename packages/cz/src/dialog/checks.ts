// What is refused while the question is still open. Only a rule that the answer alone can satisfy may do
// that, or the user would be stuck; all the others have their say before the confirmation.
import { RULE_NAMES } from '@commitpact/rules';
import { limitOf } from '../form/form.ts';
import type { Form } from '../form/form.ts';
import type { Field } from '../form/questions.ts';
import { ANY_SUBJECT } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import { layoutsOf } from '../message/layouts.ts';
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

/** commitlint names the cases that it refuses, but not the cure. */
function hintFor({ name, message }: Problem, { subject }: Answers): string {
  return name === 'subject-case' && /must not be.*sentence-case/.test(message) && /^\p{Lu}/u.test(subject)
    ? '\nstart it with a lower-case letter'
    : '';
}

/** The rule's finding without its remedy, which speaks of a header that the user is not typing. */
export function ticketFindingOf(judgement: Judgement): string | undefined {
  return isUnread(judgement) ? undefined : errorOf(judgement, RULE_NAMES.ticket)?.message.split('; ')[0];
}

/** The length of the whole header with a subject, against the nearer of the two limits. */
export function gaugeOf(
  form: Form,
  answers: Answers,
): ((subject: string) => { used: number; limit: number }) | undefined {
  const [[{ header }]] = layoutsOf(form, { ...answers, subject: ANY_SUBJECT, header: '' });
  const rest = header.length - ANY_SUBJECT.length;
  const limit = Math.min(limitOf(form, 'header-max-length'), rest + limitOf(form, 'subject-max-length'));
  return limit === Infinity ? undefined : (subject) => ({ used: rest + subject.trim().length, limit });
}
