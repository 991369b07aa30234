import fs from 'node:fs';
import path from 'node:path';
import { CommitpactError, RecentCache, once } from '@commitpact/core';
import { getDeepCloneSuggestion } from '../ci/index.ts';
import { ObjectReader } from './objects.ts';
import type { GitObject } from './objects.ts';
import { createGitError, runGit } from './run.ts';
import type { GitContext } from './run.ts';
import { TreeObject } from './tree-object.ts';

export interface Repository {
  /** The root of the working tree. */
  root: string;
  gitDir: string;
  /** The folder that we were started in, relative to `top`, with `/`. Empty at the root. */
  folder: string;
  isShallow: boolean;
  /** git's output. A failure is thrown with git's own words. */
  git(args: readonly string[], input?: Buffer | string): Promise<Buffer>;
  /** git's output without the last line end, or undefined if git says no. */
  tryGit(args: readonly string[]): Promise<string | undefined>;
  /** A setting, by its name in lower case. Of several names for one setting, the one that is set last counts. */
  getConfigValue(...names: string[]): Promise<string | undefined>;
  /** Looks a name up afresh, since refs move. */
  lookUp(name: string): Promise<GitObject | undefined>;
  /** The content of an object that must be there. */
  readObject(id: string): Promise<Buffer>;
  readTree(id: string): Promise<TreeObject>;
}

/** Enough for the commits that are judged at one time, and for their parents. */
const CACHED_OBJECTS = 256;

export async function openRepository(cwd: string, env: NodeJS.ProcessEnv = process.env): Promise<Repository> {
  if (!fs.statSync(cwd, { throwIfNoEntry: false })?.isDirectory())
    throw new CommitpactError(`The path ${cwd} is not a folder. Check the value of --cwd.`);
  const { place, ...found } = await locate(fs.realpathSync.native(cwd), env);
  const reader = new ObjectReader(place);
  const objects = new RecentCache<Promise<Buffer>>(CACHED_OBJECTS);
  const trees = new RecentCache<Promise<TreeObject>>(CACHED_OBJECTS);

  const git: Repository['git'] = async (args, input) => {
    const { code, stdout, stderr } = await runGit(place, args, input);
    if (code !== 0) throw createGitError(args.find((word) => /^[a-z]/.test(word)) ?? '', stderr);
    return stdout;
  };
  const ask: Repository['tryGit'] = async (args) => {
    const { code, stdout } = await runGit(place, args);
    return code === 0 ? stdout.toString().replace(/\n$/, '') : undefined;
  };
  const settings = once(async () => {
    const entries = ((await ask(['config', '--list', '-z'])) ?? '').split('\0');
    return entries.map((entry) => entry.split(/\n(.*)/s, 2));
  });
  const fetchObject = async (id: string): Promise<Buffer> => {
    const object = await reader.read(id);
    if (object) return object.content;
    throw new CommitpactError(
      `The git object ${id} is missing. Run git fetch. If that does not help, run git fsck.`,
    );
  };

  return {
    ...found,
    git,
    tryGit: ask,
    getConfigValue: async (...names) =>
      (await settings()).findLast(([name = '']) => names.includes(name))?.[1],
    lookUp: (name) => reader.read(name),
    readObject: (id) => objects.get(id, () => fetchObject(id)),
    readTree: (id) => trees.get(id, async () => new TreeObject(await fetchObject(id), id)),
  };
}

type Location = Pick<Repository, 'root' | 'gitDir' | 'folder' | 'isShallow'> & { place: GitContext };

async function locate(cwd: string, env: NodeJS.ProcessEnv): Promise<Location> {
  if (env.GIT_DIR === undefined) return plainLocation(cwd, env) ?? askLocation(cwd, env);
  // A hook in a worktree gets GIT_DIR, with which git takes any folder that the hook moves to for the root.
  const found = await askLocation(cwd, { ...env, GIT_DIR: undefined, GIT_WORK_TREE: undefined }).catch(
    () => {},
  );
  const given = path.resolve(found?.root ?? cwd, env.GIT_DIR);
  const isSame = found && fs.existsSync(given) && fs.realpathSync.native(given) === found.gitDir;
  return isSame ? found : askLocation(cwd, env);
}

/** At the root of an ordinary clone, where a hook runs, we can spare ourselves a git process. */
function plainLocation(top: string, env: NodeJS.ProcessEnv): Location | undefined {
  const gitDir = path.join(top, '.git');
  const has = (name: string): boolean => fs.existsSync(path.join(gitDir, name));
  // git sets the index only for a hook, and so has accepted this repository already.
  if (env.GIT_INDEX_FILE === undefined || env.GIT_WORK_TREE !== undefined || !has('HEAD')) return undefined;
  return {
    root: top,
    gitDir: fs.realpathSync.native(gitDir),
    folder: '',
    isShallow: has('shallow'),
    place: { cwd: top, env },
  };
}

async function askLocation(cwd: string, env: NodeJS.ProcessEnv): Promise<Location> {
  const args = ['rev-parse', '--is-shallow-repository', '--absolute-git-dir', '--show-prefix'];
  const { code, stdout, stderr } = await runGit({ cwd, env }, args);
  if (/not a git repository/i.test(stderr))
    throw new CommitpactError(
      `The folder ${cwd} is not in a git repository. Run the command inside a repository, or name one with --cwd.`,
    );
  if (code !== 0) throw createGitError('rev-parse', stderr);

  const [shallow, gitDir = '', prefix = ''] = stdout.toString().split('\n');
  const top = path.resolve(cwd, prefix.replace(/[^/]+/g, '..'));
  const absolute = env.GIT_DIR === undefined ? {} : { GIT_DIR: gitDir, GIT_WORK_TREE: top };
  return {
    root: top,
    gitDir: path.resolve(gitDir),
    folder: prefix.replace(/\/$/, ''),
    isShallow: shallow === 'true',
    place: { cwd: top, env: { ...env, ...absolute } },
  };
}

export const createShallowCloneError = (missing: string): CommitpactError =>
  new CommitpactError(
    `This clone is shallow and does not have ${missing}. ${getDeepCloneSuggestion(process.env)}`,
  );
