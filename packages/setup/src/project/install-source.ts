// Reads from package.json where commitpact is installed from, to see whether teammates can install it too.
import path from 'node:path';
import { toStrings, getNestedValue } from '@commitpact/release';
import { isOutsideRoot } from './files.ts';
import { PACKAGE_NAME, readProjectManifest } from './project.ts';
import type { Project } from './project.ts';

export type InstallSource =
  /** A tarball in the working tree. */
  | { kind: 'tarball'; file: string }
  /** A path outside the repository, which other machines do not have. */
  | { kind: 'local-path'; specifier: string }
  | { kind: 'git'; specifier: string }
  | { kind: 'other' };

/** Matches `git+ssh://...`, `github:team/name` and `team/name#main`. */
const GIT_SPECIFIER = /^(?:git[+:@]|(?:github|gitlab|bitbucket):|\w[\w-]*\/[\w.-]+(?<!\.tgz)(?:#|$))/;

export function getInstallSource(project: Project): InstallSource {
  const manifest = readProjectManifest(project);
  const [specifier = ''] = toStrings(
    ['devDependencies', 'dependencies'].map((key) => getNestedValue(manifest, key, PACKAGE_NAME)),
  );
  if (specifier.startsWith('git+file:')) return { kind: 'local-path', specifier };
  if (GIT_SPECIFIER.test(specifier)) return { kind: 'git', specifier };

  const localPath = specifier.replace(/^(?:file|link|portal):/, '').replaceAll('\\', '/');
  const isTarball = /\.(?:tgz|tar\.gz)$/.test(localPath) && !localPath.includes('://');
  const isPath = localPath !== specifier || isTarball || /^[./]/.test(localPath);
  if (!isPath) return { kind: 'other' };

  const file = path.posix.join(project.folder, localPath);
  const isAbsolute = /^(?:\/|~\/|[a-z]:)/i.test(localPath);
  if (isAbsolute || isOutsideRoot(file)) return { kind: 'local-path', specifier };
  return isTarball ? { kind: 'tarball', file } : { kind: 'other' };
}
