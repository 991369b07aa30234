// Turns the answers into a message.
// If the header can be written in several ways, the linter decides between them.
import { releaseToolAgrees } from '@commitpact/rules';
import { PLACEHOLDER_SUBJECT } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import { composeMessage } from '../message/compose.ts';
import { listHeaderLayouts } from '../message/layouts.ts';
import type { HeaderWriter } from '../message/layouts.ts';
import { isHeaderUnreadable } from './checker.ts';
import type { CheckedMessage } from './checker.ts';
import type { PromptSession } from './session.ts';

/** The result comes from `checkPartial`, so the rules of other plugins have not seen it yet. */
export async function buildMessage(
  { config, checker }: PromptSession,
  answers: Answers,
): Promise<CheckedMessage> {
  const checkLayout = (layout: HeaderWriter): Promise<CheckedMessage> =>
    checker.checkPartial(composeMessage(config, answers, layout));
  const { preferred, fallbackGroups } = listHeaderLayouts(config, answers);
  const preferredMessage = await checkLayout(preferred);
  if (preferredMessage.errors.length === 0) return preferredMessage;

  // Use the first group that has a header which the parser can read. In that group, the fewest errors win.
  for (const layouts of fallbackGroups) {
    const candidates = await Promise.all(layouts.map(checkLayout));
    const [best] = candidates
      .filter((candidate) => !isHeaderUnreadable(candidate))
      .sort((a, b) => a.errors.length - b.errors.length);
    if (best) return best;
  }
  return preferredMessage;
}

/** Like `buildMessage`, but also adds what the team's release tool needs, such as the footer for a `!`. */
export async function buildFinalMessage(session: PromptSession, answers: Answers): Promise<CheckedMessage> {
  const { checker, commit } = session;
  const built = await buildMessage(session, answers);
  const rule = releaseToolAgrees.name;
  if (![...built.errors, ...built.warnings].some(({ name }) => name === rule)) return built;
  const fixedText = await checker.fix(built.text, await commit.readChange(), [rule]);
  return fixedText === undefined ? built : checker.checkPartial(fixedText);
}

/** Like `buildMessage`, but uses a placeholder if the user has not typed the subject yet. */
export const buildPartialMessage = (session: PromptSession, answers: Answers): Promise<CheckedMessage> =>
  buildMessage(session, { ...answers, subject: answers.subject || PLACEHOLDER_SUBJECT });
