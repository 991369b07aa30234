import type { VersionOptions } from '@commitpact/core';
import { compareVersions } from '../arithmetic.ts';
import { NO_CALL, askedVersion, callOf } from '../commits/calls.ts';
import { versionsNamedIn } from '../commits/release-commit.ts';
import { isMoved } from '../facts.ts';
import type { Facts, Unit } from '../facts.ts';
import type { Strategy, VersionDemand } from './strategy.ts';

export const release: Strategy = {
  summary: 'only release commits bump the version',
  carrier: 'the next release',
  reads: ['commit', 'unreleased'],
  demands: (facts, options) => (facts.isRelease ? releaseDemands(facts, options) : frozenDemands(facts)),
};

export const frozenDemands = ({ units }: Facts): VersionDemand[] =>
  units.map((unit) => ({ ...NO_CALL, kind: 'frozen', unit }));

/** The units that a release commit speaks for: those that it moves, or else those that it should have. */
export function releasedUnits(units: readonly Unit[]): Unit[] {
  const moved = units.filter(({ main }) => main.before.version?.text !== main.after.version?.text);
  return moved.length > 0 ? moved : units.filter(({ needsBump }) => needsBump);
}

/** A release must move a version up: where its past is known, by what has come since the last one. */
export function releaseDemands({ step, units, isOwned }: Facts, options: VersionOptions): VersionDemand[] {
  const named = versionsNamedIn(step?.message.header ?? '').at(-1);
  return releasedUnits(units)
    .filter((unit) => {
      const { version } = unit.main.before;
      if (!version || isMoved(unit.main)) return true;
      // A tool may keep the version in its tags, and 0.0.0 then stands in for it.
      if (isOwned || version.numbers.every((number) => number === 0)) return false;
      const isFirstRelease = (named ?? version.text) === version.text && !unit.past?.isTagged;
      return !isFirstRelease;
    })
    .map((unit) => releaseDemand(unit, options));
}

export function releaseDemand(given: Unit, options: VersionOptions): VersionDemand {
  const unit = fromLastRelease(given);
  const [from, to] = [unit.main.before.version, unit.main.after.version];
  // To open a SNAPSHOT releases nothing. Its size is judged when it is closed.
  const opens = to?.isOpen === true && from?.isOpen !== true;
  const steps = opens ? [] : (unit.past?.steps ?? []);
  const exact = from?.scheme.parse(askedVersion(steps, to?.text) ?? '');
  return {
    ...callOf(steps, options),
    kind: 'release',
    unit,
    // Nothing tells how many steps it sums up, unless its past is known.
    isSum: steps.length === 0,
    // One that has been reached is spent.
    exact: from && exact && compareVersions(exact, from) > 0 ? exact : undefined,
  };
}

/** A SNAPSHOT only guesses at the next release, which may turn out smaller. */
function fromLastRelease(unit: Unit): Unit {
  const { main, past } = unit;
  const [from, to] = [main.before.version, main.after.version];
  const isBelow = from?.isOpen && to && !to.isOpen && compareVersions(to, from) < 0;
  return isBelow && past?.released
    ? { ...unit, main: { ...main, before: { version: past.released } } }
    : unit;
}
