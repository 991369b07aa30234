// Works out which change a message under stock commitlint speaks of.
import { CommitpactError, RecentCache, isCommitpactError, normalizeMessage, once } from '@commitpact/core';
import {
  findDefaultBranch,
  createEditedTarget,
  findCommit,
  readHistoryFromEvent,
  readHistoryFromFlags,
  isBeingCommitted,
  listCommits,
  openRepository,
  createPipedTarget,
  createRangeTargets,
  readCiEvent,
  createShallowCloneError,
  createTextTarget,
  listBranchTips,
  createFailedTarget,
} from '@commitpact/repo';
import type { Commit, RangeHistory, Repository, LintTarget } from '@commitpact/repo';
import type { Invocation } from './invocation.ts';

interface Finder {
  find: (text: string) => LintTarget | Promise<LintTarget>;
  /** Does ahead what any message will need. */
  prepare?(): unknown;
}

const finders = new RecentCache<Finder>(4);
const finderOf = (invocation: Invocation): Finder =>
  finders.get(invocation.cwd, () => createFinder(invocation));

/** Never fails: trouble with git is kept for the rules that ask about the change. */
export function findTarget(text: string, invocation: Invocation): LintTarget | Promise<LintTarget> {
  const found = finderOf(invocation).find(text);
  return found instanceof Promise ? found.catch(createFailedTarget) : found;
}

/** Lets git work while commitlint is still loading. Once this is done, the targets of a range are found at once. */
export async function prepareTargets(invocation: Invocation): Promise<void> {
  await finderOf(invocation).prepare?.();
}

function createFinder(invocation: Invocation): Finder {
  const repository = once(() => openRepository(invocation.cwd));
  if (invocation.mode === 'range') return rangeFinder(invocation, repository);
  if (invocation.mode === 'stdin') return { find: (text) => createPipedTarget(text, invocation.cwd) };
  if (invocation.mode === 'api') return { find: looseFinder(invocation, repository) };
  return {
    find: async (text) => createEditedTarget(await repository(), text, invocation.messageFile),
    prepare: () =>
      void repository()
        .then((opened) => opened.lookUp('HEAD'))
        .catch(createFailedTarget),
  };
}

function rangeFinder(invocation: Invocation, open: () => Promise<Repository>): Finder {
  let ready: ((text: string) => LintTarget) | undefined;
  const prepare = once(async () => {
    const match = matcherOf(
      await readHistoryFromFlags(await open(), invocation, { ...invocation, keepsEncoding: true }),
    );
    return (ready = (text) => targetIn(match, text));
  });
  return {
    find: (text) => ready?.(text) ?? prepare().then((find) => find(text)),
    prepare: () => prepare().catch(createFailedTarget),
  };
}

function targetIn(match: (text: string) => LintTarget | undefined, text: string): LintTarget {
  // With log.showSignature, git puts its verdict on the signature before the message.
  for (let rest = text, tries = 0; tries < 8; tries++, rest = rest.slice(rest.indexOf('\n') + 1)) {
    // `--last` takes the quotes off a message that has them at both ends.
    const target = match(rest) ?? match(`"${rest}"`);
    if (target) return target;
  }
  return createFailedTarget(
    new CommitpactError(
      'no commit of the range has this message, so its change is unknown; use commitpact check',
    ),
  );
}

/** Finds commits by their message. Twins are handed out in turn, so that each is judged once. */
function matcherOf({
  commits,
  getTarget: targetOf,
}: Pick<RangeHistory, 'commits' | 'getTarget'>): (text: string) => LintTarget | undefined {
  const indexBy = (keyOf: (text: string) => string): ((text: string) => Commit | undefined) => {
    const twinsByKey = new Map<string, { twins: Commit[]; turn: number }>();
    for (const commit of commits) {
      const key = keyOf(commit.message);
      const known = twinsByKey.get(key);
      if (known) known.twins.push(commit);
      else twinsByKey.set(key, { twins: [commit], turn: 0 });
    }
    return (text) => {
      const found = twinsByKey.get(keyOf(text));
      return found?.twins[found.turn++ % found.twins.length];
    };
  };
  // Most messages arrive as git has them, and that key costs nothing to make.
  const [exact, loose] = [indexBy((text) => text.trimEnd()), once(() => indexBy(normalizeMessage))];
  return (text) => {
    const commit = exact(text) ?? loose()(text);
    return commit && targetOf(commit);
  };
}

/** The API brings a message that may belong to no commit. */
function looseFinder({ cwd }: Invocation, open: () => Promise<Repository>): Finder['find'] {
  const findersByHead = new RecentCache<Promise<(text: string) => LintTarget>>(1);
  return async (text) => {
    let repository: Repository;
    try {
      repository = await open();
    } catch (error) {
      if (!isCommitpactError(error) || eventWithCommits()) throw error;
      return { ...createTextTarget(), trouble: error.message };
    }
    if (isBeingCommitted(repository, text)) return createEditedTarget(repository, text);

    const head = await findCommit(repository, 'HEAD');
    if (!head) return createTextTarget(repository);
    // A program may lint for a long time, so what is known of the history is dropped when HEAD moves.
    return (await findersByHead.get(head.sha, async () => apiFinder(await openRepository(cwd), head)))(text);
  };
}

/** GitHub and GitLab tell which commits a run is for. Elsewhere the checkout says as much. */
const eventWithCommits = (): ReturnType<typeof readCiEvent> =>
  process.env.GITHUB_EVENT_PATH || process.env.GITLAB_CI ? readCiEvent(process.env) : undefined;

async function apiFinder(repository: Repository, head: Commit): Promise<(text: string) => LintTarget> {
  const event = eventWithCommits();
  const isTitle = (text: string): boolean => text.trim() === event?.title?.trim();
  let match: (text: string) => LintTarget | undefined;
  try {
    // A caller gives the pushed commits at most, and these need no base.
    match = matcherOf(
      event
        ? await readHistoryFromEvent(repository, { ...event, isProtected: true })
        : await localHistory(repository, head),
    );
  } catch (error) {
    // A title needs no history, unless it may as well be the message of the request's only commit.
    return (text) => {
      if (isTitle(text) && event?.commitCount !== 1) return createTextTarget(repository);
      throw error;
    };
  }
  return (text) => {
    const target = match(text);
    if (!target && event && repository.isShallow && !isTitle(text))
      throw createShallowCloneError('the commit with this message');
    return target ?? createTextTarget(repository);
  };
}

/** Outside CI, the commits of the checked-out branch stand for the pull request; on the base, all do. */
async function localHistory(
  repository: Repository,
  head: Commit,
): Promise<Pick<RangeHistory, 'commits' | 'getTarget'>> {
  const base = await findDefaultBranch(repository);
  const excluded = base === undefined ? [] : await listBranchTips(repository, base);
  const own = await listCommits(repository, { tips: [head.sha], excluded });
  const commits = own.length > 0 ? own : await listCommits(repository, { tips: [head.sha], excluded: [] });
  return { commits, getTarget: createRangeTargets(repository, commits) };
}
