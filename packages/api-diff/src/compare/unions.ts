// Any type is taken for a union, if only of one member.
import * as ts from 'typescript';
import {
  isStructured,
  getUnionMembers,
  NULLISH,
  getStubOrigin,
  getIntersectionMembers,
  printPrimitiveType,
  getTypeSymbol,
  printType,
} from '../program/type-queries.ts';
import { source as sourceOf, type Place } from '../proof/usage-sites.ts';
import { sidesDiffer, mapSides } from '../sides.ts';
import { doubt, suspect, UNRESOLVED } from './report.ts';
import { distinctionOf, pairMembers } from './match-union-members.ts';
import { compareObjects } from './objects.ts';
import { hasUnknownMembers } from './unknown-members.ts';
import { changeOf, suspectWhole } from './types.ts';
import { directed, type Trail, type Types, type Walk } from './comparison.ts';

const MOST_LISTED = 5;
/** The one type from outside that is too common not to know: it is an object. */
const BUFFER = 'global.Buffer';

export function compareUnions(walk: Walk, types: Types, trail: Trail): void {
  const members = mapSides(types, getUnionMembers);
  const { pairs, strays } = pairMembers(walk, members, trail.place.flow);
  const rejected = strays.filter((stray) => !isProse(stray, trail));
  if (rejected.length > 0 && judgeStrays(walk, types, rejected, trail)) return;
  for (const pair of trail.isShallow ? [] : pairs)
    if (isStructured(pair.before))
      compareObjects(walk, pair, { ...trail, place: narrowed(walk, trail.place, types, pair) });
}

/** Members of the source that have no counterpart in the target. */
function judgeStrays(walk: Walk, types: Types, strays: readonly ts.Type[], trail: Trail): boolean {
  const { place } = trail;
  const { source, target } = directed(types, place.flow);
  const checkers = directed(walk.checkers, place.flow);
  const targets = getUnionMembers(target);
  const isNowAsync = sidesDiffer(types, (type) => getTypeSymbol(type)?.name === 'Promise');
  if (trail.untyped && !isNowAsync)
    return doubt(walk, trail, 'changed, but its type is only inferred from data');
  // A type from outside the tree may be, or extend, anything.
  const foreign = targets.filter((each) => isForeign(checkers.target, each));
  const isAllPlain = targets.every((each) => printPrimitiveType(checkers.target, each));
  const isClear = (stray: ts.Type): boolean =>
    isForeign(checkers.source, stray)
      ? getStubOrigin(stray) === BUFFER && isAllPlain
      : foreign.every((each) => getStubOrigin(each) === BUFFER && !isStructured(stray));
  const clear = strays.filter(isClear);
  if (clear.length < strays.length) doubt(walk, trail, UNRESOLVED);
  if (clear.length === 0 || (place.flow === 'out' && clear.length < strays.length)) return false;

  const what = (listed: readonly ts.Type[]) => (): string =>
    listed.length === getUnionMembers(source).length
      ? changeOf(walk, types)
      : `${place.flow === 'out' ? 'may now be' : 'no longer accepts'} ${listOf(checkers.source, listed)}`;
  if (place.flow === 'out') return suspectWhole(walk, types, trail, what(clear));
  return clear.slice(0, MOST_LISTED * 2).some((stray, index) =>
    suspect(walk, trail, {
      what: what(clear.slice(index)),
      code: (pen) => place.write(pen, pen.value(stray)),
    }),
  );
}

/** `Partial<Foreign>` may be a primitive, for all we know. An interface that extends `Foreign` is not. */
function isForeign(checker: ts.TypeChecker, type: ts.Type): boolean {
  if (getIntersectionMembers(type).every(getStubOrigin)) return true;
  return (
    !!type.aliasSymbol && hasUnknownMembers(checker, type) && checker.getPropertiesOfType(type).length <= 1
  );
}

/** A message that a function returns, or a comparator's -1, becomes a literal type, though nobody meant it as one. */
function isProse(member: ts.Type, { place, written }: Trail): boolean {
  if (place.flow === 'in' || written?.before || member.flags & ts.TypeFlags.EnumLike) return false;
  const { value } = member as Partial<ts.LiteralType>;
  return !!written && typeof value === 'string' && value.includes(' ');
}

/** The place of one member of a union that users receive. */
function narrowed(walk: Walk, place: Place, types: Types, member: Types): Place {
  const others = getUnionMembers(types.before).filter((each) => each !== member.before);
  if (place.flow === 'in' || others.length === 0) return place;
  if (others.every(({ flags }) => flags & NULLISH))
    return sourceOf((pen, use) => place.write(pen, (value) => use(`${value}!`)));
  return sourceOf((pen, use) => {
    const shape = distinctionOf(walk, pen, member, others);
    return place.write(
      pen,
      (value) => `{ const one = ${value}; { ${use(`(one as Extract<typeof one, ${shape}>)`)} } }`,
    );
  });
}

function listOf(checker: ts.TypeChecker, members: readonly ts.Type[]): string {
  const texts = members.slice(0, MOST_LISTED).map((member) => printType(checker, member));
  return [...texts, ...(members.length > MOST_LISTED ? ['...'] : [])]
    .join(' | ')
    .replace('false | true', 'boolean');
}
