import type { PromptConfig } from '../form/config.ts';
import type { AnswerFlags } from '../form/flags.ts';
import type { PendingCommit } from '../git/pending-commit.ts';
import type { PromptUi } from '../ui.ts';
import type { MessageChecker } from './checker.ts';

/** Everything that one run of the prompt works with. */
export interface PromptSession {
  ui: PromptUi;
  config: PromptConfig;
  checker: MessageChecker;
  commit: PendingCommit;
  branch: string | undefined;
  flags: AnswerFlags;
  /** False with `--yes` or without a terminal. Then the user is asked nothing. */
  isInteractive: boolean;
  /** The latest complete message. It is saved for `--retry` if an error ends the prompt. */
  lastText?: string;
}
