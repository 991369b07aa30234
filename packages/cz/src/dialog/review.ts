import { formatList } from '@commitpact/core';
import { previewEdits } from '@commitpact/repo';
import { getStrategy } from '@commitpact/release';
import { RULE_NAMES } from '@commitpact/rules';
import { ruleOf } from '../form/form.ts';
import { flagOf } from '../form/given.ts';
import { CONFIRMATION, confirmationOf, isSkipped } from '../form/questions.ts';
import { answersIn } from '../message/read.ts';
import { choose } from '../ui.ts';
import { askAgain } from './ask.ts';
import { blame } from './blame.ts';
import { bumpsFor, describeBump } from './bump.ts';
import type { Draft } from './draft.ts';
import { lineOf } from './judge.ts';
import type { Problem } from './judge.ts';
import { bumpRemedies, generalRemedies, remediesFor, textRemedies } from './remedies.ts';
import type { Remedy, Reviewed } from './remedies.ts';
import type { Session } from './session.ts';
import { write } from './write.ts';

export interface Decision extends Reviewed {
  isConfirmed: boolean;
}

/** What the message claims must be settled before the version that follows from it. */
const ON_THE_CHANGE: readonly string[] = [RULE_NAMES.api, RULE_NAMES.version];

/** Lints the draft and has it mended, until the user confirms one without errors or gives up. */
export async function review(session: Session, first: Draft): Promise<Decision> {
  let draft = first;
  let askedAbout: string | undefined;
  let onScreen: string | undefined;
  for (;;) {
    const reviewed = await lint(session, draft);
    const { judgement, change } = reviewed;
    const { message } = (draft = reviewed.draft);
    const error = judgement.errors.toSorted(
      (a, b) => ON_THE_CHANGE.indexOf(a.name) - ON_THE_CHANGE.indexOf(b.name),
    )[0];

    if (!session.isAttended) return decideAlone(session, reviewed, error);

    // An answer that comes back unchanged was not the one at fault, so then the user chooses.
    const isAnswerable = error && !ON_THE_CHANGE.includes(error.name) && judgement.text !== askedAbout;
    const step =
      isAnswerable && typeof message !== 'string' && (await blame(session, message, judgement, error));
    if (step) {
      askedAbout = judgement.text;
      session.ui.say('error', lineOf(error));
      draft = { ...draft, message: await askAgain(session, step, message) };
      continue;
    }

    if (judgement.recorded !== onScreen) session.ui.say('message', (onScreen = judgement.recorded));
    showFindings(session, reviewed, error);
    const choice = await (error ? chooseRemedy(session, reviewed, error) : confirm(session, reviewed));
    if (typeof choice !== 'boolean') draft = await choice.apply();
    else if (!choice || (await session.pending.change()) === change)
      return { ...reviewed, isConfirmed: choice };
    else
      session.ui.say('warning', 'the change is no longer the one that was checked, so it is checked again');
  }
}

async function lint(session: Session, draft: Draft): Promise<Reviewed> {
  const { message, bump: agreed } = draft;
  const alone = await (typeof message === 'string' ? session.judge.sketch(message) : write(session, message));
  session.lastText = alone.text;
  const change = await session.pending.change();
  const plans = agreed || session.given.bump ? await bumpsFor(session, alone, change) : [];
  // A bump was agreed to for an earlier message, and holds only while this one asks for the same.
  const bump = plans.find((plan) =>
    session.given.bump
      ? !session.pending.obstacleTo(plan.edits)
      : agreed && describeBump(plan) === describeBump(agreed),
  );
  const judgement = await session.judge.whole(alone.text, bump ? previewEdits(change, bump.edits) : change);
  return { draft: { ...draft, bump }, judgement, change };
}

function showFindings(
  { ui }: Session,
  { draft: { bump }, judgement }: Reviewed,
  error: Problem | undefined,
): void {
  const { dropped, errors, warnings, unchecked } = judgement;
  for (const line of dropped) ui.say('warning', `git will drop this line as a comment: ${line}`);
  for (const { name, message } of unchecked)
    ui.say('warning', lineOf({ name, message: `not checked: ${message}` }));
  for (const warning of warnings) ui.say('warning', lineOf(warning));
  for (const each of errors)
    if (each === error || !ON_THE_CHANGE.includes(each.name)) ui.say('error', lineOf(each));
  if (!bump) return;
  const moves = bump.bumps.map(({ file, from, to }) => `${file} ${from} -> ${to}`);
  const others = bump.edits
    .map(({ path }) => path)
    .filter((path) => !bump.bumps.some(({ file }) => file === path));
  ui.say(
    'note',
    `The commit will ${moves.length > 0 ? 'set' : 'write'} and stage ${formatList([...moves, ...others], 'and')}.`,
  );
}

async function decideAlone(
  session: Session,
  reviewed: Reviewed,
  error: Problem | undefined,
): Promise<Decision> {
  const { draft, judgement } = reviewed;
  if (error) session.ui.say('message', judgement.recorded);
  showFindings(session, error ? { ...reviewed, draft: { message: draft.message } } : reviewed, error);
  const advice = error && (await flagFor(session, reviewed, error));
  if (advice) session.ui.say('note', advice);
  return { ...reviewed, isConfirmed: !error };
}

async function flagFor(session: Session, reviewed: Reviewed, error: Problem): Promise<string | undefined> {
  const {
    draft: { message },
    judgement,
  } = reviewed;
  if (error.name === RULE_NAMES.api) return 'If the break is meant, add --breaking "what breaks".';
  if (error.name === RULE_NAMES.version) {
    const [remedy] = await bumpRemedies(session, reviewed);
    return remedy && `Add --bump to ${remedy.name.replace(/^./, (first) => first.toLowerCase())}.`;
  }
  const answers = typeof message === 'string' ? answersIn(session.form, message) : message;
  const flag = answers.type === '' ? 'type' : flagOf(await blame(session, answers, judgement, error));
  return flag && `That is set with --${flag}.`;
}

/** False gives the commit up. */
async function chooseRemedy(session: Session, reviewed: Reviewed, error: Problem): Promise<Remedy | false> {
  const remedies = [
    ...(ON_THE_CHANGE.includes(error.name) ? [] : await textRemedies(session, reviewed, error)),
    ...(await remediesFor(session, reviewed, error.name)),
    ...generalRemedies(session, reviewed),
    ...(ON_THE_CHANGE.includes(error.name) ? [{ name: 'Check again', apply: () => reviewed.draft }] : []),
  ];
  return choose<Remedy | false>(session.ui, 'remedy', 'The linter rejects this commit. What now?', [
    ...remedies.map(asChoice),
    { name: 'Abort the commit', value: false },
  ]);
}

/** The entries start with y, n and e, which are cz-customizable's keys for them. */
async function confirm(session: Session, reviewed: Reviewed): Promise<Remedy | boolean> {
  const { warnings, dropped } = reviewed.judgement;
  const changeset = await offerChangeset(session, reviewed);
  if (changeset) return changeset;
  if (isSkipped(session.form, CONFIRMATION) && dropped.length === 0) return true;
  const hasVersionWarning = warnings.some(({ name }) => name === RULE_NAMES.version);
  const remedies = hasVersionWarning ? await remediesFor(session, reviewed, RULE_NAMES.version) : [];
  return choose<Remedy | boolean>(session.ui, CONFIRMATION, confirmationOf(session.form), [
    { name: 'Yes', value: true },
    { name: 'No, abort the commit', value: false },
    ...[...generalRemedies(session, reviewed), ...remedies].map(asChoice),
  ]);
}

/** The hook lets a changeset come later, so a missing one is no error, and is asked about once. */
async function offerChangeset(session: Session, reviewed: Reviewed): Promise<Remedy | undefined> {
  const { form, ui } = session;
  const { draft } = reviewed;
  const isOn = getStrategy(form.settings.version).usesChangesets && ruleOf(form, RULE_NAMES.version);
  const [write] =
    isOn && !draft.bump && !draft.postponesChangeset ? await bumpRemedies(session, reviewed) : [];
  if (!write) return undefined;
  const later = {
    name: 'Leave it for a later commit',
    apply: () => ({ ...draft, postponesChangeset: true }),
  };
  return choose(ui, 'changeset', 'The branch needs a changeset.', [write, later].map(asChoice));
}

const asChoice = (remedy: Remedy): { name: string; value: Remedy } => ({ name: remedy.name, value: remedy });
