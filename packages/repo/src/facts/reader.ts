import { createGlobMatcher, once } from '@commitpact/core';
import type { Message, Settings } from '@commitpact/core';
import { getStrategy } from '@commitpact/release';
import type { FactName, RepositoryFacts, When } from '@commitpact/rules';
import type { Target } from '../change/target.ts';
import { readApi } from './api.ts';
import { readMending } from './mending.ts';
import { gatherFacts } from './versions.ts';

export type FactReader = { [Name in FactName]: () => Promise<RepositoryFacts[Name]> };

/** Reads each fact about `target` that a rule may ask for. */
export function factReader(target: Target, message: Message, settings: Settings, when: When): FactReader {
  const strategy = getStrategy(settings.version, when);
  const gathered = once(async () => {
    const change = await target.change();
    return change && { change, ...(await gatherFacts(change, target, message, settings, strategy)) };
  });
  return {
    branch: () => target.branch(),
    async branchWithoutWaivers() {
      const [branch, matches] = await Promise.all([
        target.branch(),
        createGlobMatcher(settings.skip.forbidOnBranches ?? []),
      ]);
      return branch !== undefined && matches(branch) ? branch : undefined;
    },
    async versions() {
      const found = await gathered();
      return found ? { release: found.facts, trouble: found.project.fault } : { trouble: target.trouble };
    },
    async mending() {
      const found = await gathered();
      if (!found) return undefined;
      const { change, whole = change, facts } = found;
      return readMending(change, whole, strategy.getRequirements(facts, settings.version), settings.version);
    },
    api: () => readApi(target, message, settings),
  };
}
