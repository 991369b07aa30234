import fs from 'node:fs';
import path from 'node:path';
import { CommitpactError, getErrorSummary, decodeText } from '@commitpact/core';
import type { DecodedText } from '@commitpact/core';
import { loadDataParser } from '@commitpact/release';
import type { DataParser } from '@commitpact/release';
import { isFile } from '@commitpact/repo';

export interface TextFile extends DecodedText {
  /** Whether it starts with a byte-order mark, which `text` leaves out. */
  hasMark: boolean;
  isExecutable: boolean;
}

/** The working tree, by paths as git has them. They may lead out of it, as that of a worktree's hooks does. */
export interface ProjectFiles {
  read(file: string): TextFile | undefined;
  /** The names in a folder, sorted. Empty if there is no such folder. */
  list(folder: string): string[];
  parsers: DataParsers;
}

export type DataParsers = Record<'json' | 'yaml' | 'toml', DataParser>;

/** The parsers are loaded in advance, so that the code that reads a project can be synchronous. */
export async function loadDataParsers(): Promise<DataParsers> {
  return {
    json: await loadDataParser('lenient-json'),
    yaml: await loadDataParser('yaml'),
    toml: await loadDataParser('toml'),
  };
}

export function decodeTextFile(bytes: Buffer, isExecutable = false): TextFile {
  const decoded = decodeText(bytes);
  return { ...decoded, hasMark: decoded.encode('').length > 0, isExecutable };
}

export async function openProjectFiles(top: string): Promise<ProjectFiles> {
  return {
    parsers: await loadDataParsers(),
    read(name) {
      const file = path.resolve(top, name);
      if (!isFile(file)) return undefined;
      try {
        // Windows has no such mode, and git runs every hook there.
        const isExecutable = process.platform === 'win32' || (fs.statSync(file).mode & 0o111) !== 0;
        return decodeTextFile(fs.readFileSync(file), isExecutable);
      } catch (error) {
        throw new CommitpactError(`${name} cannot be read: ${getErrorSummary(error)}; check its permissions`);
      }
    },
    list(folder) {
      try {
        return fs.readdirSync(path.resolve(top, folder)).sort();
      } catch {
        return [];
      }
    },
  };
}

/** A path on the disk, as `Files` takes it. */
export const toRelativePath = (top: string, file: string): string =>
  path.relative(top, path.resolve(top, file)).replaceAll(path.sep, '/');

export const isOutsideRoot = (file: string): boolean => /^\.\.(?:\/|$)/.test(file) || path.isAbsolute(file);
