// Comparing two states of an API takes seconds, so each look at a history has a budget, and says what that left out.
import type { ApiFinding } from '@commitpact/api-diff';
import { formatCount, ignoreCommitpactError, isInside } from '@commitpact/core';
import type { Settings } from '@commitpact/core';
import { findBumpProblem } from '@commitpact/release';
import { diffPublicApi, createChange, readCommitTree } from '@commitpact/repo';
import type { Repository } from '@commitpact/repo';
import type { Release } from './releases.ts';
import type { Progress } from './replay.ts';
import type { Seen } from './sample.ts';
import { FEW, isLivedBy } from './weigh.ts';

const SECONDS = 20;
const MOST_RELEASES = 10;
const MOST_COMMITS = 100;

interface BrokenRelease extends Release {
  breaks: ApiFinding[];
}

interface GrownRelease extends Release {
  additions: ApiFinding[];
}

export interface ApiAudit {
  compared: number;
  broken: BrokenRelease[];
  /** Those that broke nothing, but were too small for what they added. */
  grown: GrownRelease[];
  skipped: string[];
}

/** The minors and patches, newest first, that were too small for what they did to the public API. */
export async function auditApi(
  releases: readonly Release[],
  repository: Repository,
  settings: Settings,
  progress: Progress,
): Promise<ApiAudit> {
  const isTooSmall = ({ from, to }: Release, level: 'major' | 'minor'): boolean =>
    findBumpProblem(from, to, level, settings.version) === 'too-small';
  const mayNotBreak = releases.filter((release) => !release.from.prerelease && isTooSmall(release, 'major'));
  // Packages that are released together are compared together.
  const pairs = new Map<string, Release[]>();
  for (const release of mayNotBreak.filter(({ earlier }) => earlier !== undefined))
    pairs.set(`${release.earlier} ${release.sha}`, [
      ...(pairs.get(`${release.earlier} ${release.sha}`) ?? []),
      release,
    ]);
  const audit: ApiAudit = { compared: 0, broken: [], grown: [], skipped: [] };
  const end = performance.now() + SECONDS * 1000;
  let [done, unresolved] = [0, 0];
  for (const own of pairs.values()) {
    const [{ earlier = '', sha, to }] = own as [Release];
    if (done === MOST_RELEASES || performance.now() > end) break;
    progress(`comparing the API of ${to.text} with the release before it`);
    done++;
    const compare = async (): ReturnType<typeof diffPublicApi> =>
      diffPublicApi(
        createChange(await readCommitTree(repository, earlier), await readCommitTree(repository, sha), [
          earlier,
        ]),
        settings,
      );
    const diff = await compare().catch(ignoreCommitpactError);
    if (diff) audit.compared++;
    unresolved += Number(!diff || diff.unchecked.length > 0);
    for (const release of own) {
      const [breaks = [], additions = []] = [diff?.breaking, diff?.added].map((findings) =>
        findings?.filter(({ file }) => isInside(release.folder ?? '', file)),
      );
      if (breaks.length > 0) audit.broken.push({ ...release, breaks });
      else if (additions.length > 0 && isTooSmall(release, 'minor'))
        audit.grown.push({ ...release, additions });
    }
  }
  const skip = (number: number, why: string): unknown =>
    number > 0 && audit.skipped.push(`${formatCount(number, 'release')} ${why}`);
  skip(
    new Set(releases.filter((each) => !mayNotBreak.includes(each)).map(({ sha }) => sha)).size,
    'with the right to break it, or at the end of a prerelease',
  );
  skip(
    mayNotBreak.filter(({ earlier }) => earlier === undefined).length,
    'whose predecessor is out of the range',
  );
  skip(pairs.size - done, 'for time; reach them with --from and --to');
  skip(unresolved, 'in part, for what could not be resolved');
  return audit;
}

export interface ApiTrial {
  tried: number;
  /** The commits that break the API without saying so. */
  undeclared: string[];
  /** Whether the rule can start as an error. */
  isLivedBy: boolean;
}

/** Tries the API rule on the recent commits, as far as the time allows. */
export async function tryApi(
  seen: readonly Seen[],
  settings: Settings,
  progress: Progress,
): Promise<ApiTrial> {
  const judged = seen.filter(({ isIgnored, commit }) => !isIgnored && commit.parents.length === 1);
  const end = performance.now() + SECONDS * 1000;
  const tried: string[] = [];
  const undeclared: string[] = [];
  for (const { commit, change, message } of judged.slice(0, MOST_COMMITS)) {
    if (performance.now() > end || undeclared.length === FEW) break;
    progress(
      `comparing the API in ${tried.push(commit.sha)} of ${Math.min(judged.length, MOST_COMMITS)} commits`,
    );
    const diff = message.isBreaking
      ? undefined
      : await change()
          .then((own) => diffPublicApi(own, settings))
          .catch(ignoreCommitpactError);
    if (diff?.breaking.length) undeclared.push(commit.sha);
  }
  // One break in a small part of a long history may stand for many in the rest.
  const expected = tried.length === judged.length ? 0 : undeclared.length / tried.length;
  const isRare = expected <= 0.02 && isLivedBy(tried, (sha) => undeclared.includes(sha), tried.length);
  return { tried: tried.length, undeclared, isLivedBy: isRare };
}
