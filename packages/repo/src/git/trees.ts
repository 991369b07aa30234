// Gives read access to all the files of a commit, or of the index. It never reads the working tree.
import { joinPath, getFileName, getParentFolder } from '@commitpact/core';
import type { Tree, TreeEntry } from '@commitpact/core';
import type { Repository } from './repository.ts';
import { TreeObject } from './tree-object.ts';
import type { StoredEntry } from './tree-object.ts';

/**
 * The staged files, by path. The value is undefined for a deleted file.
 * `content` is set only for a file that git has not stored yet.
 */
export type StagedFiles = ReadonlyMap<string, (StoredEntry & { content?: Buffer }) | undefined>;

/** For each folder, the entries that staging has changed, by name. The value is undefined for a deleted file. */
type StagedEntriesByFolder = Map<string, Map<string, TreeEntry | undefined>>;

const EMPTY_TREE = Promise.resolve(new TreeObject(Buffer.alloc(0), ''));

/**
 * A tree that git has stored, and optionally staged files that replace some of its files.
 * In this way the index can be read without `git write-tree`, which would write to the repository.
 */
export class GitTree implements Tree {
  readonly repository: Repository;
  /** The id of the stored tree. Undefined for the empty tree. */
  readonly id: string | undefined;
  /** For a tree that `withFiles` has returned, the tree that git really has. For any other tree, the tree itself. */
  readonly origin: GitTree;
  readonly #staged: StagedFiles | undefined;
  #stagedByFolder: StagedEntriesByFolder | undefined;

  constructor(repository: Repository, id: string | undefined, staged?: StagedFiles, origin?: GitTree) {
    this.origin = origin ?? this;
    this.repository = repository;
    this.id = id;
    this.#staged = staged;
  }

  async list(folder: string): Promise<ReadonlyMap<string, TreeEntry>> {
    const stored = await this.#readStoredFolder(folder);
    const entries = new Map([...stored.getNames()].map((name) => [name, stored.find(name) as TreeEntry]));
    if (!this.#staged) return entries;
    this.#stagedByFolder ??= groupByFolder(this.#staged);
    for (const [name, entry] of this.#stagedByFolder.get(folder) ?? []) {
      if (entry) entries.set(name, entry);
      else entries.delete(name);
    }
    return entries;
  }

  /** The names in a folder. This is faster than `list`, and most commits of a range return the same set object. */
  async listNames(folder: string): Promise<ReadonlySet<string>> {
    if (this.#staged) return new Set((await this.list(folder)).keys());
    return (await this.#readStoredFolder(folder)).getNames();
  }

  /** The id of a file's content. Undefined if there is no such file. */
  async getBlobId(file: string): Promise<string | undefined> {
    const entry = this.#staged?.has(file)
      ? this.#staged.get(file)
      : (await this.#readStoredFolder(getParentFolder(file))).find(getFileName(file));
    return entry?.kind === 'file' ? entry.id : undefined;
  }

  async read(file: string): Promise<Buffer | undefined> {
    const id = await this.getBlobId(file);
    if (id === undefined) return undefined;
    return this.#staged?.get(file)?.content ?? this.repository.readObject(id);
  }

  /** Returns a copy of this tree in which some files have new content, in memory only. Undefined deletes a file. */
  withFiles(contents: ReadonlyMap<string, Buffer | undefined>): GitTree {
    const staged = new Map(this.#staged);
    for (const [file, content] of contents)
      staged.set(file, content && { kind: 'file', id: this.#computeBlobId(content), content });
    return new GitTree(this.repository, this.id, staged, this.origin);
  }

  /** The files, links and submodules that differ between this tree and `later`. Only `later` may have staged files. */
  async listChangedPaths(later: GitTree): Promise<string[]> {
    const storedPaths = await this.#compareFolders('', this.id, later.id);
    if (!later.#staged) return storedPaths;
    const paths = storedPaths.filter((file) => !later.#staged?.has(file));
    for (const [file, stagedEntry] of later.#staged) {
      const oldEntry = (await this.#readStoredFolder(getParentFolder(file))).find(getFileName(file));
      const oldId = oldEntry?.kind === 'folder' ? undefined : oldEntry?.id;
      if (oldId !== stagedEntry?.id) paths.push(file);
    }
    return paths;
  }

  /** The id that git would give to this content. */
  #computeBlobId(content: Buffer): string {
    // node:crypto is loaded only here, because most runs do not need it.
    const { createHash } = process.getBuiltinModule('node:crypto');
    const hash = createHash(this.id?.length === 64 ? 'sha256' : 'sha1');
    return hash.update(`blob ${content.length}\0`).update(content).digest('hex');
  }

  /** Lists the paths that differ between two stored versions of `folder`, including those in its subfolders. */
  async #compareFolders(folder: string, oldId?: string, newId?: string): Promise<string[]> {
    if (oldId === newId) return [];
    const [oldTree, newTree] = await Promise.all([this.#readTreeObject(oldId), this.#readTreeObject(newId)]);
    const pathLists = [...oldTree.findDifferences(newTree)].map(async ([name, { before, after }]) => {
      const entryPath = joinPath(folder, name);
      const innerPaths = await this.#compareFolders(entryPath, getFolderId(before), getFolderId(after));
      const isFileOnEitherSide = (before && before.kind !== 'folder') || (after && after.kind !== 'folder');
      return isFileOnEitherSide ? [entryPath, ...innerPaths] : innerPaths;
    });
    return (await Promise.all(pathLists)).flat();
  }

  /** Reads a folder without the staged files. A missing folder is empty. */
  #readStoredFolder(folder: string): Promise<TreeObject> {
    if (folder === '') return this.#readTreeObject(this.id);
    return this.#readStoredFolder(getParentFolder(folder)).then((parent) =>
      this.#readTreeObject(getFolderId(parent.find(getFileName(folder)))),
    );
  }

  #readTreeObject(id: string | undefined): Promise<TreeObject> {
    return id === undefined ? EMPTY_TREE : this.repository.readTree(id);
  }
}

const getFolderId = (entry: StoredEntry | undefined): string | undefined =>
  entry?.kind === 'folder' ? entry.id : undefined;

function groupByFolder(staged: StagedFiles): StagedEntriesByFolder {
  const byFolder: StagedEntriesByFolder = new Map();
  const setEntry = (file: string, entry: TreeEntry | undefined): void => {
    const folder = getParentFolder(file);
    const entries = byFolder.get(folder) ?? new Map<string, TreeEntry | undefined>();
    byFolder.set(folder, entries.set(getFileName(file), entry));
  };
  // Deletions are applied first, because a file may replace a folder of the same name, or the other way round.
  const deletions = [...staged].filter(([, entry]) => !entry);
  const updates = [...staged].filter(([, entry]) => entry);
  for (const [file, entry] of [...deletions, ...updates]) {
    setEntry(file, entry);
    // The folders above a staged file may be new, and their stored ids are out of date.
    for (let folder = getParentFolder(file); folder !== ''; folder = getParentFolder(folder))
      setEntry(folder, { kind: 'folder', id: undefined });
  }
  return byFolder;
}
