// Searches for the smallest change to a message that makes the release tool read it as it is meant.
import { getMessageText, matchHeader, normalizeType, parseMessage } from '@commitpact/core';
import type { Message, Settings } from '@commitpact/core';
import { compareLevels } from './compare.ts';
import { REWRITES } from './rewrites.ts';
import type { Rewrite, RewriteContext, Rewritten } from './rewrites.ts';

export interface Cure {
  message: Message;
  /** The rewrites that lead to `message`. The list is empty if the tool reads the original message correctly. */
  rewrites: Rewritten[];
}

/** Returns undefined if no combination of rewrites helps. */
export function findCure(message: Message, context: RewriteContext): Cure | undefined {
  const cures = REWRITES.reduce<Cure[]>(
    (earlier, rewrite) => [
      ...earlier,
      ...earlier.flatMap((cure) => addRewrite(cure, rewrite, context) ?? []),
    ],
    [{ message, rewrites: [] }],
  );
  const working = cures
    .map((cure) => ({ cure, ...compareLevels(cure.message, context.settings, context.tool) }))
    .filter(({ agrees }) => agrees)
    .sort((first, second) => first.cure.rewrites.length - second.cure.rewrites.length);
  // A footer alone can give the right level to a header that the tool cannot read, but the changelog would miss it.
  return (working.find(({ reading }) => !reading.isUnreadable) ?? working[0])?.cure;
}

function addRewrite(
  { message, rewrites }: Cure,
  rewrite: Rewrite,
  context: RewriteContext,
): Cure | undefined {
  const rewritten = rewrite(message, context);
  if (!rewritten) return undefined;
  const edited = { ...message, ...rewritten.edit };
  const next = edited.header === message.header ? edited : reparse(edited, context.settings);
  return next && { message: next, rewrites: [...rewrites, rewritten] };
}

/** Returns undefined if the team's own config would not read the new header in the same way. */
function reparse(edited: Message, settings: Settings): Message | undefined {
  const { parser } = settings;
  if (typeof parser === 'object' && !matchHeader(edited.header, parser)) return undefined;
  const next = parseMessage(getMessageText(edited), settings);
  const isSame =
    normalizeType(next.type ?? '') === normalizeType(edited.type ?? '') &&
    next.isBreaking === edited.isBreaking;
  return isSame ? next : undefined;
}
