import { isInside, type ApiOptions } from '@commitpact/core';
import { remembered } from '../files/snapshot.ts';
import type { EntryPair } from '../manifest/entries.ts';
import type { Workspace } from '../manifest/workspace.ts';
import { isOverload, type Budget } from '../program/budget.ts';
import { withoutCopies } from '../program/copies.ts';
import { loadGraph, loadModule, type Graph } from '../program/graph.ts';
import { impactOf, type Impact } from '../program/impact.ts';
import { isTooLarge } from '../program/parse.ts';
import { createPrograms, pathsOf, type Paths } from '../program/program.ts';
import { Prover } from '../proof/prover.ts';
import { mapBoth, SIDES, whole } from '../sides.ts';
import { ignorerOf, someOf } from '../summarize.ts';
import type { Both, Observation, Side } from '../types.ts';
import { WorkQueue } from './work-queue.ts';
import { matchExports } from './match-exports.ts';
import { compareSubjects } from './schedule-exports.ts';
import { globalSurfaceOf, surfaceOfFile } from './module-exports.ts';
import type { Subject, Walk } from './comparison.ts';

/** Whether the edits to these files stay inside them, which spares reading any other. */
export async function areEditsContained(
  workspaces: Both<Workspace>,
  paths: readonly string[],
): Promise<boolean> {
  // One at a time: once an edit gets out, the other files matter only if the API reaches them.
  for (const path of paths) {
    const load = async (side: Side): Promise<Graph> => {
      const module = await loadModule(workspaces[side].snapshot, side, path);
      return new Map(module.id === undefined ? [] : [[path, module]]);
    };
    if (impactOf({ after: await load('after'), before: await load('before') }).size > 0) return false;
  }
  return true;
}

/** Compares what each pair of entry points exports. */
export async function diffExports(
  workspaces: Both<Workspace>,
  entries: readonly EntryPair[],
  options: ApiOptions,
  budget: Budget,
): Promise<Observation[]> {
  const load = (side: Side): Promise<Graph> =>
    loadGraph(
      workspaces[side],
      side,
      entries.map((entry) => entry[side]),
    );
  // One after the other, so that a file that has not changed is parsed only once.
  const graphs = { before: await load('before'), after: await load('after') };
  const pairs = withoutCopies(graphs, entries);
  const impact = impactOf(graphs);
  const reached = SIDES.flatMap((side) => [...graphs[side]]).filter(([path]) => impact.has(path));
  const unreadable = reached
    .filter(([, { facts }]) => facts.isBroken)
    .map(([path, { file }]) =>
      unchecked(path, isTooLarge(file) ? 'the file is too large to read' : 'the file has syntax errors'),
    );
  const hasGlobals = reached.some(([, { facts }]) => facts.ownGlobals.length > 0);
  if (!hasGlobals && pairs.every(({ before, after }) => before === after && !impact.has(after)))
    return unreadable;

  try {
    const walk = createWalk(graphs, pairs, impact, options, budget);
    const subjects = pairs.flatMap((entry, index) => subjectsOf(walk, graphs, entry, pathsOf(index)));
    subjects.push(...globalsOf(walk, graphs, pairs));
    // A name may be there again within a namespace or the default export, where users seldom take it from.
    compareSubjects(
      walk,
      subjects.toSorted((a, b) => a.name.split('.').length - b.name.split('.').length),
    );
    walk.agenda.run();
    return [...unreadable, ...walk.observations, ...unfinishedOf(walk)];
  } catch (error) {
    if (!isOverload(error)) throw error;
    return [...unreadable, unchecked(pairs[0]?.after ?? '', 'the exports are too intricate to compare')];
  }
}

function createWalk(
  graphs: Both<Graph>,
  pairs: readonly EntryPair[],
  impact: Impact,
  options: ApiOptions,
  budget: Budget,
): Walk {
  const checkers = mapBoth(createPrograms(graphs, pairs), (program) => budget.checkerOf(program));
  const types: Walk['types'] = new Map();
  return {
    checkers,
    impact,
    budget,
    prover: new Prover(checkers, budget, (symbol) => types.get(symbol)?.[0]?.paths),
    agenda: new WorkQueue(budget),
    isStrict: options.strict ?? false,
    isIgnored: ignorerOf(options.ignore ?? []),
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

function subjectsOf(walk: Walk, graphs: Both<Graph>, entry: EntryPair, paths: Paths): Subject[] {
  const modules = whole(mapBoth(graphs, (graph, side) => graph.get(entry[side])));
  if (!modules || SIDES.some((side) => modules[side].facts.isBroken)) return [];
  const surfaces = mapBoth(modules, ({ file }, side) => surfaceOfFile(walk.checkers[side], file));
  for (const star of surfaces.before.foreignStars)
    if (!surfaces.after.foreignStars.includes(star))
      walk.observations.push(unchecked(entry.after, `* is no longer passed on from ${star}`));
  return matchExports(walk, entry, surfaces, paths);
}

/** What `declare global` gives to all who import the package. */
function globalsOf(walk: Walk, graphs: Both<Graph>, pairs: readonly EntryPair[]): Subject[] {
  const names = new Map<EntryPair, Set<string>>();
  const innermostFirst = pairs.toSorted((a, b) => b.packageFolder.length - a.packageFolder.length);
  for (const [path, { facts }] of [...graphs.before, ...graphs.after]) {
    const entry =
      facts.ownGlobals.length > 0 &&
      innermostFirst.find(({ packageFolder }) => isInside(packageFolder, path));
    if (entry)
      for (const name of facts.ownGlobals) remembered(names, entry, () => new Set<string>()).add(name);
  }
  return [...names].flatMap(([entry, own]) =>
    matchExports(
      walk,
      entry,
      mapBoth(walk.checkers, (checker) => globalSurfaceOf(checker, [...own])),
      undefined,
    ),
  );
}

/** One note for each package, however many of its exports the budget did not reach. */
function unfinishedOf({ unfinished }: Walk): Observation[] {
  const packages = new Map<string, Subject[]>();
  for (const subject of unfinished)
    remembered(packages, subject.entry.packageFolder, (): Subject[] => []).push(subject);
  return [...packages.values()].map((subjects) =>
    unchecked(
      subjects[0]?.entry.after ?? '',
      `the comparison reached its limit of work before it was through with ${someOf(subjects.map(({ name }) => name))}`,
    ),
  );
}

function unchecked(file: string, reason: string): Observation {
  return { kind: 'unchecked', file, line: 1, name: file, reason };
}
