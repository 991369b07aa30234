import path from 'node:path';
import type { Linter } from '@commitpact/linter';
import {
  readAllVersions,
  findProject,
  ignoreUnreadable,
  readManifestFromDisk,
  readStagedChange,
} from '@commitpact/repo';
import type { Repository } from '@commitpact/repo';
import { RULE_NAMES } from '@commitpact/rules';

/** A project without a version is no fault, but its team should not think that bumps are checked. */
export async function noteOnVersion(
  repository: Repository,
  { config, settings }: Linter,
): Promise<string | undefined> {
  // A new project's package.json is not staged yet.
  if (
    !config.rules[RULE_NAMES.version]?.[0] ||
    readManifestFromDisk(path.join(repository.root, repository.folder)).version
  )
    return undefined;
  const change = await readStagedChange(repository);
  const units = await readAllVersions(
    change,
    await findProject(change.after, settings.version),
    settings.version,
  ).catch(ignoreUnreadable);
  return units?.length !== 0
    ? undefined
    : 'No file that git tracks has a version, so no bump is checked until one does.';
}
