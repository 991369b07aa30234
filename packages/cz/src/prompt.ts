import path from 'node:path';
import { loadConfig, loadLinter } from '@commitpact/linter';
import type { Linter } from '@commitpact/linter';
import { cleanMessage } from '@commitpact/core';
import {
  applyEdits,
  getCurrentBranch,
  readCommentChar,
  findCommit,
  saveMessage,
  readSavedMessage,
  openRepository,
  formatOwnCommand,
  readGitFile,
} from '@commitpact/repo';
import type { Repository } from '@commitpact/repo';
import { interview } from './dialog/ask.ts';
import type { Draft } from './dialog/draft.ts';
import { judgeWith } from './dialog/judge.ts';
import { review } from './dialog/review.ts';
import type { Session } from './dialog/session.ts';
import { formOf } from './form/form.ts';
import { givesText } from './form/given.ts';
import type { Given } from './form/given.ts';
import { commitToStart, commitUnderWay } from './git/pending.ts';
import { recordingOf } from './git/recording.ts';
import { NO_ANSWERS } from './message/answers.ts';
import type { Answers } from './message/answers.ts';
import { answersIn } from './message/read.ts';
import { tidy } from './message/text.ts';
import { Cancelled } from './ui.ts';
import type { Ui } from './ui.ts';

export interface Request {
  cwd: string;
  configFile?: string | undefined;
  /** The arguments for `git commit`. */
  words: readonly string[];
  /** commitizen runs git at the root, so that is where its paths start. */
  runsAtRoot?: boolean | undefined;
  /** git is already making the commit, and wants only the message. */
  isHook?: boolean | undefined;
  /** Start from the kept message. */
  isRetry?: boolean | undefined;
  given?: Given | undefined;
  /** Nobody is there to ask, or to confirm. */
  isUnattended?: boolean | undefined;
}

/** A message that the linter accepts and the user has confirmed. The version is set. */
export interface Confirmed {
  repository: Repository;
  text: string;
  /** For a hook to write. It has the trailers that git has put into the file which it replaces. */
  recorded: string;
  words: string[];
  isDryRun: boolean;
}

const EXIT_ABORTED = 1;
const EXIT_INTERRUPTED = 130;

/** Runs the whole dialog. Where that ends in no commit, it says so and gives the exit code. */
export async function prompt(
  request: Request,
  openUi: (cwd: string) => Ui | Promise<Ui>,
): Promise<Confirmed | number> {
  const repository = await openProject(request);
  const pending = request.isHook
    ? commitUnderWay(repository)
    : await commitToStart(repository, request.words, request.runsAtRoot ? repository.root : request.cwd);
  let session: Session | undefined;
  try {
    await pending.change();
    const kept = request.isRetry ? tidy(await readSavedMessage(repository, request.isUnattended)) : undefined;
    const ui = await openUi(repository.root);
    const linter = await linterOf(repository, request);
    const judge = judgeWith(linter, repository, await recordingOf(repository, pending.args));
    // A config that cannot run fails here, before anything has been typed.
    await judge.sketch('chore: try the rules');
    const [form, branch, { given = {}, isUnattended }] = [
      formOf(linter),
      await getCurrentBranch(repository),
      request,
    ];
    session = { ui, form, judge, pending, branch, given, isAttended: !isUnattended };
    return await converse(session, repository, retryHint(request), kept);
  } catch (error) {
    if (error instanceof Cancelled) {
      session?.ui.say('note', 'Cancelled; nothing was changed.');
      return EXIT_INTERRUPTED;
    }
    if (session?.lastText !== undefined) {
      saveMessage(repository, session.lastText);
      session.ui.say('note', retryHint(request));
    }
    throw error;
  } finally {
    pending.close();
  }
}

async function converse(
  session: Session,
  repository: Repository,
  hint: string,
  kept?: string,
): Promise<Confirmed | number> {
  const { ui, pending } = session;
  const message = await firstMessage(session, repository, kept);
  const { isConfirmed, judgement, draft, change } = await review(session, { message });
  saveMessage(repository, judgement.text);
  if (!isConfirmed) {
    ui.say('note', `${session.isAttended ? 'Aborted' : 'Refused'}; nothing was changed.\n${hint}`);
    return EXIT_ABORTED;
  }
  const { isDryRun } = pending.args;
  const edits = isDryRun ? [] : (draft.bump?.edits ?? []);
  if (edits.length > 0) await applyEdits(change, edits);
  const { text, recorded } = judgement;
  return { repository, text, recorded, words: pending.wordsWith(edits), isDryRun };
}

export const retryHint = ({ cwd }: Request): string =>
  `The message is kept. Take it up again with: ${formatOwnCommand(cwd, 'commit --retry')}`;

/** A finished message stays as it is, unless a flag changes a part of it. */
async function firstMessage(
  session: Session,
  repository: Repository,
  kept?: string,
): Promise<Draft['message']> {
  const { form, pending, given, isAttended } = session;
  const amended = pending.args.isAmend
    ? tidy((await findCommit(repository, 'HEAD'))?.message ?? '')
    : undefined;
  const text = kept ?? amended;
  if (text === undefined) return interview(session, await preparedAnswers(session, repository), false);
  if (!givesText(given) && (kept !== undefined || !isAttended)) return text;
  return interview(session, answersIn(form, text), true);
}

/** The hook runs at the root, so a config there counts before one in the folder that we were started in. */
async function openProject({ cwd, configFile }: Request): Promise<Repository> {
  const here = await openRepository(cwd);
  if (here.folder === '' || configFile !== undefined) return here;
  const { config } = await loadConfig({ cwd: here.root });
  return Object.keys(config.rules).length > 0 ? openRepository(here.root) : here;
}

const linterOf = ({ root: top, folder }: Repository, { configFile }: Request): Promise<Linter> =>
  loadLinter({ cwd: path.join(top, folder), configFile });

/** With `usePreparedCommit`, the message that git has last prepared is proposed. */
async function preparedAnswers({ form }: Session, repository: Repository): Promise<Answers> {
  const prepared = form.cz.usePreparedCommit ? readGitFile(repository, 'COMMIT_EDITMSG') : undefined;
  if (prepared === undefined) return NO_ANSWERS;
  // One Enter too many must not carry a break or a closed issue over into another commit.
  return {
    ...answersIn(form, cleanMessage(prepared, await readCommentChar(repository), true)),
    breaking: '',
    footer: '',
  };
}
