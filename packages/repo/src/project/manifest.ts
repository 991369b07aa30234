import { CommitpactError, LIMITS, RecentCache, decodeText } from '@commitpact/core';
import { parseData } from '@commitpact/release';
import { getErrorReason } from '../error-reason.ts';
import type { GitTree } from '../git/trees.ts';

/** Parses a file of a tree once for each content: in a range, most commits share it with their parent. */
export function createCachedReader<Value>(
  parse: (text: string, file: string) => Value | Promise<Value>,
): (tree: GitTree, file: string) => Promise<Value | undefined> {
  const cache = new RecentCache<Promise<Value>>(256);
  return async (tree, file) => {
    const id = await tree.getBlobId(file);
    if (id === undefined) return undefined;
    return cache.get(`${id} ${file}`, async () => {
      const bytes = (await tree.read(file)) ?? Buffer.alloc(0);
      if (bytes.length > LIMITS.versionFileBytes)
        throw new UnreadableFileError(
          `${file} is larger than ${LIMITS.versionFileBytes / 2 ** 20} MiB. Name a smaller version file in the option "files".`,
        );
      const { text } = decodeText(bytes);
      try {
        return await parse(text, file);
      } catch (error) {
        const cause = text.trim() === '' ? 'The file is empty.' : getErrorReason(error);
        throw new UnreadableFileError(`${file} cannot be read: ${cause} Fix the file and stage it.`);
      }
    });
  };
}

/** A fault in a file's content. Unlike trouble with git, it does not matter once a commit has mended it. */
export class UnreadableFileError extends CommitpactError {}

/** Undefined in place of a file that cannot be read. */
export function ignoreUnreadable(error: unknown): undefined {
  if (error instanceof UnreadableFileError) return undefined;
  throw error;
}

/** A JSON, YAML or TOML file. */
export const readManifest = createCachedReader(parseData);

export const readText = createCachedReader((text) => text);
