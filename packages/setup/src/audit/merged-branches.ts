// Reconstructs the branches that were merged into the main branch, so that each can be checked like a pull request.
import { ignoreCommitpactError, mapConcurrently } from '@commitpact/core';
import type { Settings } from '@commitpact/core';
import { SQUASH_MARK } from '@commitpact/release';
import type { ReleaseFacts } from '@commitpact/release';
import {
  createChange,
  findProject,
  readBranchFacts,
  readChangesetFacts,
  selectAncestors,
} from '@commitpact/repo';
import type { AnalyzedCommit } from './history.ts';

/** The commits that one branch added to the main branch. For a merge commit, both fields are that commit. */
interface MergedBranch {
  newest: AnalyzedCommit;
  oldest: AnalyzedCommit;
}

/** Reads what each branch did to the `versions`, or which `changesets` it added. `history` has the newest first. */
export async function readMergedBranches(
  history: readonly AnalyzedCommit[],
  settings: Settings,
  factsToRead: 'versions' | 'changesets',
): Promise<ReleaseFacts[]> {
  const commits = history.map(({ commit }) => commit);
  const historyBySha = new Map(history.map((entry) => [entry.commit.sha, entry]));

  const readBranch = async ({ newest, oldest }: MergedBranch): Promise<ReleaseFacts | undefined> => {
    const baseShas = oldest.commit.parents.slice(0, 1);
    const shasInBase = selectAncestors(commits, baseShas);
    const branchCommits = [...selectAncestors(commits, [newest.commit.sha])]
      .filter((sha) => !shasInBase.has(sha))
      .flatMap((sha) => historyBySha.get(sha) ?? []);
    if (branchCommits.every(({ isIgnored }) => isIgnored)) return undefined;

    const change = createChange((await oldest.change()).before, (await newest.change()).after, baseShas);
    const project = await findProject(change.after, settings.version);
    const branch = {
      base: 'its base',
      change,
      allCommits: branchCommits.map((entry) => ({
        commit: entry.commit,
        message: entry.message,
        change: entry.change,
      })),
    };
    const facts: ReleaseFacts = {
      commit: undefined,
      packages: [],
      isRelease: false,
      isStaged: false,
      spansCommits: false,
    };
    if (factsToRead === 'versions') facts.branch = await readBranchFacts(branch, project, settings);
    else facts.changesets = await readChangesetFacts(branch, change, project, settings);
    return facts;
  };
  const results = await mapConcurrently(findMergedBranches(history[0], historyBySha), (branch) =>
    readBranch(branch).catch(ignoreCommitpactError),
  );
  return results.filter((facts) => facts !== undefined);
}

/** Follows the first parents. A rebased branch leaves no merge commit, so consecutive commits by one author count as one. */
function findMergedBranches(
  head: AnalyzedCommit | undefined,
  historyBySha: ReadonlyMap<string, AnalyzedCommit>,
): MergedBranch[] {
  // A squashed pull request is a whole branch by itself.
  const isOrdinary = ({ isIgnored, isRelease, message }: AnalyzedCommit): boolean =>
    !isIgnored && !isRelease && !SQUASH_MARK.test(message.header);
  const isSameBranch = (a: AnalyzedCommit, b: AnalyzedCommit): boolean =>
    isOrdinary(a) && isOrdinary(b) && a.commit.author.name === b.commit.author.name;
  const branches: MergedBranch[] = [];
  for (let entry = head; entry; entry = historyBySha.get(entry.commit.parents[0] ?? '')) {
    const branch = branches.at(-1);
    if (branch && isSameBranch(branch.oldest, entry)) branch.oldest = entry;
    else branches.push({ newest: entry, oldest: entry });
  }
  return branches;
}
