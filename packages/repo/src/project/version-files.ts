import path from 'node:path';
import { CommitpactError, memoize, getFileName } from '@commitpact/core';
import type { VersionFileEntry, VersionOptions, VersionUpdater } from '@commitpact/core';
import {
  getFileFormat,
  isPlaceholder,
  getLineNumber,
  loadFormat,
  parseVersion,
  getVersionSchemes,
} from '@commitpact/release';
import type { FormatName, VersionReadResult, VersionFile, VersionFormat } from '@commitpact/release';
import { getErrorReason } from '../error-reason.ts';
import type { GitTree } from '../git/trees.ts';
import { isFile, loadModule } from '../load-module.ts';
import { UnreadableFileError, createCachedReader, readManifest } from './manifest.ts';

/** Resolves an entry of the `files` option or of `.versionrc`, which is relative to `folder`. */
export function resolveVersionFile(entry: VersionFileEntry, top: string, folder: string): VersionFile {
  const { filename, type, updater } = typeof entry === 'string' ? { filename: entry } : entry;
  const inside = path.isAbsolute(filename) ? path.relative(top, filename) : path.join(folder, filename);
  const file = path.posix.normalize(inside.replaceAll('\\', '/'));
  if (file.startsWith('../'))
    throw new CommitpactError(
      `The version file ${filename} is outside the repository. Name a file that git tracks.`,
    );
  if (typeof updater !== 'string') return { path: file, format: updater ?? getFileFormat(file, type) };

  const updaterFile = path.resolve(top, folder, updater);
  const found = ['', '.js', '/index.js'].map((ending) => updaterFile + ending).find(isFile);
  const loaded = loadModule(found ?? updaterFile) as Partial<VersionUpdater> | null;
  if (typeof loaded?.readVersion !== 'function' || typeof loaded.writeVersion !== 'function')
    throw new CommitpactError(
      `The updater ${updater} must export readVersion and writeVersion. Add the missing function.`,
    );
  return { path: file, format: loaded as VersionUpdater };
}

type Reader = (tree: GitTree, file: string) => Promise<unknown>;

const readersByName = new Map<FormatName, Reader>();
const updaterReader = memoize((updater: VersionUpdater): Reader =>
  createCachedReader((text) => updater.readVersion(text)),
);

function readerOf({ path: file, format }: VersionFile): Reader {
  if (typeof format === 'object') return updaterReader(format);
  // The usual case needs no parser but the built-in one.
  if (format === 'json' && ['package.json', 'lerna.json'].includes(getFileName(file)))
    return async (tree) => (await readManifest(tree, file))?.version;
  const reader =
    readersByName.get(format) ??
    createCachedReader(async (text) => (await loadFormat(format))(text)[0]?.version);
  readersByName.set(format, reader);
  return reader;
}

export async function readVersion(
  tree: GitTree,
  file: VersionFile,
  options: VersionOptions,
): Promise<VersionReadResult> {
  let written: unknown;
  try {
    written = await readerOf(file)(tree, file.path);
  } catch (error) {
    if (error instanceof UnreadableFileError) return { error: error.message };
    throw error;
  }
  if (written === undefined || written === null || (typeof written === 'string' && isPlaceholder(written)))
    return {};
  const version = await parseVersion(
    typeof written === 'string' ? written : '',
    getVersionSchemes(file, options),
  );
  if (typeof version === 'object') return { version };
  return {
    error: `${file.path} has the version ${JSON.stringify(written).slice(0, 80)}, which is not ${version}.`,
  };
}

/** The line of the version in `text`, where the format can tell. */
export async function findVersionLine(text: string, { format }: VersionFile): Promise<number | undefined> {
  try {
    const field = typeof format === 'string' ? (await loadFormat(format))(text)[0] : undefined;
    return field && getLineNumber(text, field.start);
  } catch {
    return undefined;
  }
}

/** `text` with only the version's characters changed. */
export async function replaceVersion(
  text: string,
  file: string,
  format: VersionFile['format'] | VersionFormat,
  version: string,
): Promise<string> {
  try {
    if (typeof format === 'object') return checkedUpdate(text, format, version);
    const fields = (typeof format === 'string' ? await loadFormat(format) : format)(text);
    return fields
      .sort((a, b) => b.start - a.start)
      .reduce((rest, { start, end }) => rest.slice(0, start) + version + rest.slice(end), text);
  } catch (error) {
    throw new CommitpactError(
      `The version ${version} cannot be written to ${file}: ${getErrorReason(error)} No file was changed. Fix the problem, or set the version by hand.`,
    );
  }
}

function checkedUpdate(text: string, updater: VersionUpdater, version: string): string {
  const updated = updater.writeVersion(text, version);
  if (typeof updated !== 'string' || updater.readVersion(updated)?.trim() !== version)
    throw new Error('The updater does not read back the version that it wrote.');
  return updated;
}
