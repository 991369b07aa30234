import { RULE_NAMES } from '@commitpact/rules';
import type { Field, Step } from '../form/questions.ts';
import { ANY_SUBJECT } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import { UNLINTABLE, errorOf, isUnread } from './judge.ts';
import type { Judgement, Problem } from './judge.ts';
import type { Session } from './session.ts';
import { write } from './write.ts';

/** For a rule that wants something added, the name is all there is to go by. */
const BY_NAME: readonly (readonly [RegExp, Field])[] = [
  [/breaking/, 'breaking'],
  [/ticket|jira/, 'ticketNumber'],
  [/scope/, 'scope'],
  [/subject|header/, 'subject'],
  [/body/, 'body'],
  [/footer|references/, 'footer'],
  [/\btype\b/, 'type'],
];

/** The answer at fault for an error in the text, if one can be told. It serves the rules of any plugin. */
export async function blame(
  session: Session,
  answers: Answers,
  judgement: Judgement,
  { name }: Problem,
): Promise<Step | undefined> {
  if (name === UNLINTABLE) return undefined;
  const isInHeader = /(?:type|scope|subject|header)-/.test(name) && name !== 'breaking-type-enum';
  if (answers.header !== '' && isInHeader) return 'header';
  if (isUnread(judgement) && session.form.settings.parser !== 'grammar') return 'header';
  if (name === RULE_NAMES.ticket) return 'ticketNumber';

  const named = BY_NAME.find(([pattern]) => pattern.test(name))?.[1];
  if (isInHeader && name !== 'header-pattern') return named;
  // The answers are taken away one after another. The one that takes the error with it is at fault.
  let rest = answers;
  for (const [step, blank] of blanksOf(session, answers)) {
    rest = { ...rest, ...blank };
    const without = await session.judge.whole((await write(session, rest)).text);
    if (!errorOf(without, name) && !errorOf(without, UNLINTABLE)) return step;
  }
  return named;
}

function blanksOf({ form }: Session, { extra }: Answers): [Step, Partial<Answers>][] {
  const additional = form.cz.additionalQuestions ?? [];
  const extraAfter = (index: number): Answers['extra'] =>
    Object.fromEntries(additional.slice(index + 1).map(({ name }) => [name, extra[name]]));
  return [
    ['body', { body: '' }],
    ...additional.map((step, index): [Step, Partial<Answers>] => [step, { extra: extraAfter(index) }]),
    ['footer', { footer: '' }],
    ['subject', { subject: ANY_SUBJECT }],
    ['scope', { scope: '' }],
    ['ticketNumber', { tickets: [], waivers: {} }],
    ['breaking', { breaking: '' }],
  ];
}
