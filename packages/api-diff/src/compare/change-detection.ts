// What can be skipped, because neither it nor anything that it mentions has changed.
import { memoize } from '@commitpact/core';
import * as ts from 'typescript';
import { isInJavaScript, getSymbolName, getQualifiedName } from '../program/declarations.ts';
import { getDeclaredNames } from '../program/file-facts.ts';
import { ALL_NAMES, stripComments } from '../program/outline.ts';
import { isNameAffected } from '../program/impact.ts';
import { isErrorType } from '../program/internals.ts';
import {
  getClassOrInterfaceSymbol,
  getUnionMembers,
  getNamedSymbol,
  getObjectFlags,
  getStubOrigin,
  getIntersectionMembers,
  printPrimitiveType,
  getTypeSymbol,
  getTypeArguments,
} from '../program/type-queries.ts';
import { getRepoPath } from '../program/parse.ts';
import { everySide, sidesDiffer, mapSides, requireBothSides, zipSides } from '../sides.ts';
import type { BeforeAfter } from '../types.ts';
import type { Types, Walk } from './comparison.ts';

const DEEPEST = 6;

export const textOfNode = memoize((node: ts.Node): string => {
  if (isInJavaScript(node)) return node.getSourceFile().text.slice(node.pos, node.end);
  const { body, type } = node as Partial<ts.FunctionLikeDeclaration>;
  const text = node.getSourceFile().text.slice(node.getStart(), body && type ? body.pos : node.end);
  return stripComments(text).replace(/^(?:(?:export|declare)\s+)+/, '');
});

export function isTextEdited(nodes: BeforeAfter<ts.Node | undefined>): boolean {
  return nodes.before !== nodes.after && sidesDiffer(nodes, (node) => node && textOfNode(node));
}

/** Whether the declarations themselves read differently. */
export function isEdited(symbols: BeforeAfter<ts.Symbol | undefined>): boolean {
  const lists = mapSides(symbols, (symbol) => symbol?.declarations ?? []);
  return sidesDiffer(lists, ({ length }) => length) || zipSides<ts.Node>(lists).some(isTextEdited);
}

/** Both are the same declarations, and the change does not reach them. */
export function isUntouched({ impact }: Walk, symbols: BeforeAfter<ts.Symbol>): boolean {
  const places = mapSides(symbols, placesOf);
  const isSafe = ({ path, names }: Place): boolean =>
    path === undefined || !names.some((name) => isNameAffected(impact.get(path), name));
  return (
    places.before.key === places.after.key &&
    everySide(places, ({ all }) => all.length > 0 && all.every(isSafe))
  );
}

/** The top-level statement that a declaration is in. */
interface Place {
  path: string | undefined;
  names: string[];
}

const placesOf = memoize((symbol: ts.Symbol): { all: Place[]; key: string } => {
  const all = (symbol.declarations ?? []).map((node): Place => {
    const statement = ts.findAncestor(node, ({ parent }) => !!parent && ts.isSourceFile(parent));
    const names = statement ? getDeclaredNames(statement) : [];
    return { path: getRepoPath(node), names: names.length > 0 ? names : [ALL_NAMES] };
  });
  return { all, key: JSON.stringify([getQualifiedName(symbol), all]) };
});

/** What tells the members of a union apart, the same for any checker. It says nothing of what is inside a named type. */
export function labelOf(checker: ts.TypeChecker, type: ts.Type, depth = 0): string {
  const inner = (types: readonly ts.Type[]): string[] =>
    depth < 2 ? types.map((each) => labelOf(checker, each, depth + 1)) : [];
  const plain = printPrimitiveType(checker, type);
  if (plain !== undefined) return plain;
  if (type.flags & (ts.TypeFlags.TemplateLiteral | ts.TypeFlags.StringMapping))
    return checker.typeToString(type);
  const symbol = getNamedSymbol(type);
  const own = getTypeSymbol(type);
  if (own && type.flags & ts.TypeFlags.EnumLike) return `${labelOfEnum(own)}.${getSymbolName(own)}`;
  if (own && type.flags & ts.TypeFlags.UniqueESSymbol) return `typeof ${getSymbolName(own)}`;
  if (symbol || checker.isTupleType(type))
    return `${getStubOrigin(type) ?? (symbol ? getQualifiedName(symbol) : '')}<${inner(getTypeArguments(checker, type)).join()}>`;
  if (type.flags & ts.TypeFlags.Union) return inner(getUnionMembers(type)).sort().join('|');
  return type.flags & ts.TypeFlags.Intersection ? inner(getIntersectionMembers(type)).join('&') : '{}';
}

function labelOfEnum({ valueDeclaration }: ts.Symbol): string | undefined {
  return ts.findAncestor(valueDeclaration, ts.isEnumDeclaration)?.name.text;
}

/** The innermost parts in which two types may differ. None if they are the same. It resolves no member. */
export function differencesIn(walk: Walk, types: Types, depth = 0): Types[] {
  const { checkers } = walk;
  const plain = mapSides(types, (type, side) => printPrimitiveType(checkers[side], type));
  if (plain.before ?? plain.after)
    return plain.before === plain.after && !sidesDiffer(types, isErrorType) ? [] : [types];
  if (depth > DEEPEST || sidesDiffer(types, ({ flags }) => flags)) return [types];
  const within = (partsOf: (type: ts.Type, checker: ts.TypeChecker) => readonly ts.Type[]): Types[] => {
    const parts = mapSides(types, (type, side) => partsOf(type, checkers[side]));
    return sidesDiffer(parts, ({ length }) => length)
      ? [types]
      : zipSides(parts).flatMap((pair) => differencesIn(walk, pair, depth + 1));
  };

  const aliases = requireBothSides(mapSides(types, ({ aliasSymbol }) => aliasSymbol));
  if (aliases && isUntouched(walk, aliases))
    return within(({ aliasTypeArguments = [] }) => aliasTypeArguments);
  if (types.before.flags & ts.TypeFlags.Union)
    return within((type, checker) => sortedByLabel(checker, getUnionMembers(type)));
  if (types.before.flags & ts.TypeFlags.Intersection) return within(getIntersectionMembers);
  const isByLabel = !(types.before.flags & ts.TypeFlags.Object);
  if (isByLabel) return sidesDiffer(types, (type, side) => labelOf(checkers[side], type)) ? [types] : [];
  const shapes = mapSides(types, (type, side) => tupleShapeOf(checkers[side], type));
  const declared = requireBothSides(mapSides(types, getClassOrInterfaceSymbol));
  const isSameGeneric = shapes.before
    ? shapes.before === shapes.after
    : declared && isUntouched(walk, declared);
  if (isSameGeneric) return within((type, checker) => getTypeArguments(checker, type));
  const literals = requireBothSides(
    mapSides(types, (type) =>
      isInstantiated(type) || getClassOrInterfaceSymbol(type) ? undefined : getTypeSymbol(type),
    ),
  );
  return literals && isUntouched(walk, literals) && !isEdited(literals) ? [] : [types];
}

export function tupleShapeOf(checker: ts.TypeChecker, type: ts.Type): string | undefined {
  const { target } = type as ts.TupleTypeReference;
  return checker.isTupleType(type) ? `${target.readonly} ${target.elementFlags.join()}` : undefined;
}

/** Each checker has an order of its own. */
function sortedByLabel(checker: ts.TypeChecker, types: readonly ts.Type[]): ts.Type[] {
  const labelled = types.map((type) => ({ type, label: labelOf(checker, type) }));
  return labelled
    .sort((a, b) => (a.label < b.label ? -1 : Number(a.label > b.label)))
    .map(({ type }) => type);
}

function isInstantiated(type: ts.Type): boolean {
  return (
    !!(getObjectFlags(type) & ts.ObjectFlags.Instantiated) ||
    !!getTypeSymbol(type)?.declarations?.some(ts.isObjectLiteralExpression)
  );
}
