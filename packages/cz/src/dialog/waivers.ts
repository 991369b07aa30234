import { getSkipKeywords } from '@commitpact/core';
import type { SkipTopic } from '@commitpact/core';
import { RULE_NAMES } from '@commitpact/rules';
import { waiverLine } from '../message/compose.ts';
import { addParagraph } from '../message/text.ts';
import { errorOf, lineOf } from './judge.ts';
import type { Judgement, Problem } from './judge.ts';
import type { Session } from './session.ts';

export const keywordOf = ({ form }: Session, topic: SkipTopic): string =>
  getSkipKeywords(form.settings.skip)[topic];

/** The errors that a line with the keyword would bring to a message. */
async function errorsFrom(
  { form, judge }: Session,
  before: Judgement,
  topic: SkipTopic,
  reason: string,
): Promise<Problem[]> {
  const { errors } = await judge.sketch(addParagraph(before.text, waiverLine(form, topic, reason)));
  return errors.filter(({ name }) => !errorOf(before, name));
}

/** `skip-keyword` may forbid a keyword on this branch, in a breaking change or altogether. */
export async function mayWaive(session: Session, before: Judgement, topic: SkipTopic): Promise<boolean> {
  return (await errorsFrom(session, before, topic, 'x')).every(({ name }) => name !== RULE_NAMES.skip);
}

export async function askReason(session: Session, before: Judgement, topic: SkipTopic): Promise<string> {
  const { requireReason } = session.form.settings.skip;
  const reason = await session.ui.ask({
    type: 'input',
    name: 'reason',
    message: `Give the REASON for ${keywordOf(session, topic)}${requireReason ? '' : ' (optional)'}:\n`,
    async faultOf(typed) {
      const text = String(typed).trim();
      if (text === '') return requireReason ? 'this project wants a reason' : undefined;
      const errors = await errorsFrom(session, before, topic, text);
      const own = errors.filter(({ name }) => name === RULE_NAMES.skip || name.endsWith('-max-line-length'));
      return own.map(lineOf).join('\n') || undefined;
    },
  });
  return String(reason).trim();
}
