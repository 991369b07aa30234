// Helpers for paths in the form that git uses. Such a path is relative to the repository's root, and has `/` as the
// separator on every system. The root itself is the empty string.

export const joinPath = (folder: string, name: string): string =>
  folder === '' ? name : `${folder}/${name}`;

export const getParentFolder = (file: string): string => file.slice(0, Math.max(0, file.lastIndexOf('/')));

export const getFileName = (file: string): string => file.slice(file.lastIndexOf('/') + 1);

export const isInside = (folder: string, file: string): boolean =>
  folder === '' || file.startsWith(`${folder}/`);

/** `file` must be inside `folder`. */
export const getRelativePath = (folder: string, file: string): string =>
  folder === '' ? file : file.slice(folder.length + 1);

/**
 * Lists a git path and its parents, up to the repository's root. For `a/b`, it returns `a/b`, `a` and ''.
 * For an absolute path, use `listDiskFolderAndParents` from `@commitpact/repo`.
 */
export function listFolderAndParents(folder: string): string[] {
  return folder === '' ? [''] : [folder, ...listFolderAndParents(getParentFolder(folder))];
}
