import * as ts from 'typescript';
import { isInJavaScript, keyOfNode, qualifiedNameOf } from '../program/declarations.ts';
import { idOf } from '../program/internals.ts';
import {
  declaredSymbolOf,
  isClassInstance,
  isStandard,
  namedSymbolOf,
  objectFlagsOf,
  originOf,
  symbolOf,
  typeArgumentsOf,
} from '../program/kinds.ts';
import { both, differ, either, mapBoth, whole, zip } from '../sides.ts';

import { compareCallbacks } from './callbacks.ts';
import { compareCalls } from './overloads.ts';
import { compareContents } from './containers.ts';
import { nodeOf } from './report-text.ts';
import { visitExportedType } from './exported-types.ts';
import { doubt, later, UNRESOLVED } from './report.ts';
import { compareMembers } from './member-lists.ts';
import { hasSecrets, isHandle, isOptions, noteUse, stageOf } from './typical-usage.ts';
import { differencesIn, isEdited, labelOf, tupleShapeOf } from './change-detection.ts';
import { boundaryAt } from './skip-unaffected.ts';
import { suspectWhole } from './types.ts';
import { exportedTypeOf, isFirstVisit, type Trail, type Types, type Walk } from './comparison.ts';

/** Two object types in the same place. */
export function compareObjects(walk: Walk, types: Types, trail: Trail): void {
  const { checkers } = walk;
  if (differencesIn(walk, types).length === 0) return;
  if (either(types, originOf)) {
    if (differ(types, (type, side) => labelOf(checkers[side], type))) doubt(walk, trail, UNRESOLVED);
    return;
  }
  if (isSettledAsBuiltIn(walk, types, trail)) return;

  const symbols = whole(mapBoth(types, namedSymbolOf));
  const subject = symbols && exportedTypeOf(walk, symbols);
  if (subject) visitExportedType(walk, subject, trail.place.flow, trail.isUnusual);
  if (symbols && (subject ?? !differ(symbols, qualifiedNameOf))) {
    if (isWorthVisiting(walk, types, trail, !!subject)) visitObject(walk, types, trail);
    return;
  }
  // Whoever has a value of the old type can still pass it. Only options are written in place.
  const isReplaced =
    both(types, (type) => walk.exported.has(namedSymbolOf(type))) || isClassInstance(types.before);
  if (isReplaced && suspectWhole(walk, types, trail)) return;
  if (!isFirstVisit(walk, trail, idOf(types.before), idOf(types.after))) return;
  const isPassedOn =
    trail.place.flow === 'in' && isReplaced && !isOptions(namedSymbolOf(types.before)?.declarations?.[0]);
  visitObject(walk, types, { ...trail, isUnusual: trail.isUnusual || isPassedOn });
}

/** A tuple or a standard type is judged as a whole, and by what it holds. */
function isSettledAsBuiltIn(walk: Walk, types: Types, trail: Trail): boolean {
  const { checkers } = walk;
  const shapes = mapBoth(types, (type, side) => tupleShapeOf(checkers[side], type));
  const isBuiltIn = mapBoth(types, (type, side) => !!shapes[side] || isStandard(declaredSymbolOf(type)));
  if (!either(isBuiltIn, Boolean)) return false;
  const site = trail.site.before ?? trail.site.after;
  if (!isFirstVisit(walk, trail, idOf(types.before), idOf(types.after), keyOfNode(site && nodeOf(site))))
    return true;
  const isOtherKind = differ(types, (type, side) => shapes[side] ?? declaredSymbolOf(type)?.name);
  // JSDoc often names a class without importing it, which the checker takes for the global of that name.
  if (!isOtherKind && either(types, (type) => isInJavaScript(symbolOf(type)?.valueDeclaration))) return true;
  const mayChange = (trail.isValue && both(shapes, Boolean)) || trail.untyped;
  if ((isOtherKind && !mayChange && suspectWhole(walk, types, trail)) || compareContents(walk, types, trail))
    return true;
  // The members matter where they are the tree's own, as in what it adds to `Window`.
  if (isOtherKind) return isBuiltIn.before || trail.place.flow === 'in';
  if (!both(isBuiltIn, Boolean) || isEdited(mapBoth(types, symbolOf))) return false;
  if (differ(types, (type, side) => labelOf(checkers[side], type))) suspectWhole(walk, types, trail);
  return true;
}

/**
 * A named type is compared once, and again for type arguments that differ in a way not yet tried.
 * That is what ends the walk through types that unfold without end.
 */
function isWorthVisiting(walk: Walk, types: Types, trail: Trail, isExported: boolean): boolean {
  const generic = mapBoth(types, (type, side) =>
    idOf(walk.checkers[side].getDeclaredTypeOfSymbol(namedSymbolOf(type) as ts.Symbol)),
  );
  const isComputed = objectFlagsOf(types.before) & ts.ObjectFlags.Mapped && types.before.aliasTypeArguments;
  if (isComputed) return isFirstVisit(walk, trail, idOf(types.before), idOf(types.after));
  const isFirst = !isExported && isFirstVisit(walk, trail, generic.before, generic.after);
  const untried = differingArgumentsOf(walk, types, trail).filter((pair) => {
    const named = mapBoth(pair, (type) => namedSymbolOf(type) ?? symbolOf(type));
    const key =
      whole(named) && !differ(named, (symbol) => symbol?.name)
        ? keyOfNode(named.before?.declarations?.[0])
        : idOf(pair.before);
    return isFirstVisit(walk, trail, generic.before, 'with', key);
  });
  return isFirst || untried.length > 0;
}

/** The type arguments in which two instances differ. Those that can be compared on their own, are. */
export function differingArgumentsOf(walk: Walk, types: Types, { place, isUnusual }: Trail): Types[] {
  const lists = mapBoth(types, (type, side) => typeArgumentsOf(walk.checkers[side], type));
  return zip(lists)
    .flatMap((pair) => differencesIn(walk, pair))
    .flatMap((pair) => {
      const symbols = whole(mapBoth(pair, namedSymbolOf));
      const subject = symbols && boundaryAt(walk, symbols);
      if (!subject || differ(pair, (type, side) => labelOf(walk.checkers[side], type))) return [pair];
      // Which way an argument flows is not known here, but to read it is always ordinary.
      if (place.flow === 'out') visitExportedType(walk, subject, 'out', isUnusual);
      return place.flow === 'out' || isHandle(walk.checkers.before, pair.before) ? [] : [pair];
    });
}

/** Compares signatures and members, once it is known what users do with the type. */
export function visitObject(walk: Walk, types: Types, trail: Trail): void {
  const compare = (): void => {
    const here = noteUse(walk, types.before, trail);
    if (here.isUnusual && !trail.isUnusual) return walk.isStrict ? visitObject(walk, types, here) : undefined;
    const { place } = here;
    if (place.flow === 'out') compareCalls(walk, types, { ...here, place });
    else compareCallbacks(walk, types, { ...here, place });
    compareMembers(walk, types, here);
  };
  if (trail.isUnusual && !walk.isStrict) return;
  if (trail.place.flow === 'in' && hasSecrets(walk.checkers.before, types.before)) return;
  const stage = stageOf(walk.checkers.before, types.before, trail);
  const symbols = mapBoth(types, (type) => namedSymbolOf(type) ?? symbolOf(type));
  // The edits of an exported type show where it is compared on its own.
  const isRevisit = trail.steps.length > 0 && walk.exported.has(symbols.before);
  if (stage) later(walk, trail, stage, !isRevisit && isEdited(symbols), compare);
  else compare();
}
