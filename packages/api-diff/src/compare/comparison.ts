// The comparison walks the types of both trees side by side, and suspects whatever differs. It need not be right:
// each suspicion comes with the code of a consumer, and only the compiler's verdict on that code makes a break.
import type * as ts from 'typescript';
import type { EntryPointPair } from '../manifest/entries.ts';
import type { WorkBudget } from '../program/budget.ts';
import type { ModuleGraph } from '../program/graph.ts';
import type { EntryGlobals } from '../program/program.ts';
import type { ChangeImpact } from '../program/impact.ts';
import type { Flow, Place } from '../proof/usage-sites.ts';
import type { Prover } from '../proof/prover.ts';
import type { BeforeAfter, Observation } from '../types.ts';
import type { WorkQueue } from './work-queue.ts';

export type Types = BeforeAfter<ts.Type>;

/** A step from a type to one of its parts: a member's name, or a phrase such as `parameter id`. */
export type Step = { member: string } | { part: string };

/** The declarations to show as evidence. */
export type Site = Partial<BeforeAfter<ts.Symbol | ts.Signature | undefined>>;

/** Where the walk is, and how it got there. */
export interface Trail<Where extends Place = Place> {
  place: Where;
  /** The export at which it set out. */
  root: Subject;
  steps: readonly Step[];
  site: Site;
  /** The annotations that give the types here. */
  written?: BeforeAfter<ts.Node | undefined> | undefined;
  /** Only unusual use gets here. */
  isUnusual?: boolean | undefined;
  /** The objects here are not gone into. */
  isShallow?: boolean;
  /** The types were inferred from a constant's value, which may change. */
  isValue?: boolean | undefined;
  /** How many steps it has gone into data that plain JavaScript gives no type. */
  untyped?: number | undefined;
}

/** A name that both trees export. */
export interface Subject {
  name: string;
  /** The code for it. */
  paths: EntryGlobals;
  symbols: BeforeAfter<ts.Symbol>;
  entry: EntryPointPair;
  isValue: boolean;
  isType: boolean;
}

/** The state of one comparison. */
export interface Walk {
  checkers: BeforeAfter<ts.TypeChecker>;
  graphs: BeforeAfter<ModuleGraph>;
  impact: ChangeImpact;
  budget: WorkBudget;
  prover: Prover;
  agenda: WorkQueue;
  isStrict: boolean;
  isIgnored: (seen: Pick<Observation, 'file' | 'name' | 'aliases'>) => boolean;
  /** What users import each entry point by. */
  specifiers: readonly string[];
  /** The exported types, by their symbols before. */
  types: Map<ts.Symbol, Subject[]>;
  /** Their symbols on both sides. */
  exported: Set<ts.Symbol | undefined>;
  /** The declarations of the types that users supply, and of those that they receive. */
  uses: Record<Flow, Set<ts.Node | undefined>>;
  /** The exported types that ordinary use gets to. */
  met: Set<ts.Symbol>;
  visited: Set<string>;
  /** The declarations whose change has been proven to break. */
  causes: Set<ts.Node>;
  observations: Observation[];
  /** The exports at which the budget ran out. */
  unfinished: Set<Subject>;
}

export function stepTo<Where extends Place>(
  trail: Trail,
  step: Step | undefined,
  place: Where,
  more?: Partial<Omit<Trail, 'place'>>,
): Trail<Where> {
  return { ...trail, steps: step ? [...trail.steps, step] : trail.steps, ...more, place };
}

export function startAt<Where extends Place>(root: Subject, place: Where, isUnusual?: boolean): Trail<Where> {
  return { place, root, steps: [], site: root.symbols, isUnusual };
}

/** Whether this is the first time, or the first by ordinary use. */
export function isFirstVisit(
  { visited }: Walk,
  { place, isUnusual }: { place: { flow: Flow }; isUnusual?: boolean | undefined },
  ...parts: (string | number)[]
): boolean {
  const key = [place.flow, ...parts].join();
  if (visited.has(key) || (isUnusual && visited.has(`?${key}`))) return false;
  visited.add(isUnusual ? `?${key}` : key);
  return true;
}

/** A change is safe when every value of `source` is one of `target`. */
export function directed<Value>(
  { before, after }: BeforeAfter<Value>,
  flow: Flow,
): { source: Value; target: Value } {
  return flow === 'out' ? { source: after, target: before } : { source: before, target: after };
}

/** The export that both symbols are, if they are one. */
export function exportedTypeOf(
  { types }: Walk,
  { before, after }: BeforeAfter<ts.Symbol>,
): Subject | undefined {
  return types.get(before)?.find(({ symbols }) => symbols.after === after);
}
