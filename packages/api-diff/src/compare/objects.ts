import * as ts from 'typescript';
import { isInJavaScript, getNodeKey, getQualifiedName } from '../program/declarations.ts';
import { getTypeId } from '../program/internals.ts';
import {
  getClassOrInterfaceSymbol,
  isClassInstance,
  isStandardLibSymbol,
  getNamedSymbol,
  getObjectFlags,
  getStubOrigin,
  getTypeSymbol,
  getTypeArguments,
} from '../program/type-queries.ts';
import { everySide, sidesDiffer, someSide, mapSides, requireBothSides, zipSides } from '../sides.ts';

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
  if (someSide(types, getStubOrigin)) {
    if (sidesDiffer(types, (type, side) => labelOf(checkers[side], type))) doubt(walk, trail, UNRESOLVED);
    return;
  }
  if (isSettledAsBuiltIn(walk, types, trail)) return;

  const symbols = requireBothSides(mapSides(types, getNamedSymbol));
  const subject = symbols && exportedTypeOf(walk, symbols);
  if (subject) visitExportedType(walk, subject, trail.place.flow, trail.isUnusual);
  if (symbols && (subject ?? !sidesDiffer(symbols, getQualifiedName))) {
    if (isWorthVisiting(walk, types, trail, !!subject)) visitObject(walk, types, trail);
    return;
  }
  // Whoever has a value of the old type can still pass it. Only options are written in place.
  const isReplaced =
    everySide(types, (type) => walk.exported.has(getNamedSymbol(type))) || isClassInstance(types.before);
  if (isReplaced && suspectWhole(walk, types, trail)) return;
  if (!isFirstVisit(walk, trail, getTypeId(types.before), getTypeId(types.after))) return;
  const isPassedOn =
    trail.place.flow === 'in' && isReplaced && !isOptions(getNamedSymbol(types.before)?.declarations?.[0]);
  visitObject(walk, types, { ...trail, isUnusual: trail.isUnusual || isPassedOn });
}

/** A tuple or a standard type is judged as a whole, and by what it holds. */
function isSettledAsBuiltIn(walk: Walk, types: Types, trail: Trail): boolean {
  const { checkers } = walk;
  const shapes = mapSides(types, (type, side) => tupleShapeOf(checkers[side], type));
  const isBuiltIn = mapSides(
    types,
    (type, side) => !!shapes[side] || isStandardLibSymbol(getClassOrInterfaceSymbol(type)),
  );
  if (!someSide(isBuiltIn, Boolean)) return false;
  const site = trail.site.before ?? trail.site.after;
  if (
    !isFirstVisit(
      walk,
      trail,
      getTypeId(types.before),
      getTypeId(types.after),
      getNodeKey(site && nodeOf(site)),
    )
  )
    return true;
  const isOtherKind = sidesDiffer(
    types,
    (type, side) => shapes[side] ?? getClassOrInterfaceSymbol(type)?.name,
  );
  // JSDoc often names a class without importing it, which the checker takes for the global of that name.
  if (!isOtherKind && someSide(types, (type) => isInJavaScript(getTypeSymbol(type)?.valueDeclaration)))
    return true;
  const mayChange = (trail.isValue && everySide(shapes, Boolean)) || trail.untyped;
  if ((isOtherKind && !mayChange && suspectWhole(walk, types, trail)) || compareContents(walk, types, trail))
    return true;
  // The members matter where they are the tree's own, as in what it adds to `Window`.
  if (isOtherKind) return isBuiltIn.before || trail.place.flow === 'in';
  if (!everySide(isBuiltIn, Boolean) || isEdited(mapSides(types, getTypeSymbol))) return false;
  if (sidesDiffer(types, (type, side) => labelOf(checkers[side], type))) suspectWhole(walk, types, trail);
  return true;
}

/**
 * A named type is compared once, and again for type arguments that differ in a way not yet tried.
 * That is what ends the walk through types that unfold without end.
 */
function isWorthVisiting(walk: Walk, types: Types, trail: Trail, isExported: boolean): boolean {
  const generic = mapSides(types, (type, side) =>
    getTypeId(walk.checkers[side].getDeclaredTypeOfSymbol(getNamedSymbol(type) as ts.Symbol)),
  );
  const isComputed = getObjectFlags(types.before) & ts.ObjectFlags.Mapped && types.before.aliasTypeArguments;
  if (isComputed) return isFirstVisit(walk, trail, getTypeId(types.before), getTypeId(types.after));
  const isFirst = !isExported && isFirstVisit(walk, trail, generic.before, generic.after);
  const untried = differingArgumentsOf(walk, types, trail).filter((pair) => {
    const named = mapSides(pair, (type) => getNamedSymbol(type) ?? getTypeSymbol(type));
    const key =
      requireBothSides(named) && !sidesDiffer(named, (symbol) => symbol?.name)
        ? getNodeKey(named.before?.declarations?.[0])
        : getTypeId(pair.before);
    return isFirstVisit(walk, trail, generic.before, 'with', key);
  });
  return isFirst || untried.length > 0;
}

/** The type arguments in which two instances differ. Those that can be compared on their own, are. */
export function differingArgumentsOf(walk: Walk, types: Types, { place, isUnusual }: Trail): Types[] {
  const lists = mapSides(types, (type, side) => getTypeArguments(walk.checkers[side], type));
  return zipSides(lists)
    .flatMap((pair) => differencesIn(walk, pair))
    .flatMap((pair) => {
      const symbols = requireBothSides(mapSides(pair, getNamedSymbol));
      const subject = symbols && boundaryAt(walk, symbols);
      if (!subject || sidesDiffer(pair, (type, side) => labelOf(walk.checkers[side], type))) return [pair];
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
  const symbols = mapSides(types, (type) => getNamedSymbol(type) ?? getTypeSymbol(type));
  // The edits of an exported type show where it is compared on its own.
  const isRevisit = trail.steps.length > 0 && walk.exported.has(symbols.before);
  if (stage) later(walk, trail, stage, !isRevisit && isEdited(symbols), compare);
  else compare();
}
