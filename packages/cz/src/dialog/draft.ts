import type { BumpPlan } from '@commitpact/repo';
import type { Answers } from '../message/answers.ts';

/** The commit as the user wants it so far. */
export interface Draft {
  /** Once it has been through the editor, a message is plain text. */
  message: Answers | string;
  /** Agreed to, but not yet written. */
  bump?: BumpPlan | undefined;
  /** Whether the user would rather add the branch's changeset later. */
  postponesChangeset?: boolean;
}
