// Reads the commits that `audit` and `init` look at. Each commit's change is read from git only once.
import { ignoreCommitpactError, once } from '@commitpact/core';
import type { Message, Settings } from '@commitpact/core';
import { STRATEGIES } from '@commitpact/release';
import type { ReleaseFacts } from '@commitpact/release';
import {
  findCommit,
  readReleaseFacts,
  readHistoryFromFlags,
  isReleaseCommit,
  listCommits,
  getMessageParser,
  createRangeTargets,
  toPackageCommit,
} from '@commitpact/repo';
import type { Change, Commit, RangeFlags, Repository, LintTarget } from '@commitpact/repo';

const RECENT_COMMIT_COUNT = 300;

export interface SampledCommit {
  commit: Commit;
  target: LintTarget;
  change: () => Promise<Change>;
}

export interface AnalyzedCommit extends SampledCommit {
  message: Message;
  /** True if the commit says nothing about the team's conventions, for example a merge or a commit by Dependabot. */
  isIgnored: boolean;
  isRelease: boolean;
  /**
   * The facts that the `release` strategy reads. Undefined if the commit is ignored, or if git cannot provide them,
   * as for the oldest commit of a shallow clone.
   */
  facts: ReleaseFacts | undefined;
}

/** Lists the commits, newest first. Without `from`, they are the last 300 commits and the merges among them. */
export async function listSampledCommits(
  repository: Repository,
  { from, to }: RangeFlags,
): Promise<SampledCommit[]> {
  if (to === undefined && !(await findCommit(repository, 'HEAD'))) return [];
  if (from !== undefined) {
    const { commits } = await readHistoryFromFlags(repository, { from, to }, {});
    return addLintTargets(repository, commits);
  }
  const { range } = await readHistoryFromFlags(repository, { from, to }, { limit: 1 });
  // Merges do not count toward the 300, so more commits than that are listed.
  const commits = await listCommits(repository, range, { limit: 3 * RECENT_COMMIT_COUNT });
  const oldest = commits.filter(({ parents }) => parents.length < 2)[RECENT_COMMIT_COUNT - 1];
  return addLintTargets(repository, commits).slice(0, oldest ? commits.indexOf(oldest) + 1 : undefined);
}

function addLintTargets(repository: Repository, commits: readonly Commit[]): SampledCommit[] {
  const createTarget = createRangeTargets(repository, commits);
  const getNothing = (): Promise<undefined> => Promise.resolve(undefined);
  return commits.map((commit) => {
    const target = createTarget(commit);
    const change = once(() => target.change() as Promise<Change>);
    // These are old commits, so the branch that is checked out today has nothing to do with them.
    return { commit, change, target: { ...target, change, tip: getNothing, branch: getNothing } };
  });
}

export async function analyzeCommit(
  entry: SampledCommit,
  repository: Repository,
  settings: Settings,
): Promise<AnalyzedCommit> {
  const { commit, target } = entry;
  const message = getMessageParser(settings)(commit);
  const isRelease = (await isReleaseCommit(message, target, settings).catch(ignoreCommitpactError)) === true;
  const isIgnored =
    commit.parents.length > 1 ||
    (!isRelease && toPackageCommit({ commit, message }, repository, settings, true).isIgnored);
  const readFacts = async (): Promise<ReleaseFacts> =>
    (await readReleaseFacts(await entry.change(), target, message, settings, STRATEGIES.release)).facts;
  const facts = isIgnored ? undefined : await readFacts().catch(ignoreCommitpactError);
  return { ...entry, message, isRelease, isIgnored, facts };
}
