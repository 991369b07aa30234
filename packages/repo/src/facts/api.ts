import type { ApiDiff, ApiFinding } from '@commitpact/api-diff';
import {
  ignoreCommitpactError,
  isInside,
  joinPath,
  memoize,
  getFileName,
  getParentFolder,
} from '@commitpact/core';
import type { Message, Settings } from '@commitpact/core';
import { declaresBreakingChange } from '@commitpact/rules';
import type { ApiChange, ApiFacts } from '@commitpact/rules';
import { readBranch } from '../change/branch.ts';
import type { Change } from '../change/change.ts';
import type { LintTarget } from '../change/target.ts';
import { ignoreUnreadable, readManifest } from '../project/manifest.ts';
import { findProject } from '../project/project.ts';
import { readWorkspace } from '../project/workspace.ts';
import { findMajorChangesets, readChangesetsConfig } from './changesets.ts';
import { getReleaseConventions, getMessageParser } from './package-commits.ts';

export async function readApi(
  target: LintTarget,
  message: Message,
  settings: Settings,
): Promise<ApiFacts | undefined> {
  const work = await workOf(target, message, settings);
  if (!work || work.messages.some((each) => declaresBreakingChange(each, settings))) return undefined;
  const declared = await declaredByChangesets(target, work.change, settings);
  const { breaking, added, unchecked } = await diffPublicApi(work.change, settings, declared);
  const { describeFinding } = await import('@commitpact/api-diff');
  const described = (each: ApiFinding): ApiChange => ({ ...each, text: describeFinding(each) });
  return {
    breaking: breaking.map(described),
    added: added.map(described),
    unchecked,
    messages: work.messages,
  };
}

/** Under the branch strategy the whole branch is one change, and any of its messages may declare the break. */
async function workOf(
  target: LintTarget,
  message: Message,
  settings: Settings,
): Promise<{ change: Change; messages: Message[] } | undefined> {
  const change = await target.change();
  if (!change || change.parents.length === 0) return undefined;
  const isMerge = change.parents.length > 1;
  if (settings.version.strategy !== 'branch' || (isMerge && change.isStaged))
    return isMerge ? undefined : { change, messages: [message] };
  const tip = await target.tip();
  const { tagPrefix } = getReleaseConventions(change.repository, settings);
  const branch = tip && (await readBranch(tip, { ...settings.version, tagPrefix }));
  return (
    branch && {
      change: branch.change,
      messages: [message, ...branch.commits.map(getMessageParser(settings))],
    }
  );
}

/** A changeset is often written in another commit of the branch. One that the base has is about another break. */
async function declaredByChangesets(
  target: LintTarget,
  change: Change,
  settings: Settings,
): Promise<string[]> {
  const project = await findProject(change.after, settings.version);
  if ((await change.after.list(joinPath(project.folder, '.changeset'))).size === 0) return [];
  const ofBranch = async (): Promise<string[]> => {
    const [tip, { baseBranch }] = [await target.tip(), await readChangesetsConfig(change.after, project)];
    const releaseToolBase = typeof baseBranch === 'string' ? baseBranch : undefined;
    const options = { base: settings.version.base, tagPrefix: project.tagPrefix, releaseToolBase };
    return tip ? findMajorChangesets((await readBranch(tip, options)).change, project) : [];
  };
  return [
    ...(await findMajorChangesets(change, project)),
    ...((await ofBranch().catch(ignoreCommitpactError)) ?? []),
  ];
}

const npmFolders = (manifests: readonly (string | undefined)[]): string[] =>
  manifests.flatMap((file) => (file?.endsWith('/package.json') ? getParentFolder(file) : []));

/** How a change alters the public API of each package that it touches, but for those that `spared` names. */
export function diffPublicApi(
  change: Change,
  settings: Settings,
  spared: readonly unknown[] = [],
): Promise<ApiDiff> {
  const diffs = diffsTo(change.after.origin);
  const key = JSON.stringify([change.before.id, settings.api, settings.version, spared]);
  if (!diffs.has(key)) diffs.set(key, compare(change, settings, spared));
  return diffs.get(key) as Promise<ApiDiff>;
}

/** The prompt asks in each round of review, and a version that it would set changes no API. */
const diffsTo = memoize<Change['after'], Map<string, Promise<ApiDiff>>>(() => new Map());

async function compare(change: Change, settings: Settings, spared: readonly unknown[]): Promise<ApiDiff> {
  const { before, after } = change;
  const [{ diffApi }, changedPaths, { folder: root }] = await Promise.all([
    import('@commitpact/api-diff'),
    change.paths(),
    findProject(after, settings.version),
  ]);
  const workspace = await readWorkspace(after, root).catch(ignoreUnreadable);
  const touched = new Set<string>();
  for (const file of changedPaths)
    if (isInside(root, file)) touched.add(npmFolders([await workspace?.findOwner(file)])[0] ?? root);

  const nameIn = async (tree: Change['after'], folder: string): Promise<unknown> =>
    (await readManifest(tree, joinPath(folder, 'package.json')).catch(ignoreUnreadable))?.name;
  /** A moved package is known by its name. A new one has nothing to break. */
  const earlierFolderOf = async (folder: string): Promise<string | undefined> => {
    if (folder === root || (await before.getBlobId(`${folder}/package.json`)) !== undefined) return folder;
    const name = await nameIn(after, folder);
    for (const manifest of changedPaths.filter((file) => getFileName(file) === 'package.json'))
      if (name !== undefined && (await nameIn(before, getParentFolder(manifest))) === name)
        return getParentFolder(manifest);
    return undefined;
  };
  const packages = [];
  for (const folder of touched) {
    const earlier = await earlierFolderOf(folder);
    const isSpared = spared.length > 0 && spared.includes(await nameIn(after, folder));
    if (earlier !== undefined && !isSpared) packages.push({ before: earlier, after: folder });
  }
  const workspaceFolders = npmFolders(packages.length > 0 ? ((await workspace?.members()) ?? []) : []);
  return diffApi({ before, after, changedPaths, packages, workspaceFolders, options: settings.api });
}
