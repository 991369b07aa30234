import { isReset } from '../arithmetic.ts';
import { callOf } from '../commits/calls.ts';
import type { Unit } from '../facts.ts';
import type { Strategy } from './strategy.ts';

export const branch: Strategy = {
  summary: 'each branch bumps the version once',
  carrier: 'the branch',
  reads: ['branch'],

  demands({ branch: facts }, options) {
    return (facts?.units ?? []).map((unit) => {
      const steps = unit.past?.steps ?? [];
      const call = callOf(
        unit.needsBump ? steps : steps.map((step) => ({ ...step, touches: false })),
        options,
      );
      return {
        ...call,
        most: facts?.hasRelease ? 'major' : call.most,
        kind: 'branch',
        unit,
        base: facts?.base ?? '',
        isSum: facts?.isSum === true || steps.some(({ squashed }) => squashed) || wasReset(unit),
      };
    });
  },
};

/** Whether 1.2.3 became 1.3.1 by way of 1.3.0, as it does when several branches have been merged. */
function wasReset({ main: { before, after }, past }: Unit): boolean {
  const [from, to] = [before.version, after.version];
  if (!from || !to) return false;
  const kept = from.numbers[0] === to.numbers[0] ? 2 : 1;
  return (past?.versions ?? []).some(
    (version) =>
      isReset(from, version) && version.numbers.slice(0, kept).join() === to.numbers.slice(0, kept).join(),
  );
}
