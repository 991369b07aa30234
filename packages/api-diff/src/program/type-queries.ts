// Helpers that inspect or print a single TypeScript type.
import * as ts from 'typescript';
import { getSymbolName } from './declarations.ts';
import { getIntrinsicName } from './internals.ts';
import { LIB_ROOT } from './libs.ts';
import { OPAQUE_MARKER, STUB_ROOT, removeStubMarkers } from './stubs.ts';

/** A type that is not a union is returned as the only member. */
export function getUnionMembers(type: ts.Type): readonly ts.Type[] {
  return type.flags & ts.TypeFlags.Union ? (type as ts.UnionType).types : [type];
}

/** A type that is not an intersection is returned as the only member. */
export function getIntersectionMembers(type: ts.Type): readonly ts.Type[] {
  return type.flags & ts.TypeFlags.Intersection ? (type as ts.IntersectionType).types : [type];
}

export function getObjectFlags(type: ts.Type): ts.ObjectFlags {
  return type.flags & ts.TypeFlags.Object ? (type as ts.ObjectType).objectFlags : ts.ObjectFlags.None;
}

/** TypeScript declares `type.symbol` as always present, but many types have no symbol. */
export function getTypeSymbol(type: ts.Type): ts.Symbol | undefined {
  return type.symbol;
}

function isDeclaredUnder(root: string, symbol: ts.Symbol | undefined): boolean {
  return symbol?.declarations?.[0]?.getSourceFile().fileName.startsWith(root) ?? false;
}

/** A stub is a generated placeholder for something that is not in the tree, such as a type of a dependency. */
export function isStubSymbol(symbol: ts.Symbol | undefined): boolean {
  return isDeclaredUnder(STUB_ROOT, symbol);
}

export function isStandardLibSymbol(symbol: ts.Symbol | undefined): boolean {
  return isDeclaredUnder(LIB_ROOT, symbol);
}

/** For a stub, returns the module and name of the real type, such as `stream.Readable`. */
export function getStubOrigin(type: ts.Type): string | undefined {
  const symbol = getClassOrInterfaceSymbol(type);
  const members = isStubSymbol(symbol) ? [...(symbol?.members?.values() ?? [])].map(getSymbolName) : [];
  return members.find((name) => name.startsWith(OPAQUE_MARKER))?.slice(OPAQUE_MARKER.length);
}

/** Also works for a class or an interface with type arguments: `Map<string, number>` gives the symbol `Map`. */
export function getClassOrInterfaceSymbol(type: ts.Type): ts.Symbol | undefined {
  const isClassOrInterface =
    getObjectFlags(type) & (ts.ObjectFlags.ClassOrInterface | ts.ObjectFlags.Reference);
  return isClassOrInterface ? getTypeSymbol(type) : undefined;
}

/** Returns the symbol of the class, interface or type alias that gives the type its name. */
export function getNamedSymbol(type: ts.Type): ts.Symbol | undefined {
  return getClassOrInterfaceSymbol(type) ?? type.aliasSymbol;
}

export function isClassInstance(type: ts.Type): boolean {
  return !!((getClassOrInterfaceSymbol(type)?.flags ?? 0) & ts.SymbolFlags.Class);
}

/** True for `typeof SomeClass`, which is the type of the constructor and the static members. */
export function isClassObject(type: ts.Type): boolean {
  return !isClassInstance(type) && !!((getTypeSymbol(type)?.flags ?? 0) & ts.SymbolFlags.Class);
}

export function getTypeArguments(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  if (!(getObjectFlags(type) & ts.ObjectFlags.Reference)) return type.aliasTypeArguments ?? [];
  const { outerTypeParameters = [], typeParameters = [] } = (type as ts.TypeReference).target;
  return checker
    .getTypeArguments(type as ts.TypeReference)
    .slice(outerTypeParameters.length, typeParameters.length);
}

/** True for an object type and for an intersection of object types. The members of such a type can be listed. */
export function isStructured(type: ts.Type): boolean {
  return getIntersectionMembers(type).every(({ flags }) => flags & ts.TypeFlags.Object);
}

export function getCallSignatures(checker: ts.TypeChecker, type: ts.Type): readonly ts.Signature[] {
  return checker.getSignaturesOfType(type, ts.SignatureKind.Call);
}

/** Prints a primitive or literal type, and returns undefined for other types. Every checker gives the same text. */
export function printPrimitiveType(checker: ts.TypeChecker, type: ts.Type): string | undefined {
  if (type.flags & ts.TypeFlags.EnumLike) return undefined;
  if (type.flags & ts.TypeFlags.Any) return 'any';
  const { value } = type as Partial<ts.LiteralType>;
  if (value === undefined) return getIntrinsicName(type);
  return typeof value === 'object' ? checker.typeToString(type) : JSON.stringify(value);
}

export function printType(checker: ts.TypeChecker, type: ts.Type, flags = ts.TypeFormatFlags.None): string {
  return removeStubMarkers(
    checker.typeToString(type, undefined, flags | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope),
  );
}

export const NULLISH = ts.TypeFlags.Null | ts.TypeFlags.Undefined;

/** Returns the type parameters of a class, an interface or a type alias. */
export function getTypeParameters(checker: ts.TypeChecker, { declarations = [] }: ts.Symbol): ts.Type[] {
  const lists = declarations
    .filter((node) => !ts.isFunctionDeclaration(node) && !ts.isVariableDeclaration(node))
    .map((node) => ts.getEffectiveTypeParameterDeclarations(node as ts.DeclarationWithTypeParameters));
  return (lists.find((list) => list.length > 0) ?? []).map((node) => checker.getTypeAtLocation(node));
}
