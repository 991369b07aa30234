// Asks `classifyCommit` whether a rule applies to a commit. It reads from git only what the answer depends on.
import { ignoreCommitpactError, memoize } from '@commitpact/core';
import { isReleaseCommit } from '@commitpact/repo';
import type { LintTarget } from '@commitpact/repo';
import { classifyCommit, doesRuleApply } from '@commitpact/rules';
import type { CommitOrigin, KnownCommit, RuleCategory } from '@commitpact/rules';
import type { MessageContext } from './context.ts';

/**
 * Returns undefined if the message belongs to no commit, or if git fails. The rules that need git report that error.
 */
export const readOrigin = (target: LintTarget): CommitOrigin | Promise<CommitOrigin | undefined> =>
  target.commit ?? target.change().catch(ignoreCommitpactError);

const isRelease = memoize(({ message, target, settings }: MessageContext) =>
  isReleaseCommit(message, target, settings).catch(ignoreCommitpactError),
);

export async function isExempt(context: MessageContext, category: RuleCategory): Promise<boolean> {
  const { message, settings, target } = context;
  const isExemptIf = (known: Pick<KnownCommit, 'origin' | 'isRelease'>): boolean =>
    !doesRuleApply(
      category,
      classifyCommit({ header: message.header, scope: message.scope, ...known }, settings),
    );

  if (isExemptIf({})) return true;
  const origin = await readOrigin(target);
  if (isExemptIf({ origin })) return true;
  // Recognising a release may need the version files, so it is tried last, and only if it can change the answer.
  return isExemptIf({ origin, isRelease: true }) && (await isRelease(context)) === true;
}
