// Plans the changesets that `commitpact bump` writes in a project that uses the release tool Changesets.
import { CommitpactError } from '@commitpact/core';
import type { BumpLevel, VersionOptions } from '@commitpact/core';
import {
  selectCountedCommits,
  findInvalidChangesets,
  getBumpLevel,
  loadChangesets,
} from '@commitpact/release';
import type { ChangesetRequirement } from '@commitpact/release';
import type { Change } from '../change/change.ts';
import { planEdit, planNewFile } from './edits.ts';
import type { FileEdit } from './edits.ts';

export interface ChangesetPlan {
  /** One entry for each package that gets a new or a larger bump. `name` is the name of the package. */
  changesets: { file: string; name: string; level: BumpLevel }[];
  edits: FileEdit[];
}

/**
 * Plans a changeset entry for each package whose entry is missing or too small. A staged changeset is edited.
 * A committed one describes another change, so it stays as it is and a new file is added.
 */
export async function planChangeset(
  change: Change,
  requirement: ChangesetRequirement,
  options: VersionOptions,
  summary = createDefaultSummary(requirement, options),
): Promise<ChangesetPlan> {
  const [invalid] = findInvalidChangesets(requirement);
  if (invalid) throw new CommitpactError(invalid.error);
  const { formatChangeset, replaceChangesetLevel } = await loadChangesets();
  // `file` is undefined for an entry that goes into the new file.
  const allEntries = requirement.missing.map(({ name, levels: [level = 'patch'], existing }) => {
    const staged = existing?.changeset.isNew ? existing : undefined;
    return { name: staged?.name ?? name, level, file: staged?.changeset.path };
  });

  const plan: ChangesetPlan = { changesets: [], edits: [] };
  for (const file of new Set(allEntries.map((entry) => entry.file))) {
    const entries = allEntries.filter((entry) => entry.file === file);
    let edit: FileEdit;
    if (file === undefined) {
      const pathWithoutExtension = `${requirement.facts.folder}/${await createFileName(change, summary)}`;
      const levels = new Map(entries.map(({ name, level }) => [name, level]));
      edit = await planNewFile(change, pathWithoutExtension, '.md', formatChangeset(levels, summary));
    } else {
      edit = await planEdit(change, file, (text) =>
        entries.reduce((result, { name, level }) => replaceChangesetLevel(result, name, level), text),
      );
    }
    plan.edits.push(edit);
    plan.changesets.push(...entries.map((entry) => ({ ...entry, file: edit.path })));
  }
  return plan;
}

/** The subjects of the commits that require the changeset, oldest first. */
function createDefaultSummary({ facts, missing }: ChangesetRequirement, options: VersionOptions): string {
  const subjects = facts.packages.flatMap(({ name, commits }) => {
    const missingEntry = missing.find((entry) => entry.name === name);
    if (!missingEntry) return [];
    // An existing changeset already describes the smaller changes. Then only the commit that needs more is named.
    const describedCommits = selectCountedCommits(commits).filter(({ message }) =>
      missingEntry.existing ? message === missingEntry.cause : getBumpLevel(message, options) !== 'none',
    );
    return describedCommits.flatMap(({ message }) => message.subject ?? []).reverse();
  });
  return [...new Set(subjects)].join('\n\n');
}

/**
 * A name such as `add-a-retry-option-3f9c2a`. It ends in a hash of the change, not in random letters.
 * So planning twice gives the same name, and two branches still get different names.
 */
async function createFileName(change: Change, summary: string): Promise<string> {
  const blobIds = await Promise.all((await change.paths()).map((file) => change.after.getBlobId(file)));
  const { createHash } = process.getBuiltinModule('node:crypto');
  const hash = createHash('sha1')
    .update([...change.parents, ...blobIds].join())
    .digest('hex');
  const words = summary.toLowerCase().match(/[a-z\d]{1,20}/g) ?? [];
  return [...words.slice(0, 4), hash.slice(0, 6)].join('-');
}
