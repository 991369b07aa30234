// Reads a stretch of history once, with all that the fitting and the replay need of it.
import { ignoreCommitpactError, mapConcurrently, once } from '@commitpact/core';
import type { Message, Settings } from '@commitpact/core';
import { STRATEGIES } from '@commitpact/release';
import type { ReleaseFacts } from '@commitpact/release';
import {
  selectAncestors,
  readBranchFacts,
  createChange,
  readChangesetFacts,
  findCommit,
  findProject,
  readReleaseFacts,
  readHistoryFromFlags,
  isReleaseCommit,
  listCommits,
  getMessageParser,
  createRangeTargets,
  toPackageCommit,
} from '@commitpact/repo';
import type { Change, Commit, RangeFlags, Repository, LintTarget } from '@commitpact/repo';

const RECENT_COMMITS = 300;

export interface Recorded {
  commit: Commit;
  target: LintTarget;
  change: () => Promise<Change>;
}

export interface Seen extends Recorded {
  message: Message;
  /** Whether it is a merge, a bot's or otherwise ignored, and so shows nothing of the team's habits. */
  isIgnored: boolean;
  isRelease: boolean;
  /** As the release strategy reads them. Undefined where git cannot tell, as at the end of a shallow clone. */
  facts: ReleaseFacts | undefined;
}

/** Newest first. Without a start, they are the recent commits and the merges among them. */
export async function recordedIn(repository: Repository, { from, to }: RangeFlags): Promise<Recorded[]> {
  if (to === undefined && !(await findCommit(repository, 'HEAD'))) return [];
  const { range, commits: all } = await readHistoryFromFlags(
    repository,
    { from, to },
    from === undefined ? { limit: 1 } : {},
  );
  const listed =
    from === undefined ? await listCommits(repository, range, { limit: 3 * RECENT_COMMITS }) : all;
  const last =
    from === undefined ? listed.filter(({ parents }) => parents.length < 2)[RECENT_COMMITS - 1] : undefined;
  const commits = last ? listed.slice(0, listed.indexOf(last) + 1) : listed;
  const targetOf = createRangeTargets(repository, listed);
  return commits.map((commit) => {
    const target = targetOf(commit);
    const change = once(() => target.change() as Promise<Change>);
    // The commits are long past, so the branch that is checked out says nothing of them.
    return { commit, change, target: { ...target, change, tip: nothing, branch: nothing } };
  });
}

const nothing = (): Promise<undefined> => Promise.resolve(undefined);

export async function read(recorded: Recorded, repository: Repository, settings: Settings): Promise<Seen> {
  const { commit, target } = recorded;
  const message = getMessageParser(settings)(commit);
  const isRelease = (await isReleaseCommit(message, target, settings).catch(ignoreCommitpactError)) === true;
  const isIgnored =
    commit.parents.length > 1 ||
    (!isRelease && toPackageCommit({ commit, message }, repository, settings, true).isIgnored);
  const gather = async (): Promise<ReleaseFacts> =>
    (await readReleaseFacts(await recorded.change(), target, message, settings, STRATEGIES.release)).facts;
  return {
    ...recorded,
    message,
    isRelease,
    isIgnored,
    facts: isIgnored ? undefined : await gather().catch(ignoreCommitpactError),
  };
}

/** The facts of each change that landed on the main line, as its pull request would have been judged. */
export async function readBranches(
  seen: readonly Seen[],
  settings: Settings,
  strategy: 'branch' | 'changeset',
): Promise<ReleaseFacts[]> {
  const commits = seen.map(({ commit }) => commit);
  const bySha = new Map(seen.map((each) => [each.commit.sha, each]));
  // A rebase leaves no trace of its branch but a run of commits by one author.
  const runs: { tip: Seen; first: Seen }[] = [];
  for (let at = seen[0]; at; at = bySha.get(at.commit.parents[0] ?? '')) {
    const run = runs.at(-1);
    const goesOn =
      run &&
      [run.first, at].every((each) => !each.isIgnored && !each.isRelease) &&
      run.first.commit.author.name === at.commit.author.name;
    if (goesOn) run.first = at;
    else runs.push({ tip: at, first: at });
  }

  const factsOf = async ({ tip, first }: (typeof runs)[number]): Promise<ReleaseFacts[]> => {
    const earlier = selectAncestors(commits, first.commit.parents.slice(0, 1));
    const own = [...selectAncestors(commits, [tip.commit.sha])].flatMap((sha) =>
      earlier.has(sha) ? [] : (bySha.get(sha) ?? []),
    );
    if (own.every(({ isIgnored }) => isIgnored)) return [];
    const change = createChange(
      (await first.change()).before,
      (await tip.change()).after,
      first.commit.parents.slice(0, 1),
    );
    const project = await findProject(change.after, settings.version);
    const branch = {
      base: 'its base',
      change,
      works: own.map((each) => ({ commit: each.commit, message: each.message, change: each.change })),
    };
    const facts: ReleaseFacts = {
      commit: undefined,
      packages: [],
      isRelease: false,
      isStaged: false,
      spansCommits: false,
    };
    if (strategy === 'branch') facts.branch = await readBranchFacts(branch, project, settings);
    else facts.changesets = await readChangesetFacts(branch, change, project, settings);
    return [facts];
  };
  return (await mapConcurrently(runs, (each) => factsOf(each).catch(ignoreCommitpactError))).flatMap(
    (facts) => facts ?? [],
  );
}
