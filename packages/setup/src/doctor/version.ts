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

/** A project does not need a version. But without one, its team should not believe that bumps are checked. */
export async function describeMissingVersion(
  repository: Repository,
  { config, settings }: Linter,
): Promise<string | undefined> {
  const isRuleOn = config.rules[RULE_NAMES.version]?.[0];
  if (!isRuleOn) return undefined;
  // The file is read from the disk, because a new project has not staged its package.json yet.
  if (readManifestFromDisk(path.join(repository.root, repository.folder)).version) return undefined;
  const change = await readStagedChange(repository);
  const project = await findProject(change.after, settings.version);
  const packages = await readAllVersions(change, project, settings.version).catch(ignoreUnreadable);
  if (packages?.length !== 0) return undefined;
  return 'No file that git tracks has a version, so the commit-msg hook checks no version bump. Release tags such as v1.2.3 are checked together with their commits, for example in CI.';
}
