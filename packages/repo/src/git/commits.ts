import { CommitpactError, LIMITS, RecentCache } from '@commitpact/core';
import type { Author } from '@commitpact/core';
import { createShallowCloneError } from './repository.ts';
import type { Repository } from './repository.ts';

export interface Commit {
  sha: string;
  tree: string;
  /** In a shallow clone, these may be missing. */
  parents: readonly string[];
  message: string;
  author: Author;
  /** Seconds since 1970. */
  authorTime: number;
}

/** The commits that `tips` reach and `excluded` do not. Both hold ids, so no name can become an option. */
export interface CommitRange {
  tips: readonly string[];
  excluded: readonly string[];
}

export interface ListOptions {
  limit?: number;
  /** What a user would give `git log` to pick among the commits. Paths are from the folder that we run in. */
  logArgs?: string | undefined;
  paths?: readonly string[] | undefined;
  /** Leaves messages in git's output encoding, which is how commitlint reads them. */
  keepsEncoding?: boolean;
}

export async function findCommit(repository: Repository, name: string): Promise<Commit | undefined> {
  const object = await repository.lookUp(`${name}^{commit}`);
  if (!object) return undefined;
  const split = object.content.indexOf('\n\n');
  const headers = object.content.toString('latin1', 0, split < 0 ? undefined : split);
  const body = object.content
    .subarray(split < 0 ? object.content.length : split + 2)
    .subarray(0, LIMITS.messageBytes);
  return {
    sha: object.id,
    tree: /^tree (\w+)/.exec(headers)?.[1] ?? '',
    parents: headers.match(/(?<=^parent )\w+/gm) ?? [],
    message: decodeAs(body, /^encoding (.+)$/m.exec(headers)?.[1]),
    author: authorOf(Buffer.from(/^author (.*>)/m.exec(headers)?.[1] ?? '', 'latin1').toString()),
    authorTime: Number(/^author .* (\d+) [+-]\d+$/m.exec(headers)?.[1]),
  };
}

const authors = new RecentCache<Author>(256);

/** `line` is `Name <address>`. A long range has few authors, and its commits share them. */
function authorOf(line: string): Author {
  return authors.get(line, () => {
    const start = line.lastIndexOf('<');
    return { name: line.slice(0, start).trim(), email: line.slice(start + 1, -1) };
  });
}

/** Decodes a message in the encoding that git names for it. One that Node lacks is read as UTF-8. */
export function decodeAs(bytes: Buffer, encoding = 'utf-8'): string {
  try {
    return new TextDecoder(encoding.replace(/^latin-1$/i, 'latin1').replace(/^cp932$/i, 'sjis')).decode(
      bytes,
    );
  } catch {
    return bytes.toString();
  }
}

/** `source` says where the user gave the name. */
export async function requireCommit(repository: Repository, name: string, source: string): Promise<Commit> {
  const commit = await findCommit(repository, name);
  if (commit) return commit;
  if (repository.isShallow) throw createShallowCloneError(`the commit "${name}" (${source})`);
  throw new CommitpactError(
    `The commit "${name}" (${source}) was not found. Check the name, or fetch the commit.`,
  );
}

const RECORD = /^commit (\w+)\n(\w+) (\S*) (.*)\n([^\n]*)\n([^]*)/;

/** Children come before their parents. */
export async function listCommits(
  repository: Repository,
  range: CommitRange,
  { limit, logArgs = '', paths = [], keepsEncoding }: ListOptions = {},
): Promise<Commit[]> {
  if (range.tips.length === 0) return [];
  const count = `--max-count=${limit ?? LIMITS.rangeCommits + 1}`;
  // A clone may have more refs than a command line has room for.
  const walked = [...range.tips, ...range.excluded.map((sha) => `^${sha}`), ''].join('\n');
  const isPicked = logArgs.trim() !== '' || paths.length > 0;
  const revisions = isPicked ? await pickedByLog(repository, walked, `${count} ${logArgs}`, paths) : walked;
  // To sort, git walks the whole history, however few commits are wanted.
  const isSorted = limit === undefined && !isPicked;
  // Unlike `git log`, `rev-list` is deaf to log.showSignature, color.ui and the like.
  const output = await repository.git(
    [
      'rev-list',
      ...(isPicked ? ['--no-walk'] : [count]),
      ...(isSorted ? ['--date-order'] : []),
      '--format=%T %at %P%n%an <%ae>%n%B%x00',
      ...(keepsEncoding ? [] : ['--encoding=UTF-8']),
      '--stdin',
    ],
    revisions,
  );

  const commits: Commit[] = [];
  for (let start = 0, end; (end = output.indexOf(0, start)) >= 0; start = end + 2) {
    // What lies past the limit of a message is left undecoded.
    const record =
      RECORD.exec(output.toString('utf8', start, Math.min(end, start + LIMITS.messageBytes + 1000))) ?? [];
    commits.push({
      sha: record[1] ?? '',
      tree: record[2] ?? '',
      authorTime: Number(record[3]),
      parents: record[4] ? record[4].split(' ') : [],
      author: authorOf(record[5] ?? ''),
      message: record[6] ?? '',
    });
  }
  if (commits.length > LIMITS.rangeCommits)
    throw new CommitpactError(
      `The range has more than ${LIMITS.rangeCommits} commits. Use --from to choose a shorter range.`,
    );

  // git lists the oldest commits of a shallow clone as if they were first commits.
  const isDoubtful = (commit: Commit): boolean => repository.isShallow && commit.parents.length === 0;
  await Promise.all(
    commits.filter(isDoubtful).map(async (commit) => {
      commit.parents = (await findCommit(repository, commit.sha))?.parents ?? [];
    }),
  );
  return isSorted ? commits : childrenFirst(commits);
}

/** The ids that `git log` lists, a line each. Whatever else the user's words make it print is dropped. */
async function pickedByLog(
  repository: Repository,
  revisions: string,
  logArgs: string,
  paths: readonly string[],
): Promise<string> {
  const words = logArgs.trim().split(/\s+/);
  const split = words.includes('--') ? words.indexOf('--') : words.length;
  const output = await repository.git(
    [
      ...['--no-literal-pathspecs', '-C', `./${repository.folder}`, 'log', '--stdin'],
      ...[...words.slice(0, split), '--no-patch', '--format=%x00%H'],
      ...['--', ...words.slice(split + 1), ...paths],
    ],
    revisions,
  );
  return [...(output.toString().match(/(?<=\0)[0-9a-f]{40,}/g) ?? []), ''].join('\n');
}

/** Holds a commit back until its children are out. Only equal or wrong times put it before them. */
function childrenFirst(commits: readonly Commit[]): Commit[] {
  const waiting = new Map(commits.map(({ sha }) => [sha, { children: 0, held: [] as Commit[] }]));
  const statesOf = (shas: readonly string[]): { children: number; held: Commit[] }[] =>
    shas.flatMap((sha) => waiting.get(sha) ?? []);
  for (const state of statesOf(commits.flatMap(({ parents }) => parents))) state.children++;
  const sorted: Commit[] = [];
  for (const commit of commits) {
    const own = waiting.get(commit.sha);
    const ready: Commit[] = [];
    (own?.children ? own.held : ready).push(commit);
    for (const next of ready) {
      sorted.push(next);
      for (const state of statesOf(next.parents)) if (--state.children === 0) ready.push(...state.held);
    }
  }
  return sorted;
}

/** The newest commit that `tips` and `others` share. */
export async function findMergeBase(
  repository: Repository,
  tips: readonly string[],
  others: readonly string[],
): Promise<string | undefined> {
  if (others.length === 0) return undefined;
  const found = await Promise.all(tips.map((tip) => repository.tryGit(['merge-base', tip, ...others])));
  const [first, ...rest] = found.filter((sha) => sha !== undefined);
  if (first === undefined || rest.length === 0) return first;
  return (await repository.tryGit(['merge-base', '--independent', first, ...rest]))?.split('\n')[0];
}
