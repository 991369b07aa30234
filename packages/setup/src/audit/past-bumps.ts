// Lists the bumps that a team has made, each with what its commits required. Every list has the newest first.
import type { BumpLevel, VersionOptions } from '@commitpact/core';
import {
  findBumpProblem,
  findRequestedVersion,
  findRequirementProblem,
  getAcceptedLevels,
  getLevelRank,
  getRequiredBump,
  getStrategy,
} from '@commitpact/release';
import type { ReleaseFacts } from '@commitpact/release';
import type { PastRelease } from './releases.ts';

export interface PastBump {
  /** The smallest level that was correct. */
  minimum: BumpLevel;
  /** True if the version before the bump was below 1.0.0. */
  isBelowOne: boolean;
  /** Undefined if the bump was correct. */
  problem: ReturnType<typeof findBumpProblem>;
}

/** The end of a prerelease is left out, because its size was chosen when the prerelease began. */
export function listReleaseBumps(releases: readonly PastRelease[], options: VersionOptions): PastBump[] {
  return releases
    .filter(({ from, to, commits }) => !from.prerelease && findRequestedVersion(commits, to.text) !== to.text)
    .map(({ from, to, commits, folder }) => {
      const { minimum } = getRequiredBump(commits, options, folder);
      const problem = findBumpProblem(from, to, minimum, { ...options, allowLarger: true });
      return { minimum, isBelowOne: !from.numbers[0], problem };
    });
}

/** The bumps that people made, or should have made, in ordinary commits or in branches. */
export function listManualBumps(changes: readonly ReleaseFacts[], options: VersionOptions): PastBump[] {
  return changes
    .flatMap((facts) => getStrategy(options).getRequirements(facts, options).versions)
    .flatMap((requirement) => {
      const { kind, minimum, pkg } = requirement;
      const from = pkg.main.before.version;
      const to = pkg.main.after.version;
      if (kind === 'release' || !from || !to || (minimum === 'none' && from.text === to.text)) return [];
      const problem = findRequirementProblem({ ...requirement, isOptional: false }, from, to, options);
      return { minimum, isBelowOne: !from.numbers[0], problem };
    });
}

/** One entry for each branch that required a changeset. It describes the first package that had a problem, if any. */
export function listChangesetBumps(branches: readonly ReleaseFacts[], options: VersionOptions): PastBump[] {
  return branches.flatMap(({ changesets }) => {
    const { files = [], packages = [] } = changesets ?? {};
    const bumps = packages.flatMap(({ major, group, commits }): PastBump[] => {
      const { minimum } = getRequiredBump(commits, options);
      if (minimum === 'none') return [];
      const levels = files.flatMap(({ releases }) => group.flatMap((name) => releases.get(name) ?? []));
      const bump = { minimum, isBelowOne: major === 0 };
      if (levels.length === 0) return [{ ...bump, problem: 'missing' }];
      const [smallest = minimum] = getAcceptedLevels(minimum, major, options);
      const isEnough = levels.some((level) => getLevelRank(level) >= getLevelRank(smallest));
      return [{ ...bump, problem: isEnough ? undefined : 'too-small' }];
    });
    return bumps.find(({ problem }) => problem) ?? bumps.slice(0, 1);
  });
}
