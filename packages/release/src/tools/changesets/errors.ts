// Finds the mistakes that make Changesets stop, but that only show when the packages of the workspace are known.
import { listDependents } from './dependents.ts';
import type { PendingChangeset } from './plan.ts';
import { createChangesetsMatcher } from './settings.ts';
import type { ChangesetsPackage, ChangesetsWorkspace } from './workspace.ts';

/** Returns the reason why Changesets rejects a changeset, in whole sentences. */
export function findChangesetError(
  { path, releases }: PendingChangeset,
  { packages }: ChangesetsWorkspace,
): string | undefined {
  const names = [...releases.keys()];
  const unknownName = names.find((name) => !packages.has(name));
  if (unknownName !== undefined)
    return `${path} names ${unknownName}, but no package has that name. Correct the name.`;
  const skippedName = names.find((name) => packages.get(name)?.isSkipped);
  const otherName = names.find((name) => !packages.get(name)?.isSkipped);
  if (skippedName === undefined || otherName === undefined) return undefined;
  return (
    `${path} names both ${otherName} and ${skippedName}, but Changesets ignores ${skippedName}. ` +
    `It stops at a changeset that mixes ignored and other packages. Remove ${skippedName}, or move it to a changeset of its own.`
  );
}

/** Returns the reason why Changesets rejects its settings, in whole sentences. `file` is the path of config.json. */
export async function findChangesetsSettingsError(
  workspace: ChangesetsWorkspace,
  file: string,
): Promise<string | undefined> {
  const { settings, packages, groups } = workspace;
  const groupedNames = groups.flatMap(({ names }) => names);
  const repeatedName = groupedNames.find((name, index) => groupedNames.indexOf(name) < index);
  if (repeatedName !== undefined)
    return `In ${file}, ${repeatedName} is in two groups of "fixed" and "linked". Keep it in only one of them.`;

  const isIgnored = await createChangesetsMatcher(settings.ignore, settings);
  // Older releases of Changesets 2 accept a dependency on a package that is skipped for another reason.
  const isChecked = ({ name, isSkipped }: ChangesetsPackage): boolean =>
    settings.majorVersion >= 3 ? isSkipped : isIgnored(name);
  for (const ignored of [...packages.values()].filter(isChecked)) {
    const dependent = listDependents(workspace, ignored, { skipsDevDependencies: true }).find(
      ({ pkg }) => !pkg.isSkipped && !pkg.manifest.private,
    )?.pkg;
    if (dependent)
      return `With ${file}, Changesets ignores ${ignored.name}, but ${dependent.name} depends on it. Add ${dependent.name} to "ignore" too.`;
  }

  // Changesets 3 only warns about a name that matches nothing.
  if (settings.majorVersion >= 3) return undefined;
  for (const pattern of [...settings.fixed, ...settings.linked, settings.ignore].flat())
    if (![...packages.keys()].some(await createChangesetsMatcher([pattern], settings)))
      return `${file} names ${pattern}, but no package has that name. Correct the name.`;
  return undefined;
}
