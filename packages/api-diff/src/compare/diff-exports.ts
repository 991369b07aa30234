import { isInside, type ApiOptions } from '@commitpact/core';
import { getOrCreate } from '../files/snapshot.ts';
import type { EntryPointPair } from '../manifest/entries.ts';
import type { TreeWorkspace } from '../manifest/workspace.ts';
import { isLimitError, type WorkBudget } from '../program/budget.ts';
import { removeDuplicateEntries } from '../program/duplicate-entries.ts';
import { loadModuleGraph, loadModule, type ModuleGraph } from '../program/graph.ts';
import { computeImpact, type ChangeImpact } from '../program/impact.ts';
import { isTooLarge } from '../program/parse.ts';
import { createPrograms, getEntryGlobals, type EntryGlobals } from '../program/program.ts';
import { Prover } from '../proof/prover.ts';
import { mapSides, SIDES, requireBothSides } from '../sides.ts';
import { createIgnoreMatcher, formatNameList } from '../summarize.ts';
import type { BeforeAfter, Observation, DiffSide } from '../types.ts';
import { WorkQueue } from './work-queue.ts';
import { matchExports } from './match-exports.ts';
import { compareSubjects } from './schedule-exports.ts';
import { globalSurfaceOf, surfaceOfFile } from './module-exports.ts';
import type { Subject, Walk } from './comparison.ts';

/** Whether the edits to these files stay inside them, which spares reading any other. */
export async function areEditsContained(
  workspaces: BeforeAfter<TreeWorkspace>,
  paths: readonly string[],
): Promise<boolean> {
  // One at a time: once an edit gets out, the other files matter only if the API reaches them.
  for (const path of paths) {
    const load = async (side: DiffSide): Promise<ModuleGraph> => {
      const module = await loadModule(workspaces[side].snapshot, side, path);
      return new Map(module.contentId === undefined ? [] : [[path, module]]);
    };
    if (computeImpact({ after: await load('after'), before: await load('before') }).size > 0) return false;
  }
  return true;
}

/** Compares what each pair of entry points exports. */
export async function diffExports(
  workspaces: BeforeAfter<TreeWorkspace>,
  entries: readonly EntryPointPair[],
  options: ApiOptions,
  budget: WorkBudget,
): Promise<Observation[]> {
  const load = (side: DiffSide): Promise<ModuleGraph> =>
    loadModuleGraph(
      workspaces[side],
      side,
      entries.map((entry) => entry[side]),
    );
  // One after the other, so that a file that has not changed is parsed only once.
  const graphs = { before: await load('before'), after: await load('after') };
  const pairs = removeDuplicateEntries(graphs, entries);
  const impact = computeImpact(graphs);
  const reached = SIDES.flatMap((side) => [...graphs[side]]).filter(([path]) => impact.has(path));
  const unreadable = reached
    .filter(([, { facts }]) => facts.isUnreadable)
    .map(([path, { file }]) =>
      unchecked(path, isTooLarge(file) ? 'the file is too large to read' : 'the file has syntax errors'),
    );
  const hasGlobals = reached.some(([, { facts }]) => facts.declaredGlobals.length > 0);
  if (!hasGlobals && pairs.every(({ before, after }) => before === after && !impact.has(after)))
    return unreadable;

  try {
    const walk = createWalk(graphs, pairs, impact, options, budget);
    const subjects = pairs.flatMap((entry, index) => subjectsOf(walk, graphs, entry, getEntryGlobals(index)));
    subjects.push(...globalsOf(walk, graphs, pairs));
    // A name may be there again within a namespace or the default export, where users seldom take it from.
    compareSubjects(
      walk,
      subjects.toSorted((a, b) => a.name.split('.').length - b.name.split('.').length),
    );
    walk.agenda.run();
    return [...unreadable, ...walk.observations, ...unfinishedOf(walk)];
  } catch (error) {
    if (!isLimitError(error)) throw error;
    return [...unreadable, unchecked(pairs[0]?.after ?? '', 'the exports are too intricate to compare')];
  }
}

function createWalk(
  graphs: BeforeAfter<ModuleGraph>,
  pairs: readonly EntryPointPair[],
  impact: ChangeImpact,
  options: ApiOptions,
  budget: WorkBudget,
): Walk {
  const checkers = mapSides(createPrograms(graphs, pairs), (program) => budget.createChecker(program));
  const types: Walk['types'] = new Map();
  return {
    checkers,
    impact,
    budget,
    prover: new Prover(checkers, budget, (symbol) => types.get(symbol)?.[0]?.paths),
    agenda: new WorkQueue(budget),
    isStrict: options.strict ?? false,
    isIgnored: createIgnoreMatcher(options.ignore ?? []),
    specifiers: pairs.map(({ specifier }) => specifier),
    graphs,
    types,
    exported: new Set(),
    uses: { in: new Set(), out: new Set() },
    met: new Set(),
    visited: new Set(),
    causes: new Set(),
    observations: [],
    unfinished: new Set(),
  };
}

function subjectsOf(
  walk: Walk,
  graphs: BeforeAfter<ModuleGraph>,
  entry: EntryPointPair,
  paths: EntryGlobals,
): Subject[] {
  const modules = requireBothSides(mapSides(graphs, (graph, side) => graph.get(entry[side])));
  if (!modules || SIDES.some((side) => modules[side].facts.isUnreadable)) return [];
  const surfaces = mapSides(modules, ({ file }, side) => surfaceOfFile(walk.checkers[side], file));
  for (const star of surfaces.before.foreignStars)
    if (!surfaces.after.foreignStars.includes(star))
      walk.observations.push(unchecked(entry.after, `* is no longer passed on from ${star}`));
  return matchExports(walk, entry, surfaces, paths);
}

/** What `declare global` gives to all who import the package. */
function globalsOf(
  walk: Walk,
  graphs: BeforeAfter<ModuleGraph>,
  pairs: readonly EntryPointPair[],
): Subject[] {
  const names = new Map<EntryPointPair, Set<string>>();
  const innermostFirst = pairs.toSorted((a, b) => b.packageFolder.length - a.packageFolder.length);
  for (const [path, { facts }] of [...graphs.before, ...graphs.after]) {
    const entry =
      facts.declaredGlobals.length > 0 &&
      innermostFirst.find(({ packageFolder }) => isInside(packageFolder, path));
    if (entry)
      for (const name of facts.declaredGlobals) getOrCreate(names, entry, () => new Set<string>()).add(name);
  }
  return [...names].flatMap(([entry, own]) =>
    matchExports(
      walk,
      entry,
      mapSides(walk.checkers, (checker) => globalSurfaceOf(checker, [...own])),
      undefined,
    ),
  );
}

/** One note for each package, however many of its exports the budget did not reach. */
function unfinishedOf({ unfinished }: Walk): Observation[] {
  const packages = new Map<string, Subject[]>();
  for (const subject of unfinished)
    getOrCreate(packages, subject.entry.packageFolder, (): Subject[] => []).push(subject);
  return [...packages.values()].map((subjects) =>
    unchecked(
      subjects[0]?.entry.after ?? '',
      `the comparison reached its limit of work before it was through with ${formatNameList(subjects.map(({ name }) => name))}`,
    ),
  );
}

function unchecked(file: string, reason: string): Observation {
  return { kind: 'unchecked', file, line: 1, name: file, reason };
}
