// An interface for reading the files of a commit, so that code without access to git can use them.

export interface TreeEntry {
  /** Symbolic links and submodules have the kind `other`. They are never followed. */
  kind: 'file' | 'folder' | 'other';
  /** Two entries with the same id have the same content. A folder with staged changes has no id. */
  id: string | undefined;
}

/** The files of a commit or of git's index. Paths use `/`, and are relative to the repository's root, which is ''. */
export interface Tree {
  /** Returns the entries directly inside `folder`, by name. The map is empty if the folder does not exist. */
  list(folder: string): Promise<ReadonlyMap<string, TreeEntry>>;
  /** Returns undefined if the file does not exist. */
  read(file: string): Promise<Buffer | undefined>;
}
