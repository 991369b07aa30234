import type { BumpLevel, Message, VersionOptions } from '@commitpact/core';
import type { Step } from '../facts.ts';
import { levelOf, rankOf } from '../levels.ts';
import { releaseAsOf } from './release-commit.ts';
import { revertedAmong } from './reverts.ts';

/** What one or more commits call for. */
export interface Call {
  least: BumpLevel;
  /** Commits that were waived or reverted ask for nothing, but still allow their bump. */
  most: BumpLevel;
  /** The message that sets `least`. */
  cause: Message | undefined;
}

export const NO_CALL: Call = { least: 'none', most: 'none', cause: undefined };

/** The steps that ask something of the package. */
export function callingSteps(steps: readonly Step[]): Step[] {
  const reverted = revertedAmong(steps);
  return steps.filter((step) => step.touches && !step.isSilent && !step.isExcused && !reverted.has(step));
}

export function callOf(steps: readonly Step[], options: VersionOptions): Call {
  const call: Call = { least: 'none', most: 'none', cause: undefined };
  for (const { message } of callingSteps(steps)) {
    const level = levelOf(message, options);
    if (rankOf(level) > rankOf(call.least)) [call.least, call.cause] = [level, message];
  }
  for (const { message, squashed = [] } of steps)
    for (const each of [message, ...squashed])
      if (rankOf(levelOf(each, options)) > rankOf(call.most)) call.most = levelOf(each, options);
  return call;
}

/**
 * The version that the newest `Release-As:` asks of the package. A commit that touches none, as an empty one
 * does, may mean any package, and so counts only for one that has got its version: `chosen`.
 */
export function askedVersion(steps: readonly Step[], chosen: string | undefined): string | undefined {
  const asking = steps.filter(({ message }) => releaseAsOf(message) !== undefined);
  const reverted = asking.length > 0 ? revertedAmong(steps) : undefined;
  const step = asking.find(
    (each) => !reverted?.has(each) && (each.touches || releaseAsOf(each.message) === chosen),
  );
  return step && releaseAsOf(step.message);
}
