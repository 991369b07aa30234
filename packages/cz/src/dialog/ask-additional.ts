import { CommitpactError, getErrorSummary } from '@commitpact/core';
import { choiceOf } from '../form/choices.ts';
import { settingOf, stockAnswersOf } from '../form/questions.ts';
import type { AdditionalQuestion } from '../form/questions.ts';
import type { Answers } from '../message/answers.ts';
import type { Session } from './session.ts';

/** Asks one of a team's `additionalQuestions` as Inquirer 8 would. */
export async function askAdditional(
  { ui }: Session,
  question: AdditionalQuestion,
  answers: Answers,
): Promise<Answers> {
  const { name } = question;
  const given = stockAnswersOf(answers);
  const setting = (key: string, ...args: unknown[]): Promise<unknown> =>
    settingOf(question[key], ...args, given).catch((error: unknown) => {
      throw new CommitpactError(
        `${key} of the additional question "${name}" failed: ${getErrorSummary(error)}; mend .cz-config.js`,
      );
    });
  const { [name]: earlier, ...others } = answers.extra;
  if (question.when !== undefined && !(await setting('when'))) return { ...answers, extra: others };

  const type = typeof question.type === 'string' ? question.type : 'input';
  const entries = await setting('choices');
  const choices = Array.isArray(entries) ? entries.map(choiceOf) : undefined;
  const usual = await setting('default');
  const filtered = (answer: unknown): unknown => (question.filter ? setting('filter', answer) : answer);
  const answer = await ui.ask({
    type,
    name,
    message: String(((await setting('message')) as string | undefined) ?? `${name}:`),
    choices,
    // In a list, a number is the place of the default.
    default: earlier ?? (typeof usual === 'number' && choices ? choices[usual]?.value : usual),
    isDraft: earlier !== undefined,
    async faultOf(typed) {
      const verdict = question.validate ? await setting('validate', await filtered(typed)) : true;
      return verdict === true
        ? undefined
        : typeof verdict === 'string'
          ? verdict
          : 'this answer is not valid';
    },
  });
  return { ...answers, extra: { ...others, [name]: await filtered(answer) } };
}
