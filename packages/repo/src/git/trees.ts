import { joinPath, getFileName, getParentFolder } from '@commitpact/core';
import type { Tree, TreeEntry } from '@commitpact/core';
import type { Repository } from './repository.ts';
import { TreeObject } from './tree-object.ts';
import type { StoredEntry } from './tree-object.ts';

/** What is staged, by path. A deleted file has no entry. */
export type StagedFiles = ReadonlyMap<string, (StoredEntry & { content?: Buffer }) | undefined>;

const NO_TREE = Promise.resolve(new TreeObject(Buffer.alloc(0), ''));

/** A stored tree with the staged files laid over it, so that the index is read without writing a tree. */
export class GitTree implements Tree {
  readonly repository: Repository;
  /** Undefined for the empty tree. */
  readonly id: string | undefined;
  /** The tree that git holds: this one, or the one that `withFiles` has made it from. */
  readonly origin: GitTree;
  readonly #staged: StagedFiles | undefined;
  #overlays: Map<string, Map<string, TreeEntry | undefined>> | undefined;

  constructor(repository: Repository, id: string | undefined, staged?: StagedFiles, origin?: GitTree) {
    this.origin = origin ?? this;
    this.repository = repository;
    this.id = id;
    this.#staged = staged;
  }

  async list(folder: string): Promise<ReadonlyMap<string, TreeEntry>> {
    const stored = await this.#folder(folder);
    const entries = new Map([...stored.names()].map((name) => [name, stored.find(name) as TreeEntry]));
    const overlay = this.#staged && (this.#overlays ??= overlaysOf(this.#staged)).get(folder);
    for (const [name, entry] of overlay ?? []) {
      if (entry) entries.set(name, entry);
      else entries.delete(name);
    }
    return entries;
  }

  /** Cheaper than `list`, and the same set for most commits of a range. */
  async names(folder: string): Promise<ReadonlySet<string>> {
    return this.#staged ? new Set((await this.list(folder)).keys()) : (await this.#folder(folder)).names();
  }

  /** The id of a file's content. Undefined when there is no such file. */
  async getBlobId(file: string): Promise<string | undefined> {
    const entry = this.#staged?.has(file)
      ? this.#staged.get(file)
      : (await this.#folder(getParentFolder(file))).find(getFileName(file));
    return entry?.kind === 'file' ? entry.id : undefined;
  }

  async read(file: string): Promise<Buffer | undefined> {
    const id = await this.getBlobId(file);
    return id === undefined
      ? undefined
      : (this.#staged?.get(file)?.content ?? this.repository.readObject(id));
  }

  /** This tree with contents that git does not hold yet. Undefined deletes a file. */
  withFiles(contents: ReadonlyMap<string, Buffer | undefined>): GitTree {
    const staged = new Map(this.#staged);
    for (const [file, content] of contents)
      staged.set(file, content && { kind: 'file', id: this.#hash(content), content });
    return new GitTree(this.repository, this.id, staged, this.origin);
  }

  #hash(content: Buffer): string {
    const { createHash } = process.getBuiltinModule('node:crypto');
    const hash = createHash(this.id?.length === 64 ? 'sha256' : 'sha1');
    return hash.update(`blob ${content.length}\0`).update(content).digest('hex');
  }

  /** The files and submodules that differ in `later`. Only `later` may have staged files. */
  async pathsChangedIn(later: GitTree): Promise<string[]> {
    const stored = await this.#differences('', this.id, later.id);
    if (!later.#staged) return stored;
    const paths = stored.filter((file) => !later.#staged?.has(file));
    for (const [file, entry] of later.#staged) {
      const earlier = (await this.#folder(getParentFolder(file))).find(getFileName(file));
      if ((earlier?.kind === 'folder' ? undefined : earlier?.id) !== entry?.id) paths.push(file);
    }
    return paths;
  }

  async #differences(folder: string, earlier?: string, later?: string): Promise<string[]> {
    if (earlier === later) return [];
    const [before, after] = await Promise.all([this.#object(earlier), this.#object(later)]);
    const lists = [...before.differences(after)].map(async ([name, [old, now]]) => {
      const file = joinPath(folder, name);
      const [oldFolder, newFolder] = [old, now].map((entry) =>
        entry?.kind === 'folder' ? entry.id : undefined,
      );
      const inside = await this.#differences(file, oldFolder, newFolder);
      return (old && !oldFolder) || (now && !newFolder) ? [file, ...inside] : inside;
    });
    return (await Promise.all(lists)).flat();
  }

  #folder(folder: string): Promise<TreeObject> {
    if (folder === '') return this.#object(this.id);
    return this.#folder(getParentFolder(folder)).then((parent) => {
      const entry = parent.find(getFileName(folder));
      return this.#object(entry?.kind === 'folder' ? entry.id : undefined);
    });
  }

  #object(id: string | undefined): Promise<TreeObject> {
    return id === undefined ? NO_TREE : this.repository.readTree(id);
  }
}

function overlaysOf(staged: StagedFiles): Map<string, Map<string, TreeEntry | undefined>> {
  const overlays = new Map<string, Map<string, TreeEntry | undefined>>();
  const put = (file: string, entry: TreeEntry | undefined): void => {
    const overlay = overlays.get(getParentFolder(file)) ?? new Map<string, TreeEntry | undefined>();
    overlays.set(getParentFolder(file), overlay.set(getFileName(file), entry));
  };
  // Deletions go first, because a file may take a folder's place and a folder a file's.
  for (const [file, entry] of [...staged].sort(([, a], [, b]) => Number(Boolean(a)) - Number(Boolean(b)))) {
    put(file, entry);
    for (let folder = getParentFolder(file); folder !== ''; folder = getParentFolder(folder))
      put(folder, { kind: 'folder', id: undefined });
  }
  return overlays;
}
