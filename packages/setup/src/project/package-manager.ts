// Finds out whether a project installs with npm, pnpm, Yarn or Bun.
import { listFolderAndParents, joinPath } from '@commitpact/core';
import { readDataFile } from './data.ts';
import type { ProjectFiles } from './files.ts';

export interface PackageManager {
  name: 'npm' | 'pnpm' | 'yarn' | 'bun';
  /** True for Yarn 2 and later, which has different flags and does not run the `prepare` script. */
  isBerry: boolean;
  lockFile: string | undefined;
  /** A version such as `pnpm@10`. It is set if package.json names no version and Corepack's default would be wrong. */
  corepackVersion: string | undefined;
  /** The loader of Yarn's Plug'n'Play, such as `.pnp.cjs`. A project that has one has no `node_modules`. */
  pnpFile: string | undefined;
}

const LOCK_FILES = [
  { fileName: 'pnpm-lock.yaml', name: 'pnpm' },
  { fileName: 'yarn.lock', name: 'yarn' },
  { fileName: 'bun.lock', name: 'bun' },
  { fileName: 'bun.lockb', name: 'bun' },
  { fileName: 'package-lock.json', name: 'npm' },
  { fileName: 'npm-shrinkwrap.json', name: 'npm' },
] as const;

export function detectPackageManager(files: ProjectFiles, projectFolder: string): PackageManager {
  for (const folder of listFolderAndParents(projectFolder)) {
    const packageManager = detectInFolder(files, folder);
    if (packageManager) return packageManager;
  }
  return { name: 'npm', isBerry: false, lockFile: undefined, corepackVersion: undefined, pnpFile: undefined };
}

function detectInFolder(files: ProjectFiles, folder: string): PackageManager | undefined {
  const fileNames = files.list(folder);
  const { packageManager } = readDataFile(files, joinPath(folder, 'package.json'));
  const [, pinnedName, pinnedMajor] = /^(npm|pnpm|yarn|bun)@(\d+)/.exec(String(packageManager)) ?? [];
  const lockFiles = LOCK_FILES.filter(({ fileName }) => fileNames.includes(fileName));
  const name =
    (pinnedName as PackageManager['name'] | undefined) ??
    lockFiles[0]?.name ??
    (fileNames.includes('pnpm-workspace.yaml') ? 'pnpm' : undefined);
  if (name === undefined) return undefined;

  const isYarn = name === 'yarn';
  const isBerry = isYarn && (Number(pinnedMajor) > 1 || hasBerryLockFile(files, folder));
  const lockFileName = lockFiles.find((lockFile) => lockFile.name === name)?.fileName;
  const pnpFileName = isYarn ? fileNames.find((fileName) => /^\.pnp\.c?js$/.test(fileName)) : undefined;
  let corepackVersion: string | undefined;
  if (!pinnedName && isBerry) corepackVersion = 'yarn@4';
  if (!pinnedName && name === 'pnpm') corepackVersion = findPnpmVersion(files, folder);
  return {
    name,
    isBerry,
    lockFile: lockFileName && joinPath(folder, lockFileName),
    corepackVersion,
    pnpFile: pnpFileName && joinPath(folder, pnpFileName),
  };
}

const hasBerryLockFile = (files: ProjectFiles, folder: string): boolean =>
  /^__metadata:/m.test(files.read(joinPath(folder, 'yarn.lock'))?.text ?? '');

/**
 * The major version of pnpm that installed the project. A later version may reject the lock file, or may reject
 * install scripts that are not approved.
 */
function findPnpmVersion(files: ProjectFiles, folder: string): string {
  const installState = files.read(joinPath(folder, 'node_modules/.modules.yaml'))?.text ?? '';
  return /\bpackageManager\W+(pnpm@\d+)/.exec(installState)?.[1] ?? 'pnpm@10';
}
