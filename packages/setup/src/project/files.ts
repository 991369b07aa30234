// Read access to a project's files. Tests and the plan of `init` provide other implementations than the disk.
import fs from 'node:fs';
import path from 'node:path';
import { CommitpactError, getErrorSummary, decodeText } from '@commitpact/core';
import type { DecodedText } from '@commitpact/core';
import { loadDataParser } from '@commitpact/release';
import type { DataParser } from '@commitpact/release';
import { isFile } from '@commitpact/repo';

export interface TextFile extends DecodedText {
  /** True if the file starts with a byte-order mark. `text` does not include the mark. */
  hasMark: boolean;
  isExecutable: boolean;
}

/**
 * Paths are relative to the root of the repository, and use `/`. A path may start with `../`, as the hooks folder
 * of a linked worktree does.
 */
export interface ProjectFiles {
  read(file: string): TextFile | undefined;
  /** The sorted names in a folder. The list is empty if the folder does not exist. */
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

export async function openProjectFiles(root: string): Promise<ProjectFiles> {
  return {
    parsers: await loadDataParsers(),
    read(name) {
      const file = path.resolve(root, name);
      if (!isFile(file)) return undefined;
      try {
        // Windows has no executable bit, and git runs every hook there.
        const isExecutable = process.platform === 'win32' || (fs.statSync(file).mode & 0o111) !== 0;
        return decodeTextFile(fs.readFileSync(file), isExecutable);
      } catch (error) {
        throw new CommitpactError(
          `${name} cannot be read: ${getErrorSummary(error)}\nCheck its permissions.`,
        );
      }
    },
    list(folder) {
      try {
        return fs.readdirSync(path.resolve(root, folder)).sort();
      } catch {
        return [];
      }
    },
  };
}

/** Converts a path on the disk to the form that `ProjectFiles` uses. */
export const toRelativePath = (root: string, file: string): string =>
  path.relative(root, path.resolve(root, file)).replaceAll(path.sep, '/');

export const isOutsideRoot = (file: string): boolean => /^\.\.(?:\/|$)/.test(file) || path.isAbsolute(file);
