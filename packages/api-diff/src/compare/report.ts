// From what the walk notices to what is reported.
import * as ts from 'typescript';
import { getOrCreate } from '../files/snapshot.ts';
import { WORK_COSTS } from '../program/budget.ts';
import { getNodeKey } from '../program/declarations.ts';
import { getRepoPath } from '../program/parse.ts';
import { controlOf } from '../proof/usage-sites.ts';
import type { Code } from '../proof/prover.ts';
import { someSide, mapSides } from '../sides.ts';
import type { Observation } from '../types.ts';
import type { Stage } from './work-queue.ts';
import { editedMentionOf, isOnlyCommented } from './root-causes.ts';
import { locationOf, nodeOf, signatureOf, subjectOf } from './report-text.ts';
import { isComputedFromForeign } from './computed-from-external.ts';
import type { Site, Trail, Walk } from './comparison.ts';

export const UNRESOLVED = 'depends on a type that is not in the repository';

export interface Suspicion {
  /** The predicate of a clause, such as `was removed`. Printing types is slow, so it waits until needed. */
  what: string | (() => string);
  /** What it would break. */
  code: Code;
  /** By default, the code that gets to the trail's place. */
  control?: Code | undefined;
  batch?: string | undefined;
  /** For a lost name, how many are left. The compiler searches them all for a near miss. */
  among?: number;
}

/** Reports a break if the compiler confirms it, and says whether it did. */
export function suspect(walk: Walk, trail: Trail, suspicion: Suspicion): boolean {
  const { what, code, control, batch, among = 0 } = suspicion;
  const { checkers, causes } = walk;
  if ((trail.isUnusual && !walk.isStrict) || walk.isIgnored(locationOf(trail))) return false;
  const mention = editedMentionOf(walk, trail);
  const site: Site = mention ?? trail.site;
  const nodes = mapSides({ before: site.before, after: site.after }, (shown) => shown && nodeOf(shown));
  const own = [nodes.before, nodes.after].find((node) => node && getRepoPath(node) !== undefined);

  if (own && causes.has(own)) return true;
  if (own && !trail.root.entry.isTyped && isOnlyCommented(walk, own)) return false;

  walk.budget.spend(among * WORK_COSTS.candidate);
  const verdict = walk.prover.prove(code, control ?? ((pen) => controlOf(trail.place, pen)), walk.isStrict);
  if (verdict === 'refuted' || (verdict === 'broken earlier' && causes.size > 0)) return false;
  if (someSide(nodes, (node, side) => node && isComputedFromForeign(checkers[side], node)))
    return doubt(walk, trail, 'is computed from a type that is not in the repository');
  // Where no consumer can be written for one part of an export, that mostly goes for the next as well.
  if (typeof verdict === 'string' && !isFirst(walk, `unproven ${trail.root.paths.value}`)) return false;
  const predicate = typeof what === 'string' ? what : what();
  if (typeof verdict === 'string')
    return doubt(walk, trail, `${predicate}, but no code was found that proves a break`);
  if (own) causes.add(own);
  // With a member goes a key of its interface.
  if (own && !site.after && ts.isInterfaceDeclaration(own.parent)) causes.add(own.parent);
  record(walk, { ...trail, site }, 'breaking', predicate, {
    consumer: withImports(walk, verdict.consumer),
    batch,
    ...shownOf(walk, site, !!mention || trail.steps.length === 0),
  });
  return true;
}

export function doubt(walk: Walk, trail: Trail, what: string): false {
  const shown = trail.site.before ?? trail.site.after;
  const isWanted = (!trail.isUnusual || walk.isStrict) && !walk.isIgnored(locationOf(trail));
  if (isWanted && isFirst(walk, `doubt ${getNodeKey(shown && nodeOf(shown))} ${what}`))
    record(walk, trail, 'unchecked', what);
  return false;
}

const isFirst = ({ visited }: Walk, key: string): boolean => !visited.has(key) && !!visited.add(key);

export function addition(walk: Walk, trail: Trail): void {
  const { after } = trail.site;
  const node = after && nodeOf(after);
  const key = `added ${JSON.stringify(trail.steps.at(-1) ?? trail.root.name)} ${getNodeKey(node)}`;
  if (walk.isIgnored(locationOf(trail)) || !isFirst(walk, key)) return;
  record(walk, trail, 'added', 'is new', shownOf(walk, trail.site, false));
}

/** Puts work on the agenda. What the budget does not reach is reported as unchecked. */
export function later(walk: Walk, trail: Trail, stage: Stage, isEdited: boolean, run: () => void): void {
  const giveUp = (): void => {
    if (!walk.isIgnored(locationOf(trail))) walk.unfinished.add(trail.root);
  };
  walk.agenda.add({ stage: trail.isUnusual ? 'unusual' : stage, isEdited, run, onSkipped: giveUp });
}

function record(
  walk: Walk,
  trail: Trail,
  kind: Observation['kind'],
  what: string,
  more?: Partial<Observation>,
): void {
  const reason = `${subjectOf(trail)} ${what}`;
  // A package may have a copy of its declarations for each module format.
  const cause = [trail.root.entry.packageFolder, reason, more?.before].join('\0');
  walk.observations.push({ kind, ...locationOf(trail), reason, cause, ...more });
}

function shownOf({ checkers }: Walk, site: Site, isType: boolean): Partial<Observation> {
  const sides = { before: site.before, after: site.after };
  return mapSides(
    sides,
    (shown: ts.Symbol | ts.Signature | undefined, side) =>
      shown && signatureOf(checkers[side], shown, isType),
  );
}

function withImports({ specifiers }: Walk, code: string): string {
  const names = new Map<string, string>();
  const body = code.replace(/\b(lib|whole)(?:Types)?\$(\d+)/g, (_, kind: string, index: string) => {
    const clause = `import ${kind === 'lib' ? '* as ' : ''}% from ${JSON.stringify(specifiers[Number(index)])};`;
    return getOrCreate(names, clause, () => (names.size === 0 ? 'lib' : `lib${names.size + 1}`));
  });
  return [...[...names].map(([clause, name]) => clause.replace('%', name)), body].join('\n');
}
