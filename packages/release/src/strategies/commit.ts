import { NO_CALL, callOf } from '../commits/calls.ts';
import { releaseDemands } from './release.ts';
import type { Strategy } from './strategy.ts';

export const commit: Strategy = {
  summary: 'each feat and fix bumps the version',
  carrier: 'this commit',
  reads: ['commit'],

  demands(facts, options) {
    const { step, units, isRelease, isSum, isOwned } = facts;
    if (isRelease) return releaseDemands(facts, options);
    const { least, most, cause } = step ? callOf([step], options) : NO_CALL;
    // No spreads on this path, which a range takes for each commit: V8 is slow to add fields to a copy.
    return units.map((unit) => ({
      kind: 'commit',
      unit,
      least: unit.needsBump ? least : 'none',
      most,
      cause: unit.needsBump ? cause : undefined,
      isSum: isSum || step?.squashed !== undefined,
      isOptional: isOwned,
    }));
  },
};
