// The strategy `changeset`: a branch adds a changeset for each package that it changes, and only a release changes
// the versions.
import type { VersionOptions } from '@commitpact/core';
import { getRequiredBump } from '../commits/required-bump.ts';
import type { ChangesetFacts } from '../facts.ts';
import { getAcceptedLevels, getHighestLevel, getLevelRank } from '../levels.ts';
import { requireUnchangedVersions, getReleaseRequirements } from './release.ts';
import type { ChangesetRequirement, MissingChangeset, VersionStrategy } from './strategy.ts';

export const changeset: VersionStrategy = {
  summary: 'each branch records its bumps in changesets',
  bumpedBy: 'a changeset',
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
      changesets: changesets && getChangesetRequirement(changesets, isStaged, options),
    };
  },
};

function getChangesetRequirement(
  facts: ChangesetFacts,
  isStaged: boolean,
  options: VersionOptions,
): ChangesetRequirement {
  const entries = facts.files.flatMap((file) =>
    [...file.releases].map(([name, level]) => ({ changeset: file, name, level })),
  );
  const missing = facts.packages.flatMap(
    ({ name, major, group, commits, plannedLevel }): MissingChangeset[] => {
      const bump = getRequiredBump(commits, options);
      const levels = getAcceptedLevels(bump.minimum, major, options);
      const [existing] = entries
        .filter((entry) => group.includes(entry.name))
        .sort((a, b) => getLevelRank(b.level) - getLevelRank(a.level));
      const givenLevel = getHighestLevel([existing?.level ?? 'none', plannedLevel ?? 'none']);
      const isCovered = levels.some((level) => getLevelRank(givenLevel) >= getLevelRank(level));
      return isCovered ? [] : [{ ...bump, name, levels, existing }];
    },
  );
  // If a new changeset names only packages that the branch does not touch, the author probably chose the wrong
  // package. Then the hook reports the missing changeset at once, and does not wait for a later commit.
  const namesWrongPackage = facts.files.some(
    ({ isNew, releases }) =>
      isNew &&
      releases.size > 0 &&
      !facts.packages.some(({ group }) => group.some((name) => releases.has(name))),
  );
  return { facts, missing, isRequiredNow: options.required !== false && (!isStaged || namesWrongPackage) };
}
