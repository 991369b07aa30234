// Finds the strictest options of the version rule that a team's history follows.
import { formatCount } from '@commitpact/core';
import type { VersionOptions } from '@commitpact/core';
import { checkRequirements, getBumpLevel, getStrategy, hasVersionChanged } from '@commitpact/release';
import type { ReleaseFacts, ReleaseTool } from '@commitpact/release';
import { getRecentShare, isRequirementFollowed } from './outliers.ts';
import type { ProposedValue } from './outliers.ts';

interface VersionHistory {
  /** The facts of each commit that the rules apply to, newest first. */
  commits: readonly ReleaseFacts[];
  /** The facts of each branch that was merged into the main branch. Empty if no strategy would need them. */
  branches: readonly ReleaseFacts[];
  tools: readonly ReleaseTool[];
}

export const changesVersion = ({ packages }: ReleaseFacts): boolean =>
  packages.some(({ main }) => hasVersionChanged(main) && main.after.version);

export const requiresBump = ({ commit }: ReleaseFacts): boolean =>
  commit !== undefined && getBumpLevel(commit.message, {}) !== 'none';

export const hasChangesetTool = (tools: readonly ReleaseTool[]): boolean =>
  tools.some(({ strategy }) => getStrategy({ strategy }).usesChangesets);

const isMadeByRelease = (facts: ReleaseFacts): boolean =>
  facts.isRelease || facts.consumesChangesets === true;

/** `isFollowed` is false if the history often violates even the loosest options. */
export function inferVersionOptions(
  fullHistory: VersionHistory,
): ProposedValue<VersionOptions> & { isFollowed: boolean } {
  const history = { ...fullHistory, commits: dropCommitsBeforeSwitch(fullHistory.commits) };
  const proposed = history.commits.some(changesVersion)
    ? inferFromVersionChanges(history)
    : inferWithoutVersionChanges(history);
  return { ...proposed, isFollowed: areOptionsFollowed(history, proposed.value) };
}

/** A team may have switched from bumping by hand to a release tool, or back. Only its current way counts. */
function dropCommitsBeforeSwitch(commits: readonly ReleaseFacts[]): readonly ReleaseFacts[] {
  const bumps = commits.filter(changesVersion);
  const [newestBump] = bumps;
  if (!newestBump) return commits;
  const isCurrentWay = (facts: ReleaseFacts): boolean =>
    isMadeByRelease(facts) === isMadeByRelease(newestBump);
  const currentCount = bumps.findIndex((facts) => !isCurrentWay(facts));
  if (currentCount < 3) return commits;
  const olderBumps = bumps.slice(currentCount);
  const hasSwitched = olderBumps.length >= 3 && getRecentShare(olderBumps, isCurrentWay) < 0.25;
  return hasSwitched
    ? commits.slice(0, commits.indexOf(bumps[currentCount - 1] as ReleaseFacts) + 1)
    : commits;
}

/** A team that regularly releases features in patches has chosen to do so. */
const FEATURES_IN_PATCHES = { bumps: { feat: 'patch' } } as const;

/** The options that are worth trying with a strategy, from the strictest to the loosest. */
const listSizeCandidates = (options: VersionOptions): VersionOptions[] => [
  options,
  { ...options, allowLarger: true },
  { ...options, ...FEATURES_IN_PATCHES, allowLarger: true },
];

/** The options for a team that changes its version only in releases, from the strictest to the loosest. */
function listReleaseCandidates(tools: readonly ReleaseTool[]): VersionOptions[] {
  const withChangesets: VersionOptions[] = hasChangesetTool(tools)
    ? [{ strategy: 'changeset' }, { strategy: 'changeset', required: false }]
    : [];
  return [...withChangesets, { strategy: 'release' }, { strategy: 'release', ...FEATURES_IN_PATCHES }];
}

/** Returns the last candidate, which is the loosest, if the history follows none of them. */
const chooseStrictest = (history: VersionHistory, candidates: readonly VersionOptions[]): VersionOptions =>
  candidates.find((options) => areOptionsFollowed(history, options)) ?? { ...candidates.at(-1) };

/** Prefers a tool that chooses the version by itself, such as semantic-release. */
const findMainTool = (tools: readonly ReleaseTool[]): ReleaseTool | undefined =>
  tools.find(({ ownsVersion }) => ownsVersion) ?? tools[0];

function inferWithoutVersionChanges(history: VersionHistory): ProposedValue<VersionOptions> {
  const { commits, tools } = history;
  const tool = findMainTool(tools);
  if (tool)
    return {
      value: chooseStrictest(history, listReleaseCandidates(tools)),
      reason: `${tool.name} makes the releases`,
    };
  if (commits.some(({ isRelease }) => isRelease))
    return { value: { strategy: 'release' }, reason: 'the history has release commits' };
  const isHistoryShort = commits.filter(requiresBump).length < 3 && commits.length < 20;
  if (isHistoryShort)
    return {
      value: { strategy: 'commit' },
      reason: 'the default, because the history is short and no release tool was found',
    };
  return {
    value: { strategy: 'commit', required: false },
    reason: `no version changed in ${formatCount(commits.length, 'commit')}`,
  };
}

function inferFromVersionChanges(history: VersionHistory): ProposedValue<VersionOptions> {
  const { commits, branches, tools } = history;
  const bumps = commits.filter(changesVersion);
  const optionalBumps = listSizeCandidates({ strategy: 'commit', required: false });

  if (getRecentShare(bumps, isMadeByRelease) >= 0.5) {
    const tool = findMainTool(tools);
    const releaseCount = bumps.filter(({ isRelease }) => isRelease).length;
    const evidence = `release commits made ${releaseCount} of ${formatCount(bumps.length, 'version change')}`;
    return {
      value: chooseStrictest(history, [...listReleaseCandidates(tools), ...optionalBumps]),
      reason: tool ? `${evidence}, and the release tool is ${tool.name}` : evidence,
    };
  }

  const candidates = [
    ...listSizeCandidates({ strategy: 'commit' }),
    ...(branches.length > 0 ? listSizeCandidates({ strategy: 'branch' }) : []),
    ...optionalBumps,
  ];
  const fixesAndFeatures = commits.filter(requiresBump);
  const bumpedCount = fixesAndFeatures.filter(changesVersion).length;
  return {
    value: chooseStrictest(history, candidates),
    reason: `${bumpedCount} of ${fixesAndFeatures.length} fixes and features changed the version`,
  };
}

function areOptionsFollowed({ commits, branches }: VersionHistory, options: VersionOptions): boolean {
  const strategy = getStrategy(options);
  const { bumpsOnRelease, checksBranch, usesChangesets } = strategy;
  const bumpsInEachCommit = !bumpsOnRelease && !checksBranch;
  const isViolation = (facts: ReleaseFacts): boolean => {
    const relevantFacts = bumpsInEachCommit ? removeUnreleasedHistory(facts) : facts;
    return checkRequirements(strategy.getRequirements(relevantFacts, options), options).length > 0;
  };
  // One release that was too small is an outlier, even if it is the only release so far.
  const hasOneSmallRelease = (items: readonly ReleaseFacts[]): boolean =>
    bumpsOnRelease &&
    !usesChangesets &&
    items.filter(isViolation).length === 1 &&
    items.every(({ isRelease }) => isRelease);
  const isFollowedBy = (items: readonly ReleaseFacts[]): boolean =>
    isRequirementFollowed(items, isViolation, commits.length) || hasOneSmallRelease(items);

  const isBumpRequired = bumpsInEachCommit && options.required !== false;
  const checkedCommits = strategy.reads.includes('commit')
    ? commits.filter((facts) => changesVersion(facts) || (isBumpRequired && requiresBump(facts)))
    : [];
  return isFollowedBy(checkedCommits) && (!checksBranch || isFollowedBy(branches));
}

/**
 * The facts were read for the `release` strategy, so a release comes with the commits since the previous one.
 * The `commit` strategy does not read those. It only requires that a release raises the version.
 */
function removeUnreleasedHistory(facts: ReleaseFacts): ReleaseFacts {
  if (!facts.isRelease) return facts;
  return { ...facts, packages: facts.packages.map((pkg) => ({ ...pkg, history: { commits: [] } })) };
}
