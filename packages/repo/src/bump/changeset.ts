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
import { planEdit, planNewFile } from './set-versions.ts';
import type { FileEdit } from './set-versions.ts';

export interface ChangesetPlan {
  changesets: { file: string; name: string; level: BumpLevel }[];
  edits: FileEdit[];
}

/** Closes the gaps. A committed changeset describes another change, so only a staged one is raised. */
export async function planChangeset(
  change: Change,
  requirement: ChangesetRequirement,
  options: VersionOptions,
  summary = subjectsOf(requirement, options),
): Promise<ChangesetPlan> {
  const [invalid] = findInvalidChangesets(requirement);
  if (invalid) throw new CommitpactError(invalid.error);
  const { formatChangeset: changesetText, replaceChangesetLevel: withLevel } = await loadChangesets();
  const gaps = requirement.missing.map(({ name, levels: [level = 'patch'], existing }) => ({
    name: existing?.changeset.isNew ? existing.name : name,
    level,
    file: existing?.changeset.isNew ? existing.changeset.path : undefined,
  }));
  const plan: ChangesetPlan = { changesets: [], edits: [] };
  for (const file of new Set(gaps.map((gap) => gap.file))) {
    const own = gaps.filter((gap) => gap.file === file);
    const releases = new Map(own.map(({ name, level }) => [name, level]));
    const edit = await (file === undefined
      ? planNewFile(
          change,
          `${requirement.facts.folder}/${await stemOf(change, summary)}`,
          '.md',
          changesetText(releases, summary),
        )
      : planEdit(change, file, (text) =>
          own.reduce((rest, { name, level }) => withLevel(rest, name, level), text),
        ));
    plan.edits.push(edit);
    plan.changesets.push(...own.map((gap) => ({ ...gap, file: edit.path })));
  }
  return plan;
}

function subjectsOf({ facts, missing: gaps }: ChangesetRequirement, options: VersionOptions): string {
  const subjects = facts.packages.flatMap(({ name, commits: steps }) => {
    const gap = gaps.find((each) => each.name === name);
    // What is there already speaks for the smaller changes.
    const calling = selectCountedCommits(gap ? steps : []).filter(({ message }) =>
      gap?.existing ? message === gap.cause : getBumpLevel(message, options) !== 'none',
    );
    return calling.flatMap(({ message }) => message.subject ?? []).reverse();
  });
  return [...new Set(subjects)].join('\n\n');
}

/** The same for the same change, so that a plan can be made twice, and another for any other branch's. */
async function stemOf(change: Change, summary: string): Promise<string> {
  const ids = await Promise.all((await change.paths()).map((file) => change.after.getBlobId(file)));
  const hash = process
    .getBuiltinModule('node:crypto')
    .createHash('sha1')
    .update([...change.parents, ...ids].join());
  const words =
    summary
      .toLowerCase()
      .match(/[a-z\d]{1,20}/g)
      ?.slice(0, 4) ?? [];
  return [...words, hash.digest('hex').slice(0, 6)].join('-');
}
