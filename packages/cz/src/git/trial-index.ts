// With `-a` or paths, git builds an index for the commit alone. This builds the same one, out of git's way.
import fs from 'node:fs';
import path from 'node:path';
import { openRepository } from '@commitpact/repo';
import type { Repository } from '@commitpact/repo';
import type { GitArguments } from './arguments.ts';
import { scratchFile } from './scratch.ts';

export interface TrialIndex {
  /** The repository, with this index in place of its own. */
  repository: Repository;
  /** Fills the index from the working tree as it is now. */
  fill(): Promise<void>;
  remove(): void;
}

/** The paths of `args` are relative to `cwd`. */
export async function openTrialIndex(real: Repository, args: GitArguments, cwd: string): Promise<TrialIndex> {
  const scratch = scratchFile('index');
  const env = { ...process.env, GIT_INDEX_FILE: scratch.file };
  const repository = await openRepository(path.join(real.root, real.folder), env);

  async function fill(): Promise<void> {
    const named = args.paths.length > 0 ? await filesNamed(real, args, cwd) : '';
    if (args.isPartial) await repository.git(['read-tree', (await real.lookUp('HEAD'))?.id ?? '--empty']);
    else await copyIndex(real, scratch.file);
    if (args.takesAll) await repository.git(['add', '--update']);
    else await repository.git(['update-index', '--add', '--remove', '-z', '--stdin'], named);
  }
  return { repository, fill, remove: () => scratch.remove() };
}

/** The tracked files that the paths match, each ended by a zero byte. */
async function filesNamed(
  real: Repository,
  { paths, isPartial }: GitArguments,
  cwd: string,
): Promise<string> {
  const withHead = isPartial && (await real.lookUp('HEAD')) ? ['--with-tree=HEAD'] : [];
  const command = ['--no-literal-pathspecs', '-C', cwd, 'ls-files', '-z', '-t', '--full-name', ...withHead];
  const entries = (await real.git([...command, '--', ...paths])).toString().split('\0');
  // A file that a sparse checkout leaves off the disk is not deleted.
  return entries.map((entry) => (/^[^S] /.test(entry) ? `${entry.slice(2)}\0` : '')).join('');
}

async function copyIndex(real: Repository, copy: string): Promise<void> {
  const index = path.resolve(real.root, (await real.tryGit(['rev-parse', '--git-path', 'index'])) ?? '');
  const stats = fs.statSync(index, { throwIfNoEntry: false });
  if (!stats) return;
  fs.copyFileSync(index, copy);
  // By the index's own time git knows which files may have changed within the second in which it was written.
  fs.utimesSync(copy, stats.atime, Math.floor(stats.mtimeMs / 1000));
}
