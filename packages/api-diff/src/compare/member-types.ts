// One member that both types have.
import * as ts from 'typescript';
import {
  getTypeAnnotation,
  getMainDeclaration,
  isDeclaredReadonly,
  isInJavaScript,
  isOptional,
  isReadonly,
  getNodeKey,
  getSymbolName,
} from '../program/declarations.ts';
import { getTypeId } from '../program/internals.ts';
import {
  getClassOrInterfaceSymbol,
  isClassInstance,
  isClassObject,
  isStandardLibSymbol,
  getObjectFlags,
  getTypeParameters,
} from '../program/type-queries.ts';
import { ANYTHING } from '../proof/consumer-code-writer.ts';
import { sink, type Source } from '../proof/usage-sites.ts';
import { everySide, sidesDiffer, mapSides, requireBothSides, zipSides } from '../sides.ts';
import type { BeforeAfter } from '../types.ts';
import { doubt, later, suspect, UNRESOLVED } from './report.ts';
import { mentionsIn, type Mention } from './type-references.ts';
import { differingArgumentsOf } from './objects.ts';
import { isPicked } from './unknown-members.ts';
import { isEdited, isUntouched } from './change-detection.ts';
import { takeShortcut } from './skip-unaffected.ts';
import { compareTypes, suspectWhole } from './types.ts';
import { isFirstVisit, type Trail, type Types, type Walk } from './comparison.ts';

type Members = BeforeAfter<ts.Symbol>;

/** Users tell the members of a union apart by these, so their values are part of the API. */
const DISCRIMINANTS = /^(?:kind|type|_tag)$/;

const VALUE_SPELLINGS = new Set([
  ts.SyntaxKind.LiteralType,
  ts.SyntaxKind.TypeLiteral,
  ts.SyntaxKind.TypeOperator,
]);

export function compareMember(
  walk: Walk,
  members: Members,
  owners: Types,
  way: Trail,
  isAnew: boolean,
): void {
  const { checkers } = walk;
  if (way.isUnusual && !walk.isStrict) return;
  // What many types inherit is compared for the first of them.
  const key = mapSides(members, (member) => getNodeKey(getMainDeclaration(member)));
  const isFirst = isFirstVisit(walk, way, key.before, key.after);
  const isSampled =
    way.steps.length === 1 && isEdited(members) && isDeclaredBy(members.before, way.root.symbols.before);
  const isBound =
    isAnew &&
    (!everySide(owners, getClassOrInterfaceSymbol) || dependsOnOwner(checkers.before, members.before));
  if (!isBound && (isUntouched(walk, members) || !(isFirst || isSampled) || takeShortcut(walk, members, way)))
    return;
  // A large class is many jobs, so that its edited members come first.
  if (way.steps.length === 1)
    later(walk, way, 'values', isEdited(members), () => compareTypesOf(walk, members, owners, way));
  else compareTypesOf(walk, members, owners, way);
}

function compareTypesOf(walk: Walk, members: Members, owners: Types, way: Trail): void {
  const { checkers } = walk;
  const types = mapSides(members, (member, side) => checkers[side].getTypeOfSymbol(member));
  const trail = { ...way, ...circumstancesOf(members, types.before, way) };
  if (sidesDiffer(members, (member, side) => isPicked(checkers[side], member)))
    return void doubt(walk, trail, UNRESOLVED);
  const { place } = trail;
  if (place.flow === 'out') {
    const isNowOptional = isOptional(members.after) && !isOptional(members.before) && !trail.untyped;
    if (isNowOptional && suspectWhole(walk, types, trail, () => 'is now optional')) return;
  }
  // In JavaScript, a field may be undefined to the checker only because a method sets it, not the constructor.
  compareTypes(
    walk,
    trail.untyped ? mapSides(types, (type, side) => checkers[side].getNonNullableType(type)) : types,
    trail,
  );
  if (place.flow === 'out') compareWrites(walk, members, owners, { ...trail, place });
}

/** Whether members whose declarations were compared already may still have other types here. */
export function isBoundAnew(walk: Walk, types: Types, trail: Trail): boolean {
  const symbols = requireBothSides(mapSides(types, getClassOrInterfaceSymbol));
  if (!symbols)
    return (
      !everySide(types, isClassObject) &&
      (!!(getObjectFlags(types.before) & ts.ObjectFlags.Mapped) || !everySide(types, isPlain))
    );
  const own = trail.steps.length > 0 || isEdited(symbols) ? [types] : [];
  const bases = mapSides(symbols, (symbol, side) => {
    const checker = walk.checkers[side];
    return checker.getBaseTypes(checker.getDeclaredTypeOfSymbol(symbol) as ts.InterfaceType);
  });
  const isReordered = sidesDiffer(symbols, (symbol, side) =>
    getTypeParameters(walk.checkers[side], symbol)
      .map((each) => each.symbol.name)
      .join(),
  );
  return (
    isReordered ||
    [...own, ...zipSides<ts.Type>(bases)].some((pair) => differingArgumentsOf(walk, pair, trail).length > 0)
  );
}

/** Whether it mentions a type parameter that is not its own, or may do so unseen. */
function dependsOnOwner(checker: ts.TypeChecker, { declarations = [] }: ts.Symbol): boolean {
  const isOuter = (node: ts.Node, { symbol }: Mention): boolean =>
    !!(symbol.flags & ts.SymbolFlags.TypeParameter) &&
    !ts.findAncestor(symbol.declarations?.[0], (each) => each === node);
  return (
    declarations.length === 0 ||
    declarations.some(
      (node) =>
        !getTypeAnnotation(node) || mentionsIn(checker, node).some((mention) => isOuter(node, mention)),
    )
  );
}

function isDeclaredBy(member: ts.Symbol, { declarations = [] }: ts.Symbol): boolean {
  return declarations.some((node) => node === getMainDeclaration(member)?.parent);
}

function isPlain(type: ts.Type): boolean {
  return (
    !!(getObjectFlags(type) & ts.ObjectFlags.Anonymous) &&
    !(getObjectFlags(type) & (ts.ObjectFlags.Instantiated | ts.ObjectFlags.ObjectLiteral))
  );
}

/** What the declarations of a variable or member say about how far its type can be trusted. */
export function circumstancesOf(
  members: Members,
  type: ts.Type,
  trail?: Trail,
): Pick<Trail, 'written' | 'isValue' | 'untyped'> {
  const declarations = mapSides(members, getMainDeclaration);
  const written = mapSides(declarations, getTypeAnnotation);
  const node = declarations.before;
  const isConstant =
    !!node &&
    (ts.isVariableDeclaration(node) ||
      ts.isPropertyDeclaration(node) ||
      ts.isExportAssignment(node) ||
      isInJavaScript(node));
  const isPlainValue = !written.before && (!!trail?.isValue || isConstant);
  // Generated declarations spell the value out: `declare const limits: { readonly size: 10 }`.
  const isSpelledOut = everySide(declarations, (declaration, side) => {
    return (
      (trail?.isValue || isPartOfVariable(declaration)) &&
      written[side] &&
      VALUE_SPELLINGS.has(written[side].kind)
    );
  });
  const isCode =
    type.symbol?.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Method | ts.SymbolFlags.Class);
  return {
    // A member of an inferred object has no annotation, but a generic or mapped one has that of its origin.
    written: node ? written : trail?.written,
    isValue: !DISCRIMINANTS.test(getSymbolName(members.before)) && (isPlainValue || isSpelledOut),
    untyped: isInJavaScript(node) && !written.before && !isCode ? (trail?.untyped ?? 0) + 1 : undefined,
  };
}

function isPartOfVariable(node: ts.Node | undefined): boolean {
  const holder = ts.findAncestor(
    node,
    (outer) => !ts.isPropertySignature(outer) && !ts.isTypeLiteralNode(outer),
  );
  return !!holder && ts.isVariableDeclaration(holder);
}

/** Users also write to what they receive. */
function compareWrites(walk: Walk, members: Members, owners: Types, trail: Trail<Source>): void {
  const { checkers } = walk;
  const isData = members.before.flags & (ts.SymbolFlags.Property | ts.SymbolFlags.SetAccessor);
  if (!isData || isReadonly(members.before) || isStandardLibSymbol(members.before) || trail.isValue) return;
  const place = sink((pen, value) => trail.place.write(pen, (target) => `${target} = ${value};`));
  if (isReadonly(members.after)) {
    // What `as const` or `Object.freeze` makes read-only was a constant already.
    const isMeant = isDeclaredReadonly(members.after) || !!trail.written?.after;
    if (isMeant)
      suspect(
        walk,
        { ...trail, written: undefined },
        {
          what: 'is now readonly',
          code: (pen) => place.write(pen, ANYTHING),
          batch: `readonly ${getTypeId(owners.before)}`,
        },
      );
    return;
  }
  const targets = mapSides(
    members,
    (member) => member.declarations?.find(ts.isSetAccessor)?.parameters[0] ?? getMainDeclaration(member),
  );
  if (!everySide(targets, getTypeAnnotation) || !isEdited(members)) return;
  // What is inside the written value is judged where it is supplied.
  const types = mapSides(targets, (target, side) => checkers[side].getTypeAtLocation(target as ts.Node));
  const isUnusual = trail.isUnusual || !(isClassInstance(owners.before) || isClassObject(owners.before));
  compareTypes(walk, types, { ...trail, place, isUnusual, isShallow: true });
}
