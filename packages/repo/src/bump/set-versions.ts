import fs from 'node:fs';
import path from 'node:path';
import {
  CommitpactError,
  decodeText,
  listFolderAndParents,
  joinPath,
  getFileName,
  getParentFolder,
  getRelativePath,
} from '@commitpact/core';
import { loadNpmLock } from '@commitpact/release';
import type { VersionFile, VersionFormat } from '@commitpact/release';
import { createChange } from '../change/change.ts';
import type { Change } from '../change/change.ts';
import { getErrorReason } from '../error-reason.ts';
import { isFile } from '../load-module.ts';
import { replaceVersion } from '../project/version-files.ts';
import { writeFileAtomically } from '../write-file.ts';

export interface NewVersion {
  file: VersionFile;
  version: string;
}

/** The staged and the working copy are edited apart, so that the user's other edits stay unstaged. */
export interface FileEdit {
  path: string;
  staged?: Edit | undefined;
  working?: Edit | undefined;
}

interface Edit {
  /** Undefined for a new file. */
  old: Buffer | undefined;
  now: Buffer;
}

const LOCK_FILES = ['package-lock.json', 'npm-shrinkwrap.json'];

/** The edits that set the versions, npm's lock files included. It writes nothing. */
export async function planEdits(change: Change, versions: readonly NewVersion[]): Promise<FileEdit[]> {
  const steps = new Map<string, { format: VersionFile['format'] | VersionFormat; version: string }[]>();
  const add = (file: string, format: VersionFile['format'] | VersionFormat, version: string): void =>
    void steps.set(file, [...(steps.get(file) ?? []), { format, version }]);
  for (const { file, version } of versions) {
    add(
      file.path,
      LOCK_FILES.includes(getFileName(file.path)) ? await loadNpmLock('') : file.format,
      version,
    );
    if (getFileName(file.path) !== 'package.json') continue;
    const folder = getParentFolder(file.path);
    for (const above of listFolderAndParents(folder))
      for (const lock of LOCK_FILES)
        add(joinPath(above, lock), await loadNpmLock(getRelativePath(above, folder)), version);
  }

  const edits = [...steps].map(([file, own]) =>
    planEdit(change, file, async (given) => {
      let text = given;
      for (const { format, version } of own) text = await replaceVersion(text, file, format, version);
      return text;
    }),
  );
  return (await Promise.all(edits)).filter(({ staged, working }) => staged ?? working);
}

/** The edit of a file that is there, in the encoding that it has. */
export async function planEdit(
  change: Change,
  file: string,
  rewrite: (text: string) => string | Promise<string>,
): Promise<FileEdit> {
  const edit = async (old: Buffer | undefined): Promise<Edit | undefined> => {
    if (!old) return undefined;
    const decoded = decodeText(old);
    const text = await rewrite(decoded.text);
    return text === decoded.text ? undefined : { old, now: decoded.encode(text) };
  };
  const onDisk = path.join(change.repository.root, file);
  return {
    path: file,
    staged: await edit(await change.after.read(file)),
    working: await edit(isFile(onDisk) ? fs.readFileSync(onDisk) : undefined),
  };
}

/** A new file, under a name that neither git nor the disk has yet. */
export async function planNewFile(
  { after, repository }: Change,
  stem: string,
  ending: string,
  text: string,
): Promise<FileEdit> {
  for (let count = 1; ; count++) {
    const file = `${stem}${count > 1 ? `-${count}` : ''}${ending}`;
    if ((await after.getBlobId(file)) !== undefined || fs.existsSync(path.join(repository.root, file)))
      continue;
    const edit = { old: undefined, now: Buffer.from(text) };
    return { path: file, staged: edit, working: edit };
  }
}

/** The change as it will be once the edits are staged, for a lint that must not touch a file. */
export function previewEdits(change: Change, edits: readonly FileEdit[]): Change {
  const contents = new Map(
    edits.flatMap(({ path, staged }) => (staged ? [[path, staged.now] as const] : [])),
  );
  return { ...change, ...createChange(change.before, change.after.withFiles(contents), change.parents) };
}

/** Writes and stages all the edits or, if one fails, none. */
export async function applyEdits({ repository }: Change, edits: readonly FileEdit[]): Promise<void> {
  const staged = edits.filter((edit) => edit.staged);
  const listing =
    staged.length === 0
      ? ''
      : await repository.git(['ls-files', '--stage', '-t', '-z', '--', ...staged.map((edit) => edit.path)]);
  const entries = new Map(
    listing
      .toString()
      .split('\0')
      .map((line) => [line.slice(line.indexOf('\t') + 1), line.split(' ', 2)]),
  );
  let records = '';
  for (const { path: file, staged: edit } of staged) {
    const id = await repository.git(['hash-object', '-w', '--no-filters', '--stdin'], edit?.now);
    records += `${entries.get(file)?.[1] ?? '100644'} ${id.toString().trim()}\t${file}\0`;
  }

  const written: [string, Buffer | undefined][] = [];
  try {
    for (const { path: file, working } of edits) {
      if (!working) continue;
      const onDisk = path.join(repository.root, file);
      const isAsPlanned = working.old ? fs.readFileSync(onDisk).equals(working.old) : !fs.existsSync(onDisk);
      if (!isAsPlanned) throw new Error(`${file} was edited while the command was running.`);
      writeFileAtomically(onDisk, working.now);
      written.push([onDisk, working.old]);
    }
    if (records !== '') await repository.git(['update-index', '--add', '-z', '--index-info'], records);
  } catch (error) {
    for (const [file, old] of written) {
      if (old) writeFileAtomically(file, old);
      else fs.rmSync(file);
    }
    throw new CommitpactError(
      `The version was not set: ${getErrorReason(error)} No file was changed. Fix the problem and try again.`,
    );
  }
  // Staging drops the mark by which a sparse checkout knows that a file is not meant to be on the disk.
  const sparse = staged.map((edit) => edit.path).filter((file) => entries.get(file)?.[0] === 'S');
  if (sparse.length > 0) await repository.git(['update-index', '--skip-worktree', '--', ...sparse]);
}
