// Plans the file edits that set new versions. npm's lock files repeat the version, so they are updated too.
import {
  listFolderAndParents,
  joinPath,
  getFileName,
  getParentFolder,
  getRelativePath,
} from '@commitpact/core';
import { loadNpmLock } from '@commitpact/release';
import type { VersionFile, VersionFormat } from '@commitpact/release';
import type { Change } from '../change/change.ts';
import { replaceVersion } from '../project/version-files.ts';
import { planEdit } from './edits.ts';
import type { FileEdit } from './edits.ts';

export interface NewVersion {
  file: VersionFile;
  version: string;
  /** True if the file's updater writes a build number, so that it does not read `version` back. */
  isBuildCounter?: boolean | undefined;
}

interface VersionReplacement extends Omit<NewVersion, 'file'> {
  /** Finds the version in the text of the file. */
  format: VersionFile['format'] | VersionFormat;
}

const LOCK_FILES = ['package-lock.json', 'npm-shrinkwrap.json'];

/** Writes nothing. A file that is missing, or that already has the right version, gets no edit. */
export async function planVersionEdits(change: Change, versions: readonly NewVersion[]): Promise<FileEdit[]> {
  const replacementsByFile = await groupReplacementsByFile(versions);
  const edits = [...replacementsByFile].map(([file, replacements]) =>
    planEdit(change, file, async (oldText) => {
      let text = oldText;
      for (const { format, version, isBuildCounter } of replacements)
        text = await replaceVersion(text, file, format, version, isBuildCounter);
      return text;
    }),
  );
  return (await Promise.all(edits)).filter(({ staged, working }) => staged ?? working);
}

/** One file can have several replacements. It may have several updaters, or be the lock file of several packages. */
async function groupReplacementsByFile(
  versions: readonly NewVersion[],
): Promise<Map<string, VersionReplacement[]>> {
  const byFile = new Map<string, VersionReplacement[]>();
  const addReplacement = (file: string, replacement: VersionReplacement): void => {
    byFile.set(file, [...(byFile.get(file) ?? []), replacement]);
  };
  for (const { file, version, isBuildCounter } of versions) {
    const fileName = getFileName(file.path);
    const format = LOCK_FILES.includes(fileName) ? await loadNpmLock('') : file.format;
    addReplacement(file.path, { format, version, isBuildCounter });
    if (fileName !== 'package.json') continue;

    // The lock file may be next to the package.json, or in any folder above it.
    const packageFolder = getParentFolder(file.path);
    for (const folder of listFolderAndParents(packageFolder)) {
      const lockFormat = await loadNpmLock(getRelativePath(folder, packageFolder));
      for (const lockFile of LOCK_FILES)
        addReplacement(joinPath(folder, lockFile), { format: lockFormat, version });
    }
  }
  return byFile;
}
