// Which members two object types have.
import * as ts from 'typescript';
import {
  getMainDeclaration,
  isAbstract,
  isInJavaScript,
  isInternal,
  isOptional,
  getSymbolName,
  getVisibilityRank,
  VISIBILITIES,
} from '../program/declarations.ts';
import { getTypeId } from '../program/internals.ts';
import {
  getCallSignatures,
  isStandardLibSymbol,
  getUnionMembers,
  getTypeSymbol,
} from '../program/type-queries.ts';
import { getRepoPath } from '../program/parse.ts';
import { OPAQUE_MARKER } from '../program/stubs.ts';
import { accessOf, ANYTHING, keyOf, type Pen } from '../proof/consumer-code-writer.ts';
import { placeOfPart, type Part } from '../proof/usage-sites.ts';
import { someSide, mapSides, requireBothSides } from '../sides.ts';
import type { BeforeAfter } from '../types.ts';
import { addition, doubt, suspect, UNRESOLVED } from './report.ts';
import { compareMember, isBoundAnew } from './member-types.ts';
import { hasUnknownMembers, isPicked, unknownBasesOf } from './unknown-members.ts';
import { isUnusualMember } from './typical-usage.ts';
import { compareTypes } from './types.ts';
import { stepTo, type Trail, type Types, type Walk } from './comparison.ts';

/** `secrecy` is that of the members in question: 1 for those that only a subclass has. */
export function compareMembers(walk: Walk, types: Types, trail: Trail, secrecy = 0): void {
  const members = membersOf(walk, types);
  if (compareNewMembers(walk, types, members, trail, secrecy)) return;
  compareLostMembers(walk, types, trail, secrecy);
  const isAnew = isBoundAnew(walk, types, trail);
  for (const [name, before] of members.before) {
    const after = members.after.get(name);
    if (
      after &&
      isPublic(before, secrecy) &&
      getVisibilityRank(getMainDeclaration(after)) <= secrecy &&
      !isInternal(after)
    )
      compareMember(walk, { before, after }, types, toMember(walk, types, { before, after }, trail), isAnew);
  }
  if (secrecy > 0) return;
  compareIndexes(walk, types, trail);
  const bases = mapSides(types, (type, side) => unknownBasesOf(walk.checkers[side], type));
  if (trail.place.flow === 'out' && bases.after.length < bases.before.length)
    doubt(
      walk,
      trail,
      `no longer extends ${bases.before.join(', ')}, whose members are not in the repository`,
    );
}

/** Needs the type of no member that is kept, so it costs little. */
export function compareLostMembers(walk: Walk, types: Types, trail: Trail, secrecy = 0): void {
  const { checkers } = walk;
  const members = membersOf(walk, types);
  for (const [name, before] of members.before) {
    const after = members.after.get(name);
    const hidden = after && getVisibilityRank(getMainDeclaration(after));
    if ((hidden !== undefined && hidden <= secrecy) || !isPublic(before, secrecy)) continue;
    const type = checkers.before.getTypeOfSymbol(before);
    if (getUnionMembers(type).every(({ flags }) => flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Never)))
      continue;
    const here = toMember(walk, types, { before, after }, trail);
    const { place } = here;
    if (!after && hasUnknownMembers(checkers.after, types.after, before)) doubt(walk, here, UNRESOLVED);
    else if ((trail.untyped ?? 0) > 1 && getCallSignatures(checkers.before, type).length === 0)
      doubt(walk, trail, 'changed, but its type is only inferred from data');
    else
      suspect(
        walk,
        { ...here, place: trail.place, written: undefined },
        {
          what: hidden ? `is now ${VISIBILITIES[hidden]}` : 'was removed',
          code: (pen) =>
            place.flow === 'out'
              ? place.write(pen, (value) => `${value};`)
              : place.write(pen, pen.filler(type)),
          batch: hidden ? undefined : `${getTypeId(types.before)}`,
          among: members.after.size,
        },
      );
  }
}

/** Says whether users who supply the type must now write more, after which nothing else can be tried with it. */
function compareNewMembers(
  walk: Walk,
  types: Types,
  members: BeforeAfter<Map<string, ts.Symbol>>,
  trail: Trail,
  secrecy: number,
): boolean {
  const { checkers } = walk;
  const { place } = trail;
  let isBroken = false;
  for (const [name, after] of members.after) {
    const before = members.before.get(name);
    const isDemanded = place.flow === 'in' && !isOptional(after) && (!before || isOptional(before));
    if ((before && !isDemanded) || getVisibilityRank(getMainDeclaration(after)) !== secrecy) continue;
    const here = { ...toMember(walk, types, { before, after }, trail), place, written: undefined };
    if (isDemanded) {
      const isInDoubt =
        (!before && hasUnknownMembers(checkers.before, types.before, after)) ||
        isPicked(checkers.after, after);
      const what = before ? 'is now required' : 'is new and required';
      const code = (pen: Pen): string => place.write(pen, pen.object(types.before));
      if (
        isInDoubt
          ? doubt(walk, here, UNRESOLVED)
          : suspect(walk, here, { what, code, batch: `${what} ${getTypeId(types.before)}` })
      ) {
        isBroken = true;
        continue;
      }
    }
    if (
      !before &&
      isPublic(after, secrecy) &&
      !isStandardLibSymbol(after) &&
      !isAbstract(getMainDeclaration(after)) &&
      (trail.untyped ?? 0) < 2
    )
      addition(walk, here);
  }
  return isBroken;
}

function toMember(walk: Walk, types: Types, site: BeforeAfter<ts.Symbol | undefined>, trail: Trail): Trail {
  const member = (site.before ?? site.after) as ts.Symbol;
  const part: Part = {
    take: (owner, use) => use(owner + accessOf(keyOf(member))),
    wrap: (value, pen) => pen.object(types.before, [keyOf(member), value]),
  };
  // A member that the tree does not declare, as one of a `Record`, is there because of its owner.
  const isOwn = someSide(site, (each) => each?.declarations?.some(getRepoPath));
  const isUnusual = trail.isUnusual || isUnusualMember(walk, member, trail);
  return stepTo(trail, { member: getSymbolName(member) }, placeOfPart(trail.place, part), {
    site: isOwn ? site : trail.site,
    isUnusual,
  });
}

export function membersOf({ checkers }: Walk, types: Types): BeforeAfter<Map<string, ts.Symbol>> {
  return mapSides(types, (type, side) => {
    const named = checkers[side]
      .getPropertiesOfType(type)
      .map((member) => [getSymbolName(member), member] as const);
    return new Map(named.filter(([name]) => name !== 'prototype' && !name.startsWith(OPAQUE_MARKER)));
  });
}

export function isPublic(member: ts.Symbol, secrecy: number): boolean {
  const declaration = getMainDeclaration(member);
  // In JavaScript a leading underscore is the usual way to say private.
  const isUnderscored = getSymbolName(member).startsWith('_') && isInJavaScript(declaration);
  return getVisibilityRank(declaration) === secrecy && !isUnderscored && !isInternal(member);
}

function compareIndexes(walk: Walk, types: Types, trail: Trail): void {
  const { checkers } = walk;
  if (trail.isValue || (getTypeSymbol(types.before)?.flags ?? 0) & ts.SymbolFlags.Enum) return;
  for (const [kind, key] of [
    [ts.IndexKind.String, 'someKey'],
    [ts.IndexKind.Number, '0'],
  ] as const) {
    const values = mapSides(types, (type, side) => checkers[side].getIndexTypeOfType(type, kind));
    if (!values.before) continue;
    const place = placeOfPart(trail.place, {
      take: (owner, use) => use(owner + accessOf(key)),
      wrap: (value, pen) => pen.object(types.before, [key, value]),
    });
    const kept = requireBothSides(values);
    const lost = stepTo(trail, { part: 'the index signature' }, trail.place);
    if (kept) compareTypes(walk, kept, stepTo(trail, { part: 'an indexed value' }, place));
    else if (someSide(types, (type, side) => hasUnknownMembers(checkers[side], type)))
      doubt(walk, lost, UNRESOLVED);
    else if (!trail.untyped)
      suspect(walk, lost, {
        what: 'was removed',
        code: (pen) =>
          place.flow === 'out' ? place.write(pen, (value) => `${value};`) : place.write(pen, ANYTHING),
      });
  }
}
