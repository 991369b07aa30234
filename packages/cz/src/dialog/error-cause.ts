// Finds the answer that caused a lint error, so that the prompt can ask only that question again.
// This must work for the rules of any plugin, so it relies on nothing but a rule's name and its result.
import { RULE_NAMES } from '@commitpact/rules';
import type { AnswerField, PromptStep } from '../form/questions.ts';
import { PLACEHOLDER_SUBJECT } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import { buildMessage } from './build-message.ts';
import { GENERAL_ERROR, findError, isHeaderUnreadable } from './checker.ts';
import type { CheckedMessage, RuleProblem } from './checker.ts';
import type { PromptSession } from './session.ts';

/** The first entry that matches a rule's name says which field the rule is about. */
const FIELD_BY_RULE_NAME: readonly (readonly [RegExp, AnswerField])[] = [
  [/breaking/, 'breaking'],
  [/ticket|jira/, 'ticketNumber'],
  [/scope/, 'scope'],
  [/subject|header/, 'subject'],
  [/body/, 'body'],
  [/footer|references/, 'footer'],
  [/\btype\b/, 'type'],
];

/** Returns undefined if no single answer can be identified as the cause. */
export async function findStepCausingError(
  session: PromptSession,
  answers: Answers,
  checked: CheckedMessage,
  { name }: RuleProblem,
): Promise<PromptStep | undefined> {
  if (name === GENERAL_ERROR) return undefined;
  const isHeaderRule = /(?:type|scope|subject|header)-/.test(name) && name !== 'breaking-type-enum';
  if (answers.header !== '' && isHeaderRule) return 'header';
  // The project's own headerPattern accepts none of the headers that the prompt can
  // build, so the user must type one.
  if (isHeaderUnreadable(checked) && session.config.settings.parser !== 'grammar') return 'header';
  if (name === RULE_NAMES.ticket) return 'ticketNumber';

  const fieldInName = FIELD_BY_RULE_NAME.find(([pattern]) => pattern.test(name))?.[1];
  if (isHeaderRule && name !== 'header-pattern') return fieldInName;

  // Remove the answers one by one. When the error goes away, the answer that was removed last is its cause.
  let remainingAnswers = answers;
  for (const [step, emptyAnswer] of listEmptyAnswers(session, answers)) {
    remainingAnswers = { ...remainingAnswers, ...emptyAnswer };
    const result = await session.checker.checkComplete((await buildMessage(session, remainingAnswers)).text);
    if (!findError(result, name) && !findError(result, GENERAL_ERROR)) return step;
  }
  // Removing text never satisfies a rule that requires more text, such as `body-empty`.
  // Only its name is left to go by.
  return fieldInName;
}

/** Each step, with the values that remove its answer, in the order in which the answers are removed. */
function listEmptyAnswers(
  { config }: PromptSession,
  { additional }: Answers,
): [PromptStep, Partial<Answers>][] {
  const additionalQuestions = config.cz.additionalQuestions ?? [];
  const emptyAdditionalAnswers = additionalQuestions.map(
    (question, index): [PromptStep, Partial<Answers>] => {
      const laterAnswers = additionalQuestions
        .slice(index + 1)
        .map(({ name }) => [name, additional[name]] as const);
      return [question, { additional: Object.fromEntries(laterAnswers) }];
    },
  );
  return [
    ['body', { body: '' }],
    ...emptyAdditionalAnswers,
    ['footer', { footer: '' }],
    ['subject', { subject: PLACEHOLDER_SUBJECT }],
    ['scope', { scope: '' }],
    ['ticketNumber', { tickets: [], skipReasons: {} }],
    ['breaking', { breaking: '' }],
  ];
}
