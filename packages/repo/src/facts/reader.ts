import { createGlobMatcher, once } from '@commitpact/core';
import type { Message, Settings } from '@commitpact/core';
import { getStrategy } from '@commitpact/release';
import type { FactName, RepositoryFacts, When } from '@commitpact/rules';
import type { LintTarget } from '../change/target.ts';
import { readApi } from './api.ts';
import { readVersionFixFacts } from './version-fix.ts';
import { readReleaseFacts } from './versions.ts';

export type FactReader = { [Name in FactName]: () => Promise<RepositoryFacts[Name]> };

/** Reads each fact about `target` that a rule may ask for. */
export function createFactReader(
  target: LintTarget,
  message: Message,
  settings: Settings,
  when: When,
): FactReader {
  const strategy = getStrategy(settings.version, when);
  const gathered = once(async () => {
    const change = await target.change();
    return change && { change, ...(await readReleaseFacts(change, target, message, settings, strategy)) };
  });
  return {
    branch: () => target.branch(),
    async branchWithoutSkips() {
      const [branch, matches] = await Promise.all([
        target.branch(),
        createGlobMatcher(settings.skip.forbidOnBranches ?? []),
      ]);
      return branch !== undefined && matches(branch) ? branch : undefined;
    },
    async versions() {
      const found = await gathered();
      return found ? { release: found.facts, error: found.project.error } : { error: target.error };
    },
    async versionFix() {
      const found = await gathered();
      if (!found) return undefined;
      const { change, whole = change, facts } = found;
      return readVersionFixFacts(
        change,
        whole,
        strategy.getRequirements(facts, settings.version),
        settings.version,
      );
    },
    api: () => readApi(target, message, settings),
  };
}
