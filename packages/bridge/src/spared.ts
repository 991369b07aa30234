// Commits that the rules leave alone. Finding that out may take a look at git, so it is asked once a rule has failed.
import { ignoreCommitpactError, memoize, reachOf, sparesMerge } from '@commitpact/core';
import type { Settings } from '@commitpact/core';
import { isByBot, isReleaseCommit } from '@commitpact/repo';
import type { Change } from '@commitpact/repo';
import type { Context } from './context.ts';

type Subject = Pick<Context, 'message' | 'settings' | 'target'>;

/** Two parents make a merge, whatever its message says. */
export function isNobodysWork(
  { author, parents }: Pick<Change, 'author' | 'parents'>,
  header: string,
  settings: Settings,
): boolean {
  return (parents.length > 1 && sparesMerge(header, settings)) || isByBot(author, settings);
}

/** Whether no rule applies: to a merge, a bot's commit, or one that commitlint ignores by default. */
export function isIgnored({ message: { header }, settings, target }: Subject): boolean | Promise<boolean> {
  if (reachOf(header, settings) === 'none') return true;
  if (target.commit) return isNobodysWork(target.commit, header, settings);
  return target
    .change()
    .catch(ignoreCommitpactError)
    .then((change) => change !== undefined && isNobodysWork(change, header, settings));
}

/** Whether only the rules on the change apply, if any. */
export async function hasIgnoredMessage(subject: Subject): Promise<boolean> {
  return reachOf(subject.message.header, subject.settings) === 'change' || isIgnored(subject);
}

/** A release tool cannot be told of a team's layout, types and tickets. */
export const isFreeOfForm = memoize(
  async (subject: Subject): Promise<boolean> =>
    (await hasIgnoredMessage(subject)) ||
    (await isReleaseCommit(subject.message, subject.target, subject.settings).catch(
      ignoreCommitpactError,
    )) === true,
);
