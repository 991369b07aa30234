import type { BumpLevel, Message, VersionOptions } from '@commitpact/core';
import type { PackageCommit } from '../facts.ts';
import { getBumpLevel, getLevelRank } from '../levels.ts';
import { getReleaseAsVersion } from './release-commit.ts';
import { findRevertedCommits } from './reverts.ts';

/** What one or more commits call for. */
export interface RequiredBump {
  minimum: BumpLevel;
  /** Commits that were waived or reverted ask for nothing, but still allow their bump. */
  maximum: BumpLevel;
  /** The message that sets `least`. */
  cause: Message | undefined;
}

export const NO_BUMP: RequiredBump = { minimum: 'none', maximum: 'none', cause: undefined };

/** The steps that ask something of the package. */
export function selectCountedCommits(steps: readonly PackageCommit[]): PackageCommit[] {
  const reverted = findRevertedCommits(steps);
  return steps.filter(
    (step) => step.touchesPackage && !step.isIgnored && !step.isExempt && !reverted.has(step),
  );
}

export function getRequiredBump(steps: readonly PackageCommit[], options: VersionOptions): RequiredBump {
  const call: RequiredBump = { minimum: 'none', maximum: 'none', cause: undefined };
  for (const { message } of selectCountedCommits(steps)) {
    const level = getBumpLevel(message, options);
    if (getLevelRank(level) > getLevelRank(call.minimum)) [call.minimum, call.cause] = [level, message];
  }
  for (const { message, squashed = [] } of steps)
    for (const each of [message, ...squashed])
      if (getLevelRank(getBumpLevel(each, options)) > getLevelRank(call.maximum))
        call.maximum = getBumpLevel(each, options);
  return call;
}

/**
 * The version that the newest `Release-As:` asks of the package. A commit that touches none, as an empty one
 * does, may mean any package, and so counts only for one that has got its version: `chosen`.
 */
export function findRequestedVersion(
  steps: readonly PackageCommit[],
  chosen: string | undefined,
): string | undefined {
  const asking = steps.filter(({ message }) => getReleaseAsVersion(message) !== undefined);
  const reverted = asking.length > 0 ? findRevertedCommits(steps) : undefined;
  const step = asking.find(
    (each) => !reverted?.has(each) && (each.touchesPackage || getReleaseAsVersion(each.message) === chosen),
  );
  return step && getReleaseAsVersion(step.message);
}
