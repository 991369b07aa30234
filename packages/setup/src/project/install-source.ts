// Where package.json says that commitpact comes from.
import path from 'node:path';
import { toStrings, getNestedValue } from '@commitpact/release';
import { isOutsideRoot } from './files.ts';
import { PACKAGE_NAME, manifestOf } from './project.ts';
import type { Project } from './project.ts';

export type InstallSource =
  /** A tarball in the working tree. */
  | { kind: 'tarball'; file: string }
  /** A path that other machines lack, or a git URL. */
  | { kind: 'machine' | 'git'; specifier: string }
  | { kind: 'other' };

export function getInstallSource(project: Project): InstallSource {
  const manifest = manifestOf(project);
  const [specifier = ''] = toStrings(
    ['devDependencies', 'dependencies'].map((key) => getNestedValue(manifest, key, PACKAGE_NAME)),
  );
  if (specifier.startsWith('git+file:')) return { kind: 'machine', specifier };
  if (/^(?:git[+:@]|(?:github|gitlab|bitbucket):|\w[\w-]*\/[\w.-]+(?<!\.tgz)(?:#|$))/.test(specifier))
    return { kind: 'git', specifier };
  const local = specifier.replace(/^(?:file|link|portal):/, '').replaceAll('\\', '/');
  const isTarball = /\.(?:tgz|tar\.gz)$/.test(local) && !local.includes('://');
  if (local === specifier && !isTarball && !/^[./]/.test(local)) return { kind: 'other' };
  const file = path.posix.join(project.folder, local);
  if (/^(?:\/|~\/|[a-z]:)/i.test(local) || isOutsideRoot(file)) return { kind: 'machine', specifier };
  return isTarball ? { kind: 'tarball', file } : { kind: 'other' };
}
