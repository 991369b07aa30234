import { resetsLowerParts } from '../arithmetic.ts';
import { getRequiredBump } from '../commits/required-bump.ts';
import type { VersionedPackage } from '../facts.ts';
import type { VersionRequirement, VersionStrategy } from './strategy.ts';

export const branch: VersionStrategy = {
  summary: 'each branch bumps the version once',
  carrier: 'the branch',
  reads: ['branch'],
  checksBranch: true,
  bumpsOnRelease: false,
  usesChangesets: false,

  getRequirements({ branch: facts }, options) {
    const versions = (facts?.packages ?? []).map((pkg): VersionRequirement => {
      const steps = pkg.history?.commits ?? [];
      const call = getRequiredBump(
        pkg.needsBump ? steps : steps.map((step) => ({ ...step, touchesPackage: false })),
        options,
      );
      return {
        ...call,
        maximum: facts?.hasRelease ? 'major' : call.maximum,
        kind: 'branch',
        pkg,
        base: facts?.base ?? '',
        spansCommits: facts?.spansCommits === true || steps.some(({ squashed }) => squashed) || wasReset(pkg),
      };
    });
    return { versions };
  },
};

/** Whether 1.2.3 became 1.3.1 by way of 1.3.0, as it does when several branches have been merged. */
function wasReset({ main: { before, after }, history: past }: VersionedPackage): boolean {
  const [from, to] = [before.version, after.version];
  if (!from || !to) return false;
  const kept = from.numbers[0] === to.numbers[0] ? 2 : 1;
  return (past?.versions ?? []).some(
    (version) =>
      resetsLowerParts(from, version) &&
      version.numbers.slice(0, kept).join() === to.numbers.slice(0, kept).join(),
  );
}
