// What can be skipped, because neither it nor anything that it mentions has changed.
import { memoize } from '@commitpact/core';
import * as ts from 'typescript';
import { isInJavaScript, nameOf, qualifiedNameOf } from '../program/declarations.ts';
import { namesIn } from '../program/facts.ts';
import { EVERYTHING, withoutProse } from '../program/outline.ts';
import { isReached } from '../program/impact.ts';
import { isErrorType } from '../program/internals.ts';
import {
  declaredSymbolOf,
  membersOfUnion,
  namedSymbolOf,
  objectFlagsOf,
  originOf,
  partsOfIntersection,
  plainTextOf,
  symbolOf,
  typeArgumentsOf,
} from '../program/kinds.ts';
import { treePathOf } from '../program/parse.ts';
import { both, differ, mapBoth, whole, zip } from '../sides.ts';
import type { Both } from '../types.ts';
import type { Types, Walk } from './comparison.ts';

const DEEPEST = 6;

export const textOfNode = memoize((node: ts.Node): string => {
  if (isInJavaScript(node)) return node.getSourceFile().text.slice(node.pos, node.end);
  const { body, type } = node as Partial<ts.FunctionLikeDeclaration>;
  const text = node.getSourceFile().text.slice(node.getStart(), body && type ? body.pos : node.end);
  return withoutProse(text).replace(/^(?:(?:export|declare)\s+)+/, '');
});

export function isTextEdited(nodes: Both<ts.Node | undefined>): boolean {
  return nodes.before !== nodes.after && differ(nodes, (node) => node && textOfNode(node));
}

/** Whether the declarations themselves read differently. */
export function isEdited(symbols: Both<ts.Symbol | undefined>): boolean {
  const lists = mapBoth(symbols, (symbol) => symbol?.declarations ?? []);
  return differ(lists, ({ length }) => length) || zip<ts.Node>(lists).some(isTextEdited);
}

/** Both are the same declarations, and the change does not reach them. */
export function isUntouched({ impact }: Walk, symbols: Both<ts.Symbol>): boolean {
  const places = mapBoth(symbols, placesOf);
  const isSafe = ({ path, names }: Place): boolean =>
    path === undefined || !names.some((name) => isReached(impact.get(path), name));
  return (
    places.before.key === places.after.key && both(places, ({ all }) => all.length > 0 && all.every(isSafe))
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
    const names = statement ? namesIn(statement) : [];
    return { path: treePathOf(node), names: names.length > 0 ? names : [EVERYTHING] };
  });
  return { all, key: JSON.stringify([qualifiedNameOf(symbol), all]) };
});

/** What tells the members of a union apart, the same for any checker. It says nothing of what is inside a named type. */
export function labelOf(checker: ts.TypeChecker, type: ts.Type, depth = 0): string {
  const inner = (types: readonly ts.Type[]): string[] =>
    depth < 2 ? types.map((each) => labelOf(checker, each, depth + 1)) : [];
  const plain = plainTextOf(checker, type);
  if (plain !== undefined) return plain;
  if (type.flags & (ts.TypeFlags.TemplateLiteral | ts.TypeFlags.StringMapping))
    return checker.typeToString(type);
  const symbol = namedSymbolOf(type);
  const own = symbolOf(type);
  if (own && type.flags & ts.TypeFlags.EnumLike) return `${labelOfEnum(own)}.${nameOf(own)}`;
  if (own && type.flags & ts.TypeFlags.UniqueESSymbol) return `typeof ${nameOf(own)}`;
  if (symbol || checker.isTupleType(type))
    return `${originOf(type) ?? (symbol ? qualifiedNameOf(symbol) : '')}<${inner(typeArgumentsOf(checker, type)).join()}>`;
  if (type.flags & ts.TypeFlags.Union) return inner(membersOfUnion(type)).sort().join('|');
  return type.flags & ts.TypeFlags.Intersection ? inner(partsOfIntersection(type)).join('&') : '{}';
}

function labelOfEnum({ valueDeclaration }: ts.Symbol): string | undefined {
  return ts.findAncestor(valueDeclaration, ts.isEnumDeclaration)?.name.text;
}

/** The innermost parts in which two types may differ. None if they are the same. It resolves no member. */
export function differencesIn(walk: Walk, types: Types, depth = 0): Types[] {
  const { checkers } = walk;
  const plain = mapBoth(types, (type, side) => plainTextOf(checkers[side], type));
  if (plain.before ?? plain.after)
    return plain.before === plain.after && !differ(types, isErrorType) ? [] : [types];
  if (depth > DEEPEST || differ(types, ({ flags }) => flags)) return [types];
  const within = (partsOf: (type: ts.Type, checker: ts.TypeChecker) => readonly ts.Type[]): Types[] => {
    const parts = mapBoth(types, (type, side) => partsOf(type, checkers[side]));
    return differ(parts, ({ length }) => length)
      ? [types]
      : zip(parts).flatMap((pair) => differencesIn(walk, pair, depth + 1));
  };

  const aliases = whole(mapBoth(types, ({ aliasSymbol }) => aliasSymbol));
  if (aliases && isUntouched(walk, aliases))
    return within(({ aliasTypeArguments = [] }) => aliasTypeArguments);
  if (types.before.flags & ts.TypeFlags.Union)
    return within((type, checker) => sortedByLabel(checker, membersOfUnion(type)));
  if (types.before.flags & ts.TypeFlags.Intersection) return within(partsOfIntersection);
  const isByLabel = !(types.before.flags & ts.TypeFlags.Object);
  if (isByLabel) return differ(types, (type, side) => labelOf(checkers[side], type)) ? [types] : [];
  const shapes = mapBoth(types, (type, side) => tupleShapeOf(checkers[side], type));
  const declared = whole(mapBoth(types, declaredSymbolOf));
  const isSameGeneric = shapes.before
    ? shapes.before === shapes.after
    : declared && isUntouched(walk, declared);
  if (isSameGeneric) return within((type, checker) => typeArgumentsOf(checker, type));
  const literals = whole(
    mapBoth(types, (type) => (isInstantiated(type) || declaredSymbolOf(type) ? undefined : symbolOf(type))),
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
    !!(objectFlagsOf(type) & ts.ObjectFlags.Instantiated) ||
    !!symbolOf(type)?.declarations?.some(ts.isObjectLiteralExpression)
  );
}
