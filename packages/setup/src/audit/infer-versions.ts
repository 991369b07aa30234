// Infers the options of the version rule. First, the way in which a team changes its version chooses the strategy.
// Then each option is relaxed separately, and only for a practice that is current and regular.
import { formatCount } from '@commitpact/core';
import type { BumpLevel, VersionOptions } from '@commitpact/core';
import { checkRequirements, getBumpLevel, getStrategy, hasVersionChanged } from '@commitpact/release';
import type { EffectiveVersionOptions, ReleaseFacts, ReleaseModel, ReleaseTool } from '@commitpact/release';
import {
  PRACTICE_SHARES,
  getRecentShare,
  isCurrentPractice,
  isRecordKept,
  isRegularPractice,
  isRequirementFollowed,
} from './outliers.ts';
import type { ProposedValue } from './outliers.ts';
import { listChangesetBumps, listManualBumps, listReleaseBumps } from './past-bumps.ts';
import type { PastBump } from './past-bumps.ts';
import type { PastRelease } from './releases.ts';

interface VersionHistory {
  /** The facts of each commit that the rules apply to, newest first. */
  commits: readonly ReleaseFacts[];
  /** The facts of each branch that was merged into the main branch. Empty if no strategy would need them. */
  branches: readonly ReleaseFacts[];
  /** If no commit changes a version, these come from the tags. */
  releases: readonly PastRelease[];
  tools: readonly ReleaseTool[];
  model: ReleaseModel | undefined;
}

export const changesVersion = ({ packages }: ReleaseFacts): boolean =>
  packages.some(({ main }) => hasVersionChanged(main) && main.after.version);

export const requiresBump = ({ commit }: ReleaseFacts): boolean =>
  commit !== undefined && getBumpLevel(commit.message, {}) !== 'none';

export const hasChangesetTool = (tools: readonly ReleaseTool[]): boolean =>
  tools.some(({ strategy }) => getStrategy({ strategy }).usesChangesets);

const isMadeByRelease = (facts: ReleaseFacts): boolean =>
  facts.isRelease || facts.consumesChangesets === true;

const isMissing = ({ problem }: PastBump): boolean => problem === 'missing';
const isTooSmall = ({ problem }: PastBump): boolean => problem === 'too-small';

/** `isFollowed` is false if the team regularly breaks the rule in a way that no option allows. */
export function inferVersionOptions(
  fullHistory: VersionHistory,
): ProposedValue<VersionOptions> & { isFollowed: boolean } {
  const history = { ...fullHistory, commits: dropCommitsBeforeSwitch(fullHistory.commits) };
  const proposed =
    inferFromChangesets(history) ??
    (history.commits.some(changesVersion)
      ? inferFromVersionChanges(history)
      : inferWithoutVersionChanges(history));
  return { ...proposed, isFollowed: !isRegularlyBroken(history, proposed.value) };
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

/** Prefers a tool that chooses the version by itself, such as semantic-release. */
const findMainTool = (tools: readonly ReleaseTool[]): ReleaseTool | undefined =>
  tools.find(({ ownsVersion }) => ownsVersion) ?? tools[0];

/** Returns undefined if the project has no Changesets, or if the team changes its versions without it. */
function inferFromChangesets(history: VersionHistory): ProposedValue<VersionOptions> | undefined {
  const { commits, branches, tools, model } = history;
  if (!hasChangesetTool(tools)) return undefined;
  const writesChangesets = isCurrentPractice(branches, ({ changesets }) => Boolean(changesets?.files.length));
  if (!writesChangesets && commits.some(changesVersion)) return undefined;

  const options: EffectiveVersionOptions = { strategy: 'changeset', tool: model };
  const bumps = listChangesetBumps(branches, options);
  const writtenCount = bumps.filter((bump) => !isMissing(bump)).length;
  return {
    value: {
      strategy: 'changeset',
      ...(!isRecordKept(bumps, isMissing) && { required: false }),
      ...inferSmallerBumps(selectChangesetEvidence(history, bumps), model, PRACTICE_SHARES.record),
    },
    reason:
      bumps.length > 0
        ? `${writtenCount} of ${bumps.length} fixes and features have a changeset`
        : 'Changesets makes the releases',
  };
}

/**
 * Below 1.0.0, many teams give every feature a patch, and that says nothing about what they do later. But a team that
 * gave most features a minor has chosen its patches. Those count as soon as the project has reached 1.0.0.
 */
function selectChangesetEvidence(
  { commits, branches }: VersionHistory,
  bumps: readonly PastBump[],
): PastBump[] {
  const hasReachedOne = commits
    .find(changesVersion)
    ?.packages.some(({ main }) => Boolean(main.after.version?.numbers[0]));
  const features = listChangesetBumps(branches, { zeroMajor: 'strict' }).filter(
    (bump) => bump.minimum === 'minor' && !isMissing(bump),
  );
  const earlyFeatures = features.filter(({ isBelowOne }) => isBelowOne);
  if (!hasReachedOne || getRecentShare(earlyFeatures, isTooSmall) >= 0.5) return selectStableBumps(bumps);
  return [...features, ...selectStableBumps(bumps).filter(({ minimum }) => minimum !== 'minor')];
}

/** Below 1.0.0 a smaller bump is correct, so it says nothing about the team. */
const selectStableBumps = (bumps: readonly PastBump[]): PastBump[] =>
  bumps.filter((bump) => !bump.isBelowOne && !isMissing(bump));

function inferWithoutVersionChanges(history: VersionHistory): ProposedValue<VersionOptions> {
  const { commits, releases, tools, model } = history;
  const toolName = model?.name ?? findMainTool(tools)?.name;
  const value = getReleaseOptions(history);
  if (toolName !== undefined) return { value, reason: `${toolName} makes the releases` };
  if (releases.length > 0) return { value, reason: 'the versions are only in tags' };
  if (commits.some(({ isRelease }) => isRelease)) return { value, reason: 'the history has release commits' };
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
  const { commits, tools, model } = history;
  const bumps = commits.filter(changesVersion);
  const tool = findMainTool(tools);
  // Where a tool computes the version, a bump by hand is a mistake, even if it is made often.
  const alsoBumpsByHand =
    !tool?.ownsVersion &&
    isRegularPractice(bumps, (facts) => !isMadeByRelease(facts), PRACTICE_SHARES.process);
  if (getRecentShare(bumps, isMadeByRelease) >= 0.5 && !alsoBumpsByHand) {
    const releaseCount = bumps.filter(({ isRelease }) => isRelease).length;
    const evidence = `release commits made ${releaseCount} of ${formatCount(bumps.length, 'version change')}`;
    const toolName = model?.name ?? tool?.name;
    return {
      value: getReleaseOptions(history),
      reason: toolName === undefined ? evidence : `${evidence}, and the release tool is ${toolName}`,
    };
  }

  const fixesAndFeatures = commits.filter(requiresBump);
  const bumpedCount = fixesAndFeatures.filter(changesVersion).length;
  return {
    value: getManualOptions(history),
    reason: `${bumpedCount} of ${fixesAndFeatures.length} fixes and features changed the version`,
  };
}

const getReleaseOptions = ({ releases, model }: VersionHistory): VersionOptions => ({
  strategy: 'release',
  ...inferSmallerBumps(selectStableBumps(listReleaseBumps(releases, {})), model, PRACTICE_SHARES.release),
});

/** The options for a team that changes the version by hand: in each commit, in each branch, or now and then. */
function getManualOptions({ commits, branches, model }: VersionHistory): VersionOptions {
  const listBumps = (strategy: 'commit' | 'branch'): PastBump[] => {
    const options: EffectiveVersionOptions = { strategy, tool: model };
    return listManualBumps(strategy === 'commit' ? commits : branches, options);
  };
  const strategies = branches.length > 0 ? (['commit', 'branch'] as const) : (['commit'] as const);
  const strategy = strategies.find((name) =>
    isRequirementFollowed(listBumps(name), isMissing, commits.length),
  );
  const bumps = listBumps(strategy ?? 'commit').filter((bump) => !isMissing(bump));
  const isTooLarge = ({ problem }: PastBump): boolean => problem === 'too-large';
  return {
    ...(strategy ? { strategy } : { strategy: 'commit', required: false }),
    // A bump that is too large misleads nobody who upgrades, so it needs less evidence.
    ...(!isRequirementFollowed(bumps, isTooLarge, commits.length) && { allowLarger: true }),
    ...inferSmallerBumps(selectStableBumps(bumps), model, PRACTICE_SHARES.release),
  };
}

/** Sets `bumps` for a team that gives less than the default. If the tool's settings give the levels, they decide. */
function inferSmallerBumps(
  pastBumps: readonly PastBump[],
  model: ReleaseModel | undefined,
  minShare: number,
): Pick<VersionOptions, 'bumps'> {
  if (model?.getLevel) return {};
  const isUsuallySmaller = (level: BumpLevel, share: number): boolean =>
    isRegularPractice(
      pastBumps.filter(({ minimum }) => minimum === level),
      isTooSmall,
      share,
    );
  const bumps = {
    ...(isUsuallySmaller('minor', minShare) && { feat: 'patch' as const }),
    ...(isUsuallySmaller('major', PRACTICE_SHARES.release) && { breaking: 'minor' as const }),
  };
  return Object.keys(bumps).length > 0 ? { bumps } : {};
}

/** A version that is too small does not count here. `inferSmallerBumps` has already decided that it is a mistake. */
function isRegularlyBroken({ commits, model }: VersionHistory, teamOptions: VersionOptions): boolean {
  const options: EffectiveVersionOptions = { ...model?.options, ...teamOptions, tool: model };
  const strategy = getStrategy(options);
  const isViolation = (facts: ReleaseFacts): boolean => {
    const relevantFacts = strategy.bumpsOnRelease ? facts : removeUnreleasedHistory(facts);
    return checkRequirements(strategy.getRequirements(relevantFacts, options), options).some(
      (problem) => problem.kind !== 'wrong-version' || problem.reason !== 'too-small',
    );
  };
  const checkedCommits = commits.filter((facts) => changesVersion(facts) || facts.isRelease);
  return isRegularPractice(checkedCommits, isViolation, PRACTICE_SHARES.release);
}

/**
 * The facts were read for the `release` strategy, so a release comes with the commits since the previous one.
 * The `commit` strategy does not read those. It only requires that a release raises the version.
 */
function removeUnreleasedHistory(facts: ReleaseFacts): ReleaseFacts {
  if (!facts.isRelease) return facts;
  return { ...facts, packages: facts.packages.map((pkg) => ({ ...pkg, history: { commits: [] } })) };
}
