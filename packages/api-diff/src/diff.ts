import { isProductSource } from './files/paths.ts';
import { TreeSnapshot } from './files/snapshot.ts';
import { diffEntries, merged } from './manifest/entries.ts';
import { TreeWorkspace } from './manifest/workspace.ts';
import { mayChangeLayout } from './relevance.ts';
import { serverOf } from './routes/server-files.ts';
import { summarizeObservations } from './summarize.ts';
import type { ApiDiff, ApiDiffRequest, BeforeAfter } from './types.ts';

/** Reads the manifests first, and loads the compiler only for what they leave open. */
export async function diffPackages(request: ApiDiffRequest): Promise<ApiDiff> {
  const { options, changedPaths } = request;
  const workspaces = workspacesOf(request);
  const packages = await Promise.all(
    request.packages.map(async (folders) => ({
      before: await workspaces.before.at(folders.before),
      after: await workspaces.after.at(folders.after),
    })),
  );
  const entries = merged(await Promise.all(packages.map((packs) => diffEntries(packs, options.entries))));
  const sources = changedPaths.filter(isProductSource);
  const pairs = entries.pairs.filter((pair) => sources.length > 0 || pair.before !== pair.after);

  const servers =
    options.routes === false ? [] : await Promise.all(packages.map((packs) => serverOf(packs, changedPaths)));

  const found = [entries.observations];
  if (pairs.length > 0 || servers.some(Boolean)) {
    const { areEditsContained, WorkBudget, diffExports, diffRoutes } = await import('./compiled.ts');
    const isSettled =
      pairs.every((pair) => pair.before === pair.after) &&
      !(await mayChangeLayout(request)) &&
      (await areEditsContained(workspaces, sources));
    const budget = new WorkBudget();
    for (const files of servers) if (files) found.push(await diffRoutes(workspaces, files, budget));
    if (!isSettled) found.push(await diffExports(workspaces, pairs, options, budget));
  }
  return summarizeObservations(found.flat(), options.ignore ?? []);
}

function workspacesOf({
  before,
  after,
  packages,
  workspaceFolders,
}: ApiDiffRequest): BeforeAfter<TreeWorkspace> {
  const touched = packages.map((folders) => folders.after);
  const untouched = workspaceFolders.filter((folder) => !touched.includes(folder));
  return {
    before: new TreeWorkspace(new TreeSnapshot(before), [
      ...untouched,
      ...packages.map((folders) => folders.before),
    ]),
    after: new TreeWorkspace(new TreeSnapshot(after), [...untouched, ...touched]),
  };
}
