// Which members of two unions are the same one, perhaps edited.
import * as ts from 'typescript';
import { getOrCreate } from '../files/snapshot.ts';
import { WORK_COSTS } from '../program/budget.ts';
import { isOptional, getSymbolName, getQualifiedName } from '../program/declarations.ts';
import {
  getCallSignatures,
  isStructured,
  getNamedSymbol,
  getStubOrigin,
  printPrimitiveType,
  getTypeSymbol,
} from '../program/type-queries.ts';
import { keyOf, type Pen } from '../proof/consumer-code-writer.ts';
import type { Flow } from '../proof/usage-sites.ts';
import type { BeforeAfter } from '../types.ts';
import { labelOf, textOfNode } from './change-detection.ts';
import { directed, type Types, type Walk } from './comparison.ts';

/** Each member of the source with its counterpart in the target. Those that have none are strays. */
export function pairMembers(
  walk: Walk,
  members: BeforeAfter<readonly ts.Type[]>,
  flow: Flow,
): { pairs: Types[]; strays: ts.Type[] } {
  const { source, target } = directed(members, flow);
  const checkers = directed(walk.checkers, flow);
  walk.budget.spend(source.length + target.length);
  const byLabel = new Map<string, ts.Type[]>();
  for (const each of target)
    getOrCreate(byLabel, labelOf(checkers.target, each), (): ts.Type[] => []).push(each);
  const isOwn = (type: ts.Type): boolean => isStructured(type) && !getStubOrigin(type);
  const [ownSources, ownTargets] = [source.filter(isOwn), target.filter(isOwn)];

  const counterpartOf = (member: ts.Type): ts.Type | undefined => {
    const label = labelOf(checkers.source, member);
    const namesakes = byLabel.get(label) ?? [];
    if (!isOwn(member)) {
      const origin = getStubOrigin(member);
      if (origin) return namesakes[0] ?? target.find((each) => getStubOrigin(each) === origin);
      return (
        namesakes[0] ??
        byLabel.get(labelOf(checkers.source, checkers.source.getBaseTypeOfLiteralType(member)))?.[0]
      );
    }
    if (namesakes.length === 1 && label !== '{}') return namesakes[0];
    if (ownSources.length === 1 && ownTargets.length === 1) return ownTargets[0];
    walk.budget.spend((ownSources.length + ownTargets.length) * WORK_COSTS.step);
    const score = (one: ts.Type, other: ts.Type): number =>
      likeness(traitsOf(checkers.source, one), traitsOf(checkers.target, other));
    const [best] = ownTargets
      .map((other) => ({ other, own: score(member, other) }))
      .sort((a, b) => b.own - a.own);
    const isLikeliest =
      best && best.own > 0 && ownSources.every((sibling) => score(sibling, best.other) <= best.own);
    return isLikeliest ? best.other : undefined;
  };
  const pairs: Types[] = [];
  const strays: ts.Type[] = [];
  for (const member of source) {
    const other = counterpartOf(member);
    if (!other) strays.push(member);
    else pairs.push(flow === 'in' ? { before: member, after: other } : { before: other, after: member });
  }
  return { pairs, strays };
}

/** From 0 to 1 by the share of traits in common, and 1 more for the same name. */
function likeness(one: ReadonlySet<string>, other: ReadonlySet<string>): number {
  const shared = [...other].filter((trait) => one.has(trait));
  const isNamesake = shared.some((trait) => trait.startsWith('name '));
  const contradicts = [...other].some(
    (trait) => trait.includes('=') && !one.has(trait) && one.has(trait.replace(/=.*/s, '')),
  );
  return contradicts && !isNamesake
    ? 0
    : Number(isNamesake) + shared.length / (one.size + other.size - shared.length || 1);
}

const knownTraits = new WeakMap<ts.Type, Set<string>>();

/** What a type can be recognized by: its name, its members and its discriminants. */
function traitsOf(checker: ts.TypeChecker, type: ts.Type): Set<string> {
  const known = knownTraits.get(type);
  if (known) return known;
  const symbol = getNamedSymbol(type);
  const literal = getTypeSymbol(type)?.declarations?.[0];
  const name = symbol ? getQualifiedName(symbol) : literal && textOfNode(literal).replaceAll('=', '');
  const isList = checker.isArrayType(type) || checker.isTupleType(type);
  const members = isList ? [] : checker.getPropertiesOfType(type);
  const traits = new Set([
    ...(isList ? ['name Array', labelOf(checker, type)] : name ? [`name ${name}`] : []),
    ...members.map(getSymbolName),
    ...members.flatMap((member) =>
      tagOf(checker, member) ? `${getSymbolName(member)}=${tagOf(checker, member)}` : [],
    ),
    ...(getCallSignatures(checker, type).length > 0 ? ['()'] : []),
    ...(!isList && checker.getIndexInfosOfType(type).length > 0 ? ['[]'] : []),
  ]);
  knownTraits.set(type, traits.size > 0 ? traits : traits.add('{}'));
  return traits;
}

function tagOf(checker: ts.TypeChecker, member: ts.Symbol): string | undefined {
  const type = member.flags & ts.SymbolFlags.Method ? undefined : checker.getTypeOfSymbol(member);
  return type && type.flags & ts.TypeFlags.Literal
    ? (printPrimitiveType(checker, type) ?? labelOf(checker, type))
    : undefined;
}

/** The code for a type that picks this member out of its union, on both sides. */
export function distinctionOf(
  { checkers }: Walk,
  pen: Pen,
  member: Types,
  others: readonly ts.Type[],
): string {
  const { before: checker } = checkers;
  if (checker.isArrayLikeType(member.before)) return 'readonly unknown[]';
  if (getCallSignatures(checker, member.before).length > 0) return 'Function';
  const objects = others.filter(isStructured);
  const kept = checker
    .getPropertiesOfType(member.before)
    .filter(
      (each) => !isOptional(each) && checkers.after.getPropertyOfType(member.after, getSymbolName(each)),
    );
  const tags = kept.filter((each) => tagOf(checker, each));
  const own = kept.find((each) =>
    objects.every((other) => !checker.getPropertyOfType(other, getSymbolName(each))),
  );
  if (objects.length === 0 || !(tags[0] ?? own)) return 'object';
  const parts = tags.map((each) => `${keyOf(each)}: ${pen.type(checker.getTypeOfSymbol(each))}`);
  return `{ ${(own && !tags.includes(own) ? [...parts, `${keyOf(own)}: unknown`] : parts).join('; ')} }`;
}
