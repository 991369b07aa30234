import type { Message, VersionOptions } from '@commitpact/core';
import { NO_CALL } from '../commits/calls.ts';
import type { Call } from '../commits/calls.ts';
import { levelOf, rankOf } from '../levels.ts';
import { releaseDemands } from './release.ts';
import type { Strategy } from './strategy.ts';

export const commit: Strategy = {
  summary: 'each feat and fix bumps the version',
  carrier: 'this commit',
  reads: ['commit'],

  demands(facts, options) {
    const { message, units, isRelease, isSum, isOwned, isWaivedWithin } = facts;
    if (isRelease) return releaseDemands(facts, options);
    const { least, most, cause } = message ? callOfOne(message, facts.squashed ?? [], options) : NO_CALL;
    // No spreads on this path, which a range takes for each commit: V8 is slow to add fields to a copy.
    return units.map((unit) => ({
      kind: 'commit',
      unit,
      least: unit.needsBump ? least : 'none',
      most,
      cause: unit.needsBump ? cause : undefined,
      isSum,
      isOptional: isOwned === true || isWaivedWithin,
    }));
  },
};

/** A squash may carry the bump of any commit that it lists. */
function callOfOne(message: Message, squashed: readonly Message[], options: VersionOptions): Call {
  const least = levelOf(message, options);
  const most = squashed
    .map((each) => levelOf(each, options))
    .reduce((a, b) => (rankOf(b) > rankOf(a) ? b : a), least);
  return { least, most, cause: least === 'none' ? undefined : message };
}
