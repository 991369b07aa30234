import type { VersionOptions } from '@commitpact/core';
import { callOf } from '../commits/calls.ts';
import type { ChangesetFacts } from '../facts.ts';
import { rankOf, stepsFor } from '../levels.ts';
import { frozenDemands, releaseDemands } from './release.ts';
import type { ChangesetDemand, Gap, Strategy } from './strategy.ts';

export const changeset: Strategy = {
  summary: "each branch's changesets say what its release bumps",
  carrier: 'a changeset',
  reads: ['commit', 'changesets', 'unreleased'],

  demands(facts, options) {
    const { changesets, isRelease, usesUpChangesets, isStaged } = facts;
    return [
      ...(isRelease || usesUpChangesets ? releaseDemands(facts, options) : frozenDemands(facts)),
      ...(changesets ? [changesetDemand(changesets, !isStaged, options)] : []),
    ];
  },
};

function changesetDemand(facts: ChangesetFacts, isTip: boolean, options: VersionOptions): ChangesetDemand {
  const entries = facts.files.flatMap((file) =>
    [...file.releases].map(([name, level]) => ({ changeset: file, name, level })),
  );
  const gaps = facts.packages.flatMap(({ name, major, group, steps }): Gap[] => {
    const call = callOf(steps, options);
    const levels = stepsFor(call.least, major, options);
    const [given] = entries
      .filter((entry) => group.includes(entry.name))
      .sort((a, b) => rankOf(b.level) - rankOf(a.level));
    const isCovered = levels.some((level) => rankOf(given?.level ?? 'none') >= rankOf(level));
    return isCovered ? [] : [{ ...call, name, levels, given }];
  });
  // A new changeset that names only packages which the branch leaves alone was meant for another.
  const isAstray = facts.files.some(
    ({ isNew, releases }) =>
      isNew &&
      releases.size > 0 &&
      !facts.packages.some(({ group }) => group.some((name) => releases.has(name))),
  );
  return { kind: 'changeset', facts, gaps, isDue: options.required !== false && (isTip || isAstray) };
}
