// Questions about a single type.
import * as ts from 'typescript';
import { mappedKeysOf } from '../program/internals.ts';
import { LIB_ROOT } from '../program/libs.ts';
import { STUB_ROOT, withoutStubMarks } from '../program/stubs.ts';

export function membersOfUnion(type: ts.Type): readonly ts.Type[] {
  return type.flags & ts.TypeFlags.Union ? (type as ts.UnionType).types : [type];
}

export function partsOfIntersection(type: ts.Type): readonly ts.Type[] {
  return type.flags & ts.TypeFlags.Intersection ? (type as ts.IntersectionType).types : [type];
}

function objectFlagsOf(type: ts.Type): ts.ObjectFlags {
  return type.flags & ts.TypeFlags.Object ? (type as ts.ObjectType).objectFlags : ts.ObjectFlags.None;
}

/** Many types have no symbol, whatever the compiler's declarations say. */
export function symbolOf(type: ts.Type): ts.Symbol | undefined {
  return type.symbol;
}

function isDeclaredUnder(root: string, symbol: ts.Symbol | undefined): boolean {
  return symbol?.declarations?.[0]?.getSourceFile().fileName.startsWith(root) ?? false;
}

export function isStandIn(symbol: ts.Symbol | undefined): boolean {
  return isDeclaredUnder(STUB_ROOT, symbol);
}

export function isStandard(symbol: ts.Symbol | undefined): boolean {
  return isDeclaredUnder(LIB_ROOT, symbol);
}

/** A type from outside the tree, of which only the name is known. */
export function isOpaque(type: ts.Type): boolean {
  return isStandIn(declaredSymbolOf(type));
}

/** A class or an interface, or an instantiation of one. */
export function declaredSymbolOf(type: ts.Type): ts.Symbol | undefined {
  const isDeclared = objectFlagsOf(type) & (ts.ObjectFlags.ClassOrInterface | ts.ObjectFlags.Reference);
  return isDeclared ? symbolOf(type) : undefined;
}

/** The class, interface, or alias of a plain object or function type, that a type is an instance of. */
export function namedSymbolOf(type: ts.Type): ts.Symbol | undefined {
  const alias = type.aliasSymbol?.declarations?.[0];
  const isPlain = alias && objectFlagsOf(type) & ts.ObjectFlags.Anonymous && isWrittenOut(alias);
  return declaredSymbolOf(type) ?? (isPlain ? type.aliasSymbol : undefined);
}

function isWrittenOut(alias: ts.Declaration): boolean {
  return (
    !ts.isTypeAliasDeclaration(alias) || ts.isTypeLiteralNode(alias.type) || ts.isFunctionTypeNode(alias.type)
  );
}

export function isClassInstance(type: ts.Type): boolean {
  return !!((declaredSymbolOf(type)?.flags ?? 0) & ts.SymbolFlags.Class);
}

/** `typeof SomeClass`. */
export function isClassObject(type: ts.Type): boolean {
  return !isClassInstance(type) && !!((symbolOf(type)?.flags ?? 0) & ts.SymbolFlags.Class);
}

export function typeArgumentsOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  if (!(objectFlagsOf(type) & ts.ObjectFlags.Reference)) return type.aliasTypeArguments ?? [];
  const { outerTypeParameters = [], typeParameters = [] } = (type as ts.TypeReference).target;
  return checker
    .getTypeArguments(type as ts.TypeReference)
    .slice(outerTypeParameters.length, typeParameters.length);
}

/** A computation on types that cannot be carried out until its type parameters are known. */
export function isDeferred(checker: ts.TypeChecker, type: ts.Type): boolean {
  const { Conditional, IndexedAccess, Index, StringMapping, TemplateLiteral, TypeParameter } = ts.TypeFlags;
  const isOpen = (inner: ts.Type): boolean => !!(inner.flags & TypeParameter) || isDeferred(checker, inner);
  if (type.flags & (Conditional | IndexedAccess | Index | StringMapping)) return true;
  if (type.flags & TemplateLiteral)
    return (type as ts.TemplateLiteralType).types
      .flatMap(partsOfIntersection)
      .some((inner) => isOpen(inner) || isOpaque(inner));
  if (!(objectFlagsOf(type) & ts.ObjectFlags.Mapped)) return false;
  checker.getPropertiesOfType(type);
  const keys = mappedKeysOf(type);
  return !!keys && membersOfUnion(keys).flatMap(partsOfIntersection).some(isOpen);
}

/** An object type, or an intersection of them, whose members can be listed. */
export function isStructured(checker: ts.TypeChecker, type: ts.Type): boolean {
  return partsOfIntersection(type).every(
    (part) => part.flags & ts.TypeFlags.Object && !isDeferred(checker, part),
  );
}

export function textOf(checker: ts.TypeChecker, type: ts.Type, flags = ts.TypeFormatFlags.None): string {
  return withoutStubMarks(
    checker.typeToString(type, undefined, flags | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope),
  );
}
