import { listFolderAndParents, joinPath } from '@commitpact/core';
import { readDataFile } from './data.ts';
import type { ProjectFiles } from './files.ts';

/** The project's package manager. */
export interface PackageManager {
  name: 'npm' | 'pnpm' | 'yarn' | 'bun';
  /** Yarn 2 and later, which has other flags and runs no `prepare` script. */
  isBerry: boolean;
  lockFile: string | undefined;
  /** The release to ask Corepack for, where package.json names none and Corepack's own choice would not do. */
  corepackVersion: string | undefined;
  /** Yarn's Plug'n'Play loader, where that takes the place of `node_modules`. */
  pnpFile: string | undefined;
}

const LOCK_FILES = [
  ['pnpm-lock.yaml', 'pnpm'],
  ['yarn.lock', 'yarn'],
  ['bun.lock', 'bun'],
  ['bun.lockb', 'bun'],
  ['package-lock.json', 'npm'],
  ['npm-shrinkwrap.json', 'npm'],
] as const;

export function detectPackageManager(files: ProjectFiles, folder: string): PackageManager {
  for (const each of listFolderAndParents(folder)) {
    const names = files.list(each);
    const { packageManager } = readDataFile(files, joinPath(each, 'package.json'));
    const [, pinned, major] = /^(npm|pnpm|yarn|bun)@(\d+)/.exec(String(packageManager)) ?? [];
    const locked = LOCK_FILES.filter(([file]) => names.includes(file));
    const name =
      (pinned as PackageManager['name'] | undefined) ??
      locked[0]?.[1] ??
      (names.includes('pnpm-workspace.yaml') ? 'pnpm' : undefined);
    if (name === undefined) continue;
    const pnp = name === 'yarn' ? names.find((file) => /^\.pnp\.c?js$/.test(file)) : undefined;
    const isBerry =
      name === 'yarn' &&
      (Number(major) > 1 || /^__metadata:/m.test(files.read(joinPath(each, 'yarn.lock'))?.text ?? ''));
    const lock = locked.find(([, owner]) => owner === name)?.[0];
    const release = pinned
      ? undefined
      : isBerry
        ? 'yarn@4'
        : name === 'pnpm'
          ? pnpmIn(files, each)
          : undefined;
    return {
      name,
      isBerry,
      lockFile: lock && joinPath(each, lock),
      corepackVersion: release,
      pnpFile: pnp && joinPath(each, pnp),
    };
  }
  return { name: 'npm', isBerry: false, lockFile: undefined, corepackVersion: undefined, pnpFile: undefined };
}

/** The major that made the install. A later one may refuse its lock file, or its unapproved install scripts. */
function pnpmIn(files: ProjectFiles, folder: string): string {
  const state = files.read(joinPath(folder, 'node_modules/.modules.yaml'))?.text ?? '';
  return /\bpackageManager\W+(pnpm@\d+)/.exec(state)?.[1] ?? 'pnpm@10';
}
