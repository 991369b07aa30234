// What the user can do about a message, beside committing it or giving it up.
import { getHeader } from '@commitpact/core';
import type { SkipTopic } from '@commitpact/core';
import type { Change } from '@commitpact/repo';
import { RULE_NAMES } from '@commitpact/rules';
import { scopeChoices } from '../form/choices.ts';
import { fill } from '../form/fill.ts';
import { asksForTicket, mayBreak } from '../form/form.ts';
import { stepsOf } from '../form/questions.ts';
import type { Step } from '../form/questions.ts';
import type { Answers } from '../message/answers.ts';
import { waiverLine } from '../message/compose.ts';
import { answersIn } from '../message/read.ts';
import { addParagraph, tidy } from '../message/text.ts';
import { choose } from '../ui.ts';
import { askAgain, interview } from './ask.ts';
import { bumpsFor, describeBump } from './bump.ts';
import type { Draft } from './draft.ts';
import { lineOf } from './judge.ts';
import type { Judgement, Problem } from './judge.ts';
import type { Session } from './session.ts';
import { askReason, keywordOf, mayWaive } from './waivers.ts';

export interface Remedy {
  name: string;
  apply: () => Draft | Promise<Draft>;
}

/** A draft, and what the linter says of it for the change as it is staged. */
export interface Reviewed {
  draft: Draft;
  judgement: Judgement;
  change: Change;
}

const TOPICS = ['ticket', 'api', 'version'] as const;

/** The cures for one rule's finding, the likeliest first. */
export async function remediesFor(session: Session, reviewed: Reviewed, rule: string): Promise<Remedy[]> {
  const { draft, judgement } = reviewed;
  const topic = TOPICS.find((each) => RULE_NAMES[each] === rule);
  if (topic === undefined) return [];
  const { message } = draft;
  const waiver = { name: `Add ${keywordOf(session, topic)}`, apply: () => waive(session, reviewed, topic) };
  return [
    ...(topic === 'version' && !draft.bump ? await bumpRemedies(session, reviewed) : []),
    ...(topic === 'ticket' || typeof message === 'string'
      ? []
      : otherClaims(session, reviewed, message, topic)),
    ...((await mayWaive(session, judgement, topic)) ? [waiver] : []),
  ];
}

/** The change may be right, and the message wrong about it. */
function otherClaims(
  session: Session,
  { draft, judgement }: Reviewed,
  answers: Answers,
  topic: SkipTopic,
): Remedy[] {
  const { form } = session;
  if (answers.breaking !== '')
    return [
      {
        name: 'Take the breaking change back',
        apply: () => ({ message: fill(form, 'breaking', '', answers) }),
      },
    ];
  const again = (name: string, step: Step): Remedy => ({
    name,
    apply: async () => ({ ...draft, message: await askAgain(session, step, answers) }),
  });
  const canDeclare = topic === 'api' && mayBreak(form, answers.type) && !wantsFeat(judgement);
  return [
    ...(canDeclare ? [again('Describe it as a breaking change', 'breaking')] : []),
    again('Choose another type', 'type'),
  ];
}

/** With `requireFeat`, the rule also fails for an API that has only grown. */
const wantsFeat = ({ errors }: Judgement): boolean =>
  errors.some(({ findings }) => findings?.some(({ fix }) => fix?.type === 'feat'));

export async function bumpRemedies(
  session: Session,
  { draft, judgement, change }: Reviewed,
): Promise<Remedy[]> {
  const plans = await bumpsFor(session, judgement, change);
  const obstacle = plans[0] && session.pending.obstacleTo(plans[0].edits);
  if (obstacle !== undefined) {
    session.ui.say('note', `The prompt cannot set the version: ${obstacle}.`);
    return [];
  }
  return plans.map((bump) => ({
    name: `${describeBump(bump)} and stage it`,
    apply: () => ({ ...draft, bump }),
  }));
}

async function waive(session: Session, { draft, judgement }: Reviewed, topic: SkipTopic): Promise<Draft> {
  const reason = await askReason(session, judgement, topic);
  const { message } = draft;
  return {
    ...draft,
    message:
      typeof message === 'string'
        ? addParagraph(message, waiverLine(session.form, topic, reason))
        : { ...message, waivers: { ...message.waivers, [topic]: reason } },
  };
}

/** A message that is plain text has no answer to ask for again, so its faults are cured in the text. */
export async function textRemedies(
  session: Session,
  { draft, change }: Reviewed,
  error: Problem,
): Promise<Remedy[]> {
  const { message: text } = draft;
  if (typeof text !== 'string') return [];
  const mended = await session.judge.mend(text, change);
  const header = error.findings?.find(({ fix }) => fix?.header)?.fix?.header;
  const cured = mended ?? (header && header + text.slice(getHeader(text).length));
  if (!cured) return [];
  const name = getHeader(cured) === getHeader(text) ? 'Mend it' : `Write "${getHeader(cured)}"`;
  return [{ name, apply: () => ({ ...draft, message: cured }) }];
}

/** What can be done to any message. */
export function generalRemedies(session: Session, { draft, judgement }: Reviewed): Remedy[] {
  const { message } = draft;
  const editor = {
    name: 'Edit message',
    apply: () => ({ ...draft, message: edit(session, judgement) ?? message }),
  };
  if (typeof message === 'string') {
    const apply = async (): Promise<Draft> => ({
      ...draft,
      message: await interview(session, answersIn(session.form, message), true),
    });
    return [editor, { name: 'Go through the questions with it', apply }];
  }
  return [
    editor,
    {
      name: 'Change an answer',
      apply: async () => ({ ...draft, message: await changeAnswer(session, message) }),
    },
  ];
}

/** Undefined where the message stays as it was. */
function edit({ ui }: Session, { text, errors, warnings }: Judgement): string | undefined {
  const saved = ui.edit(text, [...errors, ...warnings].map(lineOf));
  const edited = saved && tidy(saved);
  if (edited) return edited === text ? undefined : edited;
  const cause =
    saved === undefined
      ? 'the editor failed (git takes it from core.editor or EDITOR)'
      : 'the editor left no text';
  ui.say('warning', `${cause}, so the message stays as it was`);
  return undefined;
}

async function changeAnswer(session: Session, answers: Answers): Promise<Answers> {
  const { form, ui } = session;
  const isClosed = (step: Step): boolean =>
    (step === 'ticketNumber' && !asksForTicket(form)) ||
    (step === 'scope' && answers.scope === '' && !scopeChoices(form, answers.type)) ||
    (step === 'breaking' && answers.breaking === '' && !mayBreak(form, answers.type));
  const steps: Step[] = [
    ...(answers.header === '' ? [] : ['header' as const]),
    ...stepsOf(form).filter((step) => !isClosed(step)),
  ];
  const choices = steps.map((step) => ({
    name: typeof step === 'string' ? step.replace('Number', '') : step.name,
    value: step,
  }));
  return askAgain(session, await choose(ui, 'answer', 'Which answer?', choices), answers);
}
