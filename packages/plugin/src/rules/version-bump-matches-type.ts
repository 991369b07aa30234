import { CommitpactError } from '@commitpact/core';
import { judgeDemand, levelOf, needsVersion, strategyOf } from '@commitpact/release';
import { gatherFacts } from '@commitpact/repo';
import { noteUnchecked, orWaive } from '../rule.ts';
import type { RuleDefinition } from '../rule.ts';
import { RULE_NAMES } from '../settings.ts';
import { describeFault, placeOf } from '../version/describe.ts';

const name = RULE_NAMES.version;
/** A change to a large workspace can miss hundreds of bumps, which nobody reads. */
const MOST_SHOWN = 10;

export const versionBumpMatchesType: RuleDefinition = {
  name,
  key: 'version',
  async judge(context, when) {
    const { target, message, settings, report } = context;
    const callsForBump = (): boolean => levelOf(message, settings.version) !== 'none';
    const change = await target.change();
    if (!change) {
      if (target.trouble && callsForBump()) noteUnchecked(context, name, target.trouble);
      return undefined;
    }
    const strategy = strategyOf(settings.version, when);
    const { facts, project, whole = change } = await gatherFacts(change, target, message, settings, strategy);
    const demands = strategy.demands(facts, settings.version);
    if (project.fault !== undefined) {
      const isNeeded = demands.length > 0 ? demands.some(needsVersion) : callsForBump();
      if (isNeeded) throw new CommitpactError(project.fault);
      noteUnchecked(context, name, project.fault);
    }
    const faults = demands.flatMap((demand) => judgeDemand(demand, settings.version));
    if (faults.length === 0) return undefined;

    const lines: string[] = [];
    for (const fault of faults.slice(0, MOST_SHOWN)) {
      const judged = ['branch', 'changeset'].includes(fault.demand.kind) ? whole : change;
      const place = report && (await placeOf(judged, fault));
      if (place) report.places.push({ name, ...place });
      lines.push(await describeFault(context, judged, fault));
    }
    if (faults.length > MOST_SHOWN) lines.push(`do the same for ${faults.length - MOST_SHOWN} more packages`);
    return `${lines.join(';\n    ')}, ${orWaive(context, 'version')}`;
  },
};
