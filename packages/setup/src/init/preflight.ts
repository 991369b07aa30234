import { CommitpactError, getErrorSummary } from '@commitpact/core';
import { isPlainObject } from '@commitpact/release';
import { PACKAGE_NAME, getManifestFile } from '../project/project.ts';
import type { Project } from '../project/project.ts';

/** Refuses before anything is written, where what we would write could not work. */
export function assertReady(project: Project): void {
  const file = getManifestFile(project);
  const manifest = project.files.read(file);
  if (manifest?.encoding.startsWith('utf-16'))
    throw new CommitpactError(
      `${file} is in UTF-16, which Node cannot read; save it as UTF-8 and run init again`,
    );
  try {
    if (manifest && !isPlainObject(JSON.parse(manifest.text))) throw new Error('it holds no object');
  } catch (error) {
    throw new CommitpactError(`${file} is not valid: ${getErrorSummary(error)}; mend it and run init again`);
  }
  if (!project.findPackage(PACKAGE_NAME))
    throw new CommitpactError(
      `${PACKAGE_NAME} is not installed in ${project.folder || 'the root of this repository'}, so no hook could run it; add it to the devDependencies there, or name the project's folder with --cwd`,
    );
}
