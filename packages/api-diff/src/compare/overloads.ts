// Functions and constructors that users call: which signature takes the calls of which.
import * as ts from 'typescript';
import { WORK_COSTS } from '../program/budget.ts';
import { isAbstract, isMarkedInternal, getVisibilityRank, VISIBILITIES } from '../program/declarations.ts';
import { isClassObject, getTypeSymbol } from '../program/type-queries.ts';
import { ANYTHING, castTo, type Pen } from '../proof/consumer-code-writer.ts';
import type { Source } from '../proof/usage-sites.ts';
import { sidesDiffer, someSide, mapSides, zipSides } from '../sides.ts';
import type { BeforeAfter } from '../types.ts';
import { callOf, compareCall, type Callee } from './calls.ts';
import { addition, doubt, suspect, UNRESOLVED } from './report.ts';
import { hasUnknownMembers, unknownBasesOf } from './unknown-members.ts';
import { isTextEdited, textOfNode } from './change-detection.ts';
import { samplesOf, type Sample } from './type-arguments.ts';
import { stepTo, type Trail, type Types, type Walk } from './comparison.ts';

type Overloads = BeforeAfter<readonly ts.Signature[]>;

/** An argument that fits any overload says nothing about which of them users call. */
const VAGUE = /\bany\b|null!(?! as)/;

export function compareCalls(walk: Walk, types: Types, trail: Trail<Source>): void {
  const { checkers } = walk;
  const { place } = trail;
  const ofKind = (kind: ts.SignatureKind): Overloads =>
    mapSides(types, (type, side) => checkers[side].getSignaturesOfType(type, kind));
  const callee = (head: (value: string) => string): Callee => ({
    write: (pen, tail, use) => place.write(pen, (value) => use(head(value) + tail)),
  });
  const compare = (overloads: Overloads, target: Callee, lost: string, here = trail): void => {
    const [first] = overloads.before;
    if (!first) return;
    if (overloads.after.length > 0) compareOverloads(walk, overloads, target, here);
    else if (hasUnknownMembers(checkers.after, types.after)) doubt(walk, trail, UNRESOLVED);
    else suspect(walk, trail, { what: lost, code: (pen) => shortestCall(walk, first, target, pen) });
  };
  // A constructor function in JavaScript can be called as well, but is not meant to be.
  if (!isClassObject(types.before))
    compare(ofKind(ts.SignatureKind.Call), callee(String), 'can no longer be called');

  const constructors = ofKind(ts.SignatureKind.Construct);
  const site = mapSides(constructors, ([first]) => first);
  if (!site.before) return;
  const secrecy = mapSides(site, (signature) => getVisibilityRank(signature?.declaration));
  const isBase = mapSides(
    types,
    (type, side) => secrecy[side] === 1 || isAbstract(getTypeSymbol(type)?.valueDeclaration),
  );
  const maker: Callee = isBase.before
    ? {
        write: (pen, tail) =>
          place.write(
            pen,
            (value) =>
              `abstract class Sub extends ${value}${tail.replace(/\(.*/s, '')} { constructor() { super${tail.slice(tail.indexOf('('))}; } }`,
          ),
        hasNoResult: true,
      }
    : {
        ...callee((value) => (value.includes('(') ? `new (${value})` : `new ${value}`)),
        hasNoResult: isClassObject(types.before) && walk.types.has(types.before.symbol),
      };
  const here = stepTo(trail, isClassObject(types.before) ? { part: 'the constructor' } : undefined, place);
  const code = (pen: Pen): string => shortestCall(walk, site.before as ts.Signature, maker, pen);
  const isInherited = (type: ts.Type, side: keyof Types): boolean =>
    !site[side]?.declaration && unknownBasesOf(checkers[side], type).length > 0;
  if (secrecy.before === 2) return;
  if (
    secrecy.after > secrecy.before &&
    suspect(walk, { ...here, site }, { what: `is now ${VISIBILITIES[secrecy.after]}`, code })
  )
    return;
  if (isBase.after && !isBase.before && suspect(walk, trail, { what: 'is now abstract', code })) return;
  if (!someSide(types, isInherited)) compare(constructors, maker, 'can no longer be used with new', here);
  else if (sidesDiffer(types, isInherited)) doubt(walk, here, UNRESOLVED);
}

function compareOverloads(walk: Walk, overloads: Overloads, callee: Callee, trail: Trail<Source>): void {
  const isOverloaded = someSide(overloads, ({ length }) => length > 1);
  const isEdited =
    sidesDiffer(overloads, ({ length }) => length) || zipSides(overloads).some(isSignatureEdited);
  const target = { ...callee, isOverloaded };
  const taken = new Set<ts.Signature>();
  for (const [index, before] of overloads.before.entries()) {
    if (before.declaration && isMarkedInternal(before.declaration)) continue;
    walk.budget.spend(overloads.after.length * WORK_COSTS.candidate);
    const partners =
      isEdited && isOverloaded
        ? partnersOf(walk, overloads, index, target, trail)
        : [{ after: overloads.after[index] as ts.Signature }];
    for (const { after, count } of partners) {
      taken.add(after);
      const signatures = { before, after };
      for (const sample of samplesOfSignatures(walk, signatures))
        compareCall(walk, signatures, sample, target, trail, count);
    }
  }
  const added =
    overloads.after.length > overloads.before.length
      ? overloads.after.filter((each) => !taken.has(each))
      : [];
  for (const after of added)
    if (!after.declaration || !isMarkedInternal(after.declaration))
      addition(walk, stepTo(trail, { part: 'an overload' }, trail.place, { site: { after } }));
}

/** The overloads to which the compiler now sends the shortest and the longest call of one that there was. */
function partnersOf(
  walk: Walk,
  overloads: Overloads,
  index: number,
  callee: Callee,
  trail: Trail<Source>,
): { after: ts.Signature; count?: number }[] {
  const { prover } = walk;
  const before = overloads.before[index] as ts.Signature;
  const twin = overloads.after.find((after) => !isSignatureEdited({ before, after }));
  const ahead = (list: readonly ts.Signature[], own: ts.Signature): ts.Signature[] =>
    list.slice(0, list.indexOf(own));
  // Only an overload that is new, or that moved up, can take the calls of one that is still there.
  if (twin && !hasNewcomer(ahead(overloads.before, before), ahead(overloads.after, twin)))
    return [{ after: twin }];

  // For each call, the compiler tries one overload after the other.
  walk.budget.spend(overloads.after.length * WORK_COSTS.step);
  const call = callOf(
    walk,
    before,
    samplesOfSignatures(walk, { before, after: before }, 'before')[0] as Sample,
    callee,
  );
  const nearest = twin ?? overloads.after[index] ?? overloads.after.at(-1);
  if (!nearest) return [];
  const isFewer = overloads.after.length < overloads.before.length;
  const { least, fixed } = call.parameters;
  return [...new Set([least, fixed.length])].flatMap((count) => {
    const resolve = (side: keyof Types): ts.Node | undefined =>
      prover.overloadOf(side, (pen, mark) => call.write(pen, { count, mark }));
    const isVague = fixed
      .slice(0, count)
      .some(
        ({ type }) => !type || VAGUE.test(prover.textOf((pen) => pen.value(type).replace('=> null!', ''))),
      );
    if ((twin && isVague) || resolve('before') !== before.declaration)
      return twin ? [{ after: twin, count }] : isFewer ? [] : [{ after: nearest, count }];
    const declaration = resolve('after');
    const after = overloads.after.find((each) => each.declaration === declaration);
    const lost = stepTo(trail, { part: 'an overload' }, trail.place, {
      site: { before },
      written: undefined,
    });
    if (
      !after &&
      isFewer &&
      suspect(walk, lost, { what: 'was removed', code: (pen) => call.write(pen, { count }) })
    )
      return [];
    // Each member of a union may have an overload, and the whole of it none. Few users pass the whole.
    const types = fixed
      .slice(0, count)
      .map(({ type }) => type && walk.checkers.before.getNonNullableType(type));
    const code = (pen: Pen): string =>
      call.write(pen, { count, values: types.map((type) => (type ? castTo(pen.type(type)) : ANYTHING)) });
    if (after && !twin && types.some((type) => type && type.flags & ts.TypeFlags.Union))
      suspect(
        walk,
        { ...trail, site: { before, after }, written: undefined, isUnusual: true },
        { what: 'no longer accepts all of its arguments in one overload', code },
      );
    return [{ after: after ?? nearest, count }];
  });
}

/** Whether any of the overloads after is not among those before. */
function hasNewcomer(before: readonly ts.Signature[], after: readonly ts.Signature[]): boolean {
  const textOf = ({ declaration }: ts.Signature): string | undefined =>
    declaration && textOfNode(declaration);
  const known = new Set(before.map(textOf));
  return after.some((one) => !known.has(textOf(one)));
}

export function isSignatureEdited(signatures: BeforeAfter<ts.Signature>): boolean {
  return isTextEdited(mapSides(signatures, ({ declaration }) => declaration));
}

export function samplesOfSignatures(
  walk: Walk,
  signatures: BeforeAfter<ts.Signature>,
  only?: 'before',
): Sample[] {
  const parameters = mapSides(signatures, ({ typeParameters = [] }, side) =>
    only && side !== only ? [] : typeParameters,
  );
  return samplesOf(walk, parameters, signatures.before.declaration, isSignatureEdited(signatures));
}

function shortestCall(walk: Walk, before: ts.Signature, callee: Callee, pen: Pen): string {
  const [sample] = samplesOfSignatures(walk, { before, after: before }, 'before');
  return callOf(walk, before, sample as Sample, callee).write(pen, {});
}
