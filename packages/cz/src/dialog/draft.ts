import type { BumpPlan, Change } from '@commitpact/repo';
import type { Answers } from '../message/answers.ts';
import type { CheckedMessage } from './checker.ts';

/** What the user has decided about the commit so far. */
export interface CommitDraft {
  /** A message is plain text if it comes from the editor, from `--retry` or from `--amend --yes`. */
  message: Answers | string;
  /** The bump that the user has agreed to. Its files are written only after the confirmation. */
  bump?: BumpPlan | undefined;
  /** True if the user wants to add the branch's changeset in a later commit. */
  isChangesetPostponed?: boolean;
}

/** A draft with its lint result. */
export interface CheckedDraft {
  draft: CommitDraft;
  checked: CheckedMessage;
  /** The staged change at the time of the check, without the draft's bump. */
  change: Change;
}
