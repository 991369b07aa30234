// Finds the commitlint that a project has installed. Its version decides some defaults, and it loads unusual configs.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

export interface InstalledCommitlint {
  version: string;
  major: number;
  /** Returns the main file of the last package in `chain`. Each package is a dependency of the one before it. */
  resolve(...chain: string[]): string;
  /** Loads the file that `resolve` finds, and returns its default export. */
  load<Export>(...chain: string[]): Export;
}

/**
 * Resolves the first name in `chain` from `file`, the second from the first, and so on. Each step is needed, because
 * with pnpm a package can resolve only its direct dependencies.
 */
export function resolveThrough(file: string, ...chain: string[]): string {
  return chain.reduce((from, name) => createRequire(from).resolve(name), file);
}

const AS_DEPENDENCY = [
  ['@commitlint/cli/package.json'],
  ['commitlint/package.json', '@commitlint/cli/package.json'],
];
const AS_OWN_PACKAGE = [['./package.json'], ['../package.json']];

/** Finds the `@commitlint/cli` package that contains `file`, or else the one that `file` can import. */
export function findCommitlint(file: string): InstalledCommitlint | undefined {
  const chains =
    path.basename(file) === 'package.json' ? AS_DEPENDENCY : [...AS_OWN_PACKAGE, ...AS_DEPENDENCY];
  for (const chainToManifest of chains) {
    try {
      const manifest = resolveThrough(file, ...chainToManifest);
      const { name, version } = JSON.parse(fs.readFileSync(manifest, 'utf8')) as {
        name: string;
        version: string;
      };
      if (name !== '@commitlint/cli') continue;
      const resolve = (...chain: string[]): string => resolveThrough(manifest, ...chain);
      const load = <Export>(...chain: string[]): Export =>
        (createRequire(manifest)(resolve(...chain)) as { default: Export }).default;
      return { version, major: parseInt(version), resolve, load };
    } catch {
      // It is not there. Try the next place.
    }
  }
  return undefined;
}

/** If the project has no commitlint, we behave like commitlint 20. */
export const getCommitlintMajor = (installed: InstalledCommitlint | undefined): number =>
  installed?.major ?? 20;

export const findProjectCommitlint = (cwd: string): InstalledCommitlint | undefined =>
  findCommitlint(path.join(cwd, 'package.json')) ?? findCommitlint(import.meta.filename);
