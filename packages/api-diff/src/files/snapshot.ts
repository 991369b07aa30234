import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { decodeText, type Tree, type TreeEntry } from '@commitpact/core';
import { getParentFolder, joinPath } from './paths.ts';

/** A tree seen as text files. Each folder and file is asked for once. */
export class TreeSnapshot {
  readonly #tree: Tree;
  readonly #folders = new Map<string, Promise<ReadonlyMap<string, TreeEntry>>>();
  readonly #texts = new Map<string, Promise<string | undefined>>();

  constructor(tree: Tree) {
    this.#tree = tree;
  }

  list(folder: string): Promise<ReadonlyMap<string, TreeEntry>> {
    return getOrCreate(this.#folders, folder, async () =>
      /^\.\.(?:\/|$)/.test(folder) ? new Map() : this.#tree.list(folder),
    );
  }

  readText(file: string): Promise<string | undefined> {
    return getOrCreate(this.#texts, file, async () => {
      const bytes = (await this.#entry(file)) && (await this.#tree.read(file));
      return bytes && decodeText(bytes).text;
    });
  }

  /** Equal ids mean equal content, in any tree. */
  async getContentId(file: string): Promise<string | undefined> {
    const entry = await this.#entry(file);
    if (!entry) return undefined;
    return (
      entry.id ??
      createHash('sha256')
        .update((await this.readText(file)) ?? '')
        .digest('hex')
    );
  }

  async findFirstFile(candidates: readonly string[]): Promise<string | undefined> {
    for (const candidate of candidates) if (await this.#entry(candidate)) return candidate;
    return undefined;
  }

  /** Every file below `folder`, but for hidden folders, installed packages and what `skips` names. */
  async listFilesRecursively(folder: string, skips: (folder: string) => boolean): Promise<string[]> {
    const lists = [...(await this.list(folder))].map(async ([name, { kind }]) => {
      const path = joinPath(folder, name);
      if (kind === 'file') return [path];
      const isEntered = kind === 'folder' && name !== 'node_modules' && !name.startsWith('.') && !skips(path);
      return isEntered ? this.listFilesRecursively(path, skips) : [];
    });
    return (await Promise.all(lists)).flat();
  }

  async #entry(file: string): Promise<TreeEntry | undefined> {
    const entry = (await this.list(getParentFolder(file))).get(posix.basename(file));
    return entry?.kind === 'file' ? entry : undefined;
  }
}

export function getOrCreate<Key, Value>(values: Map<Key, Value>, key: Key, compute: () => Value): Value {
  if (!values.has(key)) values.set(key, compute());
  return values.get(key) as Value;
}
