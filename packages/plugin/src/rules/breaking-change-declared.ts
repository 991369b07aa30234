import type { ApiFinding } from '@commitpact/api-diff';
import { CommitpactError, isWaived, wordOfType } from '@commitpact/core';
import type { Message } from '@commitpact/core';
import { claimOf } from '@commitpact/release';
import { branchUpTo, habitsOf, messagesUnder } from '@commitpact/repo';
import type { Change } from '@commitpact/repo';
import { apiDiffOf } from '../api.ts';
import { noteUnchecked, orWaive } from '../rule.ts';
import type { RuleDefinition } from '../rule.ts';
import type { Context } from '../session.ts';
import { RULE_NAMES } from '../settings.ts';

const name = RULE_NAMES.api;
const MOST_SHOWN = 20;

export const breakingChangeDeclared: RuleDefinition = {
  name,
  key: 'api',
  async judge(context, when) {
    const { settings } = context;
    if (when === 'never')
      throw new CommitpactError(`${name} has no "never"; use "always", or level 0 to turn it off`);
    const work = await workOf(context);
    if (
      !work ||
      work.messages.some((message) => message.isBreaking || isWaived(message, 'api', settings.skip))
    )
      return undefined;

    const { breaking, added, unchecked } = await apiDiffOf(work.change, settings);
    for (const { file, reason } of unchecked.slice(0, MOST_SHOWN))
      noteUnchecked(context, name, `${file}: ${reason}`);
    if (unchecked.length > MOST_SHOWN)
      noteUnchecked(context, name, `and ${unchecked.length - MOST_SHOWN} more`);
    if (breaking.length > 0) {
      const way = `add ! after the type${['release', 'changeset'].includes(settings.version.strategy ?? '') ? '' : ' and make the major bump'}`;
      return `the public API breaks, but the message does not say so:\n${await list(context, breaking)}\n    ${way}, ${orWaive(context, 'api')}`;
    }
    const isFeature = (message: Message): boolean =>
      wordOfType(message.type ?? '') === 'feat' || claimOf(message, settings.version) === 'release';
    if (!settings.api.requireFeat || added.length === 0 || work.messages.some(isFeature)) return undefined;
    return `the public API grows, but the type is not feat:\n${await list(context, added)}\n    use feat, ${orWaive(context, 'api')}`;
  },
};

/** Under the branch strategy the whole branch is one change, and any of its messages may declare the break. */
async function workOf({
  target,
  message,
  settings,
}: Context): Promise<{ change: Change; messages: Message[] } | undefined> {
  const change = await target.change();
  if (!change || change.parents.length === 0) return undefined;
  const isMerge = change.parents.length > 1;
  if (settings.version.strategy !== 'branch' || (isMerge && change.isStaged))
    return isMerge ? undefined : { change, messages: [message] };
  const tip = await target.tip();
  const branch =
    tip &&
    (await branchUpTo(tip, {
      ...settings.version,
      tagPrefix: habitsOf(change.repository, settings).tagPrefix,
    }));
  return (
    branch && { change: branch.change, messages: [message, ...branch.commits.map(messagesUnder(settings))] }
  );
}

async function list({ report }: Context, findings: readonly ApiFinding[]): Promise<string> {
  const { describeFinding } = await import('@commitpact/api-diff');
  const shown = findings.slice(0, MOST_SHOWN);
  report?.places.push(...shown.map(({ file, line }) => ({ name, file, line })));
  const more = findings.length > shown.length ? [`and ${findings.length - shown.length} more`] : [];
  return [...shown.map(describeFinding), ...more].join('\n').replace(/^/gm, '      ');
}
