import path from 'node:path';
import {
  CommitpactError,
  LIMITS,
  findSizeProblem,
  getErrorSummary,
  decodeText,
  formatList,
} from '@commitpact/core';
import {
  getCommentCharForText,
  getDefaultMessageFile,
  createEditedTarget,
  readPushedHistories,
  readHistoryFromEvent,
  readHistoryFromFlags,
  mayPushHead,
  openRepository,
  createPipedTarget,
  readAnyCiEvent,
  parseRefUpdates,
  createSquashTarget,
  readMessageFile,
  createTextTarget,
} from '@commitpact/repo';
import type {
  RangeHistory,
  ListOptions,
  MessageFile,
  RangeFlags,
  Repository,
  LintTarget,
} from '@commitpact/repo';

/** One message to lint. */
export interface Item {
  text: string;
  target: LintTarget;
  sha?: string;
  isTitle?: boolean;
  /** What a squash merge adds to a title. */
  suffix?: string | undefined;
  commentMark?: string | undefined;
  /** The file that it was read from. */
  source?: MessageFile;
}

export interface Work {
  size: number;
  /** They are made one at a time, since a range may be very long. */
  items: Iterable<Item>;
  isRange: boolean;
  /** What was asked for but cannot be checked. */
  notes: string[];
  /** Which commits these are, where something has to stand in for those asked for. */
  about?: string | undefined;
}

export interface Source extends RangeFlags, Pick<ListOptions, 'logArgs' | 'paths'> {
  cwd: string;
  /** '' for git's own message file. */
  messageFile?: string | undefined;
  ci?: boolean | undefined;
  title?: boolean | undefined;
  push?: { remote: string | undefined } | undefined;
}

export async function findWork(source: Source): Promise<Work> {
  const { cwd, messageFile, ci, title, push, from, to, last, fromLastTag, logArgs, paths } = source;
  const isRange = from !== undefined || to !== undefined || fromLastTag === true;
  if ([messageFile !== undefined, ci, push, last, isRange].filter(Boolean).length > 1)
    throw new CommitpactError(
      '--edit or --env, --ci, --pre-push, --last and a range each say what to lint; give only one of them',
    );
  if (title && !ci)
    throw new CommitpactError('--title takes the title from the CI service; add --ci, or pipe the title in');

  const picking = { logArgs, paths };
  if (messageFile !== undefined) return single(await editedItem(await openRepository(cwd), messageFile));
  if (ci) return ciWork(await openRepository(cwd), title === true, picking);
  if (push) return pushWork(await openRepository(cwd), push.remote, picking);
  if (!isRange && !last && !paths) return single(await pipedItem(cwd));
  const history = await readHistoryFromFlags(await openRepository(cwd), source, picking);
  const hasNoTag = fromLastTag && from === undefined && history.range.excluded[0] === history.range.tips[0];
  const notes = [
    hasNoTag && 'no commit follows a tag; if there is no tag yet, use --to HEAD to check all commits',
    paths && history.commits.length === 0 && `no commit touches ${formatList(paths, 'or')}`,
  ];
  return { ...rangeWork([history]), notes: notes.filter((note) => typeof note === 'string') };
}

const single = (item: Item): Work => ({ size: 1, items: [item], isRange: false, notes: [] });

function rangeWork(histories: readonly RangeHistory[], extra: readonly Item[] = []): Work {
  function* items(): Iterable<Item> {
    for (const { commits, getTarget: targetOf } of histories)
      for (const commit of commits) yield { text: commit.message, sha: commit.sha, target: targetOf(commit) };
    yield* extra;
  }
  const size = histories.reduce((sum, { commits }) => sum + commits.length, extra.length);
  return { size, items: items(), isRange: true, notes: [], about: histories[0]?.range.about };
}

async function ciWork(repository: Repository, withTitle: boolean, picking: ListOptions): Promise<Work> {
  const event = await readAnyCiEvent(process.env, repository.root);
  const history = await readHistoryFromEvent(repository, event, picking);
  if (!withTitle) return rangeWork([history]);
  const { title: text, titleSuffix: suffix } = event;
  if (text === undefined) return { ...rangeWork([history]), notes: [`the ${event.name} has no title`] };
  return rangeWork(
    [history],
    [{ text, suffix, target: createSquashTarget(repository, history), isTitle: true }],
  );
}

async function pushWork(
  repository: Repository,
  remote: string | undefined,
  picking: ListOptions,
): Promise<Work> {
  const updates = parseRefUpdates(await readInput(Infinity), process.env);
  const to = remote ?? process.env.PRE_COMMIT_REMOTE_NAME;
  if (updates.length > 0 || !(await mayPushHead(repository)))
    return rangeWork(await readPushedHistories(repository, updates, to, picking));
  // git lists nothing when all is up to date, but an earlier command of the hook may also have read its lines.
  const checkedOut = [{ ref: 'HEAD', after: 'HEAD', before: undefined }];
  return {
    ...rangeWork(await readPushedHistories(repository, checkedOut, to, picking)),
    about: "the checked-out branch's new commits, as standard input names no ref",
  };
}

async function editedItem(repository: Repository, given: string): Promise<Item> {
  // Like commitlint, we take the path from the root, where git runs its hooks.
  const file = given === '' ? getDefaultMessageFile(repository) : path.resolve(repository.root, given);
  const source = await readMessageFile(repository, file).catch((error: unknown) => {
    throw new CommitpactError(
      `the message file cannot be read: ${getErrorSummary(error)}; in a commit-msg hook, write --edit "$1"`,
    );
  });
  const { text } = source;
  if (source.isTooLarge) return { text, target: createTextTarget(repository) };
  const [target, mark] = await Promise.all([
    createEditedTarget(repository, text, file),
    getCommentCharForText(repository, text),
  ]);
  // commitlint's parser knows no `auto`, and would drop a header such as `#12 fix: x` that git keeps.
  return mark === 'auto' || target.message?.trimStart().startsWith(mark)
    ? { text: target.message ?? text, target, source }
    : { text: `${text}\n`, target, source, commentMark: mark };
}

async function readInput(limit: number): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin.isTTY ? [] : (process.stdin as AsyncIterable<Buffer>)) {
    chunks.push(chunk);
    if ((size += chunk.length) > limit) break;
  }
  return decodeText(Buffer.concat(chunks)).text;
}

async function pipedItem(cwd: string): Promise<Item> {
  const text = await readInput(LIMITS.messageBytes);
  if (text.trim() === '')
    throw new CommitpactError(
      'there is nothing to lint; pipe a message in, or give --edit, --last, --from or --ci',
    );
  return { text, target: findSizeProblem(text) ? createTextTarget() : await createPipedTarget(text, cwd) };
}
