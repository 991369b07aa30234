import fs from 'node:fs';
import path from 'node:path';
import { CommitpactError, formatList } from '@commitpact/core';
import {
  createEditedTarget,
  findParentGit,
  isFile,
  splitGitCommand,
  readStagedChange,
  validateCommitArguments,
} from '@commitpact/repo';
import type { Change, FileEdit, Repository } from '@commitpact/repo';
import { readArguments, refuseUnsupported, withPaths } from './arguments.ts';
import type { GitArguments } from './arguments.ts';
import { openTrialIndex } from './trial-index.ts';

/** The commit that git is about to make. */
export interface Pending {
  args: GitArguments;
  /** What it holds now. As long as that stays the same, so does the object. */
  change(): Promise<Change>;
  /** Why the edits cannot become part of it, if they cannot. */
  obstacleTo(edits: readonly FileEdit[]): string | undefined;
  /** The arguments with which git takes the edits in. */
  wordsWith(edits: readonly FileEdit[]): string[];
  close(): void;
}

/** The commit that `git commit` will make when it gets `words` in `cwd`. */
export async function commitToStart(
  real: Repository,
  words: readonly string[],
  cwd: string,
): Promise<Pending> {
  const args = readArguments(words);
  refuseUnsupported(args);
  if (words.length > 0) validateCommitArguments(cwd, words);
  const namesFiles = args.isPartial || args.includes;
  const trial = namesFiles || args.takesAll ? await openTrialIndex(real, args, cwd) : undefined;
  const repository = trial?.repository ?? real;

  return {
    args,
    change: steady(async () => {
      await trial?.fill();
      const change = await readStagedChange(repository, args);
      const mayBeEmpty = args.allowsEmpty || args.isAmend || change.parents.length > 1;
      if (mayBeEmpty || (await change.paths()).length > 0) return change;
      throw new CommitpactError(
        trial
          ? 'there is nothing to commit: no tracked file that git would take has changed; stage new files with git add'
          : 'nothing is staged; stage your changes with git add, or pass --all',
      );
    }),
    obstacleTo(edits) {
      const mixed = namesFiles ? filesOf(edits.filter((edit) => hasOtherEdits(real, edit))) : [];
      return mixed.length === 0
        ? undefined
        : `git takes a named file whole, so that would also commit your other edits of ${formatList(mixed, 'and')}`;
    },
    wordsWith: (edits) => withPaths(words, namesFiles ? filesOf(edits) : []),
    close: () => trial?.remove(),
  };
}

/** The commit that has called us from its `prepare-commit-msg` hook. */
export function commitUnderWay(repository: Repository): Pending {
  const parent = splitGitCommand(findParentGit() ?? []);
  const args = readArguments(parent.name === 'commit' ? parent.args : []);
  return {
    args: { ...args, opensEditor: process.env.GIT_EDITOR !== ':' },
    change: steady(
      async () => (await (await createEditedTarget(repository, '')).change()) ?? readStagedChange(repository),
    ),
    // A file staged now would satisfy the commit-msg hook, and yet be left out of the commit.
    obstacleTo: () =>
      'git has already fixed what this commit holds; abort, run commitpact bump and commit again',
    wordsWith: () => [],
    close: () => {},
  };
}

const filesOf = (edits: readonly FileEdit[]): string[] =>
  edits.flatMap((edit) => (edit.staged ? [edit.path] : []));

/** Whether the file on the disk will differ from the one that was linted, in more than its line ends. */
function hasOtherEdits({ root: top }: Repository, { path: file, staged, working }: FileEdit): boolean {
  const onDisk = path.join(top, file);
  const whole = working?.now ?? (isFile(onDisk) ? fs.readFileSync(onDisk) : undefined);
  const [one, other] = [whole, staged?.now].map((bytes) =>
    bytes?.toString('latin1').replaceAll('\r\n', '\n'),
  );
  return one !== other;
}

function steady(read: () => Promise<Change>): () => Promise<Change> {
  let last: { change: Change; print: string } | undefined;
  return async () => {
    const change = await read();
    const files = (await change.paths()).map(async (file) => [file, await change.after.getBlobId(file)]);
    const print = JSON.stringify([change.parents, await Promise.all(files)]);
    if (last?.print !== print) last = { change, print };
    return last.change;
  };
}
