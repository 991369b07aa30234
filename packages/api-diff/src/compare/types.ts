import * as ts from 'typescript';
import { WORK_COSTS } from '../program/budget.ts';
import { isErrorType } from '../program/internals.ts';
import { isStructured, getUnionMembers, getTypeSymbol, printType } from '../program/type-queries.ts';
import { castTo } from '../proof/consumer-code-writer.ts';
import { everySide, sidesDiffer, someSide, mapSides } from '../sides.ts';
import type { BeforeAfter } from '../types.ts';
import { doubt, suspect, UNRESOLVED } from './report.ts';
import { differencesIn } from './change-detection.ts';
import { compareUnions } from './unions.ts';
import { directed, type Trail, type Types, type Walk } from './comparison.ts';

const MOST_STEPS = 16;

/** Looks for what stops code that was written against the type before from compiling with the type after. */
export function compareTypes(walk: Walk, written: Types, trail: Trail): void {
  const { checkers } = walk;
  walk.budget.spend(WORK_COSTS.step);
  const types = mapSides(written, (type, side) =>
    trail.isValue ? checkers[side].getBaseTypeOfLiteralType(type) : type,
  );
  if (differencesIn(walk, types).length === 0 || isSettledByExtremes(walk, types, trail)) return;
  if (trail.steps.length > MOST_STEPS) doubt(walk, { ...trail, steps: [] }, 'is too intricate to compare');
  else compareUnions(walk, types, trail);
}

/** The cases with `any`, `unknown`, `never` or `void`. */
function isSettledByExtremes(walk: Walk, types: Types, trail: Trail): boolean {
  const { Any, Unknown, Never, Void, Instantiable } = ts.TypeFlags;
  const { place, written } = trail;
  const { source, target } = directed(types, place.flow);
  const isInferred = !written || !everySide(written, Boolean);
  if (everySide(types, isErrorType)) return true;
  if (someSide(types, isErrorType)) return !doubt(walk, trail, UNRESOLVED);
  const what = (): string => changeOf(walk, types);
  if (place.flow === 'out' && target.flags & Any && source.flags & Unknown && !isInferred)
    suspect(walk, trail, { what, code: (pen) => place.write(pen, (value) => `${value}.anything;`) });
  // Callers of a function that turned asynchronous go on before its work is done.
  if (place.flow === 'out' && target.flags & Void && getTypeSymbol(source)?.name === 'Promise')
    suspectWhole(walk, types, trail);
  if (types.after.flags & Any || target.flags & (Any | Unknown | Void) || source.flags & Never) return true;
  if (target.flags & Never && isInferred) return true;
  // A type parameter that no sample stands for is in what a generic function is given, and of no one type.
  if (someSide(types, (type) => type.flags & Instantiable && !(type.flags & ts.TypeFlags.StringLike)))
    return true;
  if (!(source.flags & (Any | Unknown))) return false;
  if (isInferred) doubt(walk, trail, UNRESOLVED);
  else if (place.flow === 'out') suspectWhole(walk, types, trail);
  else
    ['string', 'number', '{ some: 1 }', 'unknown'].some((type) =>
      suspect(walk, trail, { what, code: (pen) => place.write(pen, castTo(type)) }),
    );
  return true;
}

/** That a value of the one type is no longer one of the other. */
export function suspectWhole(walk: Walk, types: Types, trail: Trail, what?: () => string): boolean {
  const { place } = trail;
  const isMade = isStructured(types.before) || getUnionMembers(types.before).length === 1;
  return suspect(walk, trail, {
    what: what ?? (() => changeOf(walk, types)),
    code: (pen) =>
      place.flow === 'out'
        ? place.write(pen, (value) => `const result: ${pen.union(types.before)} = ${value};`)
        : place.write(pen, isMade ? pen.value(types.before) : castTo(pen.union(types.before))),
  });
}

export function changeOf({ checkers }: Walk, types: Types): string {
  const textsWith = (flags?: ts.TypeFormatFlags): BeforeAfter<string> =>
    mapSides(types, (type, side) => printType(checkers[side], type, flags));
  const names = textsWith();
  const { before, after } = sidesDiffer(names, String) ? names : textsWith(ts.TypeFormatFlags.InTypeAlias);
  return before === after
    ? `is still written ${after}, which now means another type`
    : `changed from ${before} to ${after}`;
}
