import type { VersionOptions } from '@commitpact/core';
import { getRequiredBump } from '../commits/required-bump.ts';
import type { ChangesetFacts } from '../facts.ts';
import { getLevelRank, getAcceptedLevels } from '../levels.ts';
import { requireUnchangedVersions, getReleaseRequirements } from './release.ts';
import type { ChangesetRequirement, MissingChangeset, VersionStrategy } from './strategy.ts';

export const changeset: VersionStrategy = {
  summary: "each branch's changesets say what its release bumps",
  carrier: 'a changeset',
  reads: ['commit', 'changesets', 'unreleased'],
  checksBranch: true,
  bumpsOnRelease: true,
  usesChangesets: true,

  getRequirements(facts, options) {
    const { changesets, isRelease, consumesChangesets, isStaged } = facts;
    return {
      versions:
        isRelease || consumesChangesets
          ? getReleaseRequirements(facts, options)
          : requireUnchangedVersions(facts),
      changesets: changesets && getChangesetRequirement(changesets, !isStaged, options),
    };
  },
};

function getChangesetRequirement(
  facts: ChangesetFacts,
  isTip: boolean,
  options: VersionOptions,
): ChangesetRequirement {
  const entries = facts.files.flatMap((file) =>
    [...file.releases].map(([name, level]) => ({ changeset: file, name, level })),
  );
  const missing = facts.packages.flatMap(({ name, major, group, commits: steps }): MissingChangeset[] => {
    const call = getRequiredBump(steps, options);
    const levels = getAcceptedLevels(call.minimum, major, options);
    const [existing] = entries
      .filter((entry) => group.includes(entry.name))
      .sort((a, b) => getLevelRank(b.level) - getLevelRank(a.level));
    const isCovered = levels.some((level) => getLevelRank(existing?.level ?? 'none') >= getLevelRank(level));
    return isCovered ? [] : [{ ...call, name, levels, existing }];
  });
  // A new changeset that names only packages which the branch leaves alone was meant for another.
  const isAstray = facts.files.some(
    ({ isNew, releases }) =>
      isNew &&
      releases.size > 0 &&
      !facts.packages.some(({ group }) => group.some((name) => releases.has(name))),
  );
  return { facts, missing, isRequiredNow: options.required !== false && (isTip || isAstray) };
}
