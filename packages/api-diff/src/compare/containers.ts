// Arrays, tuples, promises and the other standard types that only hold values.
import * as ts from 'typescript';
import { getClassOrInterfaceSymbol, isStandardLibSymbol, getTypeArguments } from '../program/type-queries.ts';
import { ANYTHING } from '../proof/consumer-code-writer.ts';
import { placeOfPart, type Part } from '../proof/usage-sites.ts';
import { everySide, mapSides, requireBothSides } from '../sides.ts';
import { compareTypes } from './types.ts';
import { stepTo, type Trail, type Types, type Walk } from './comparison.ts';

const each: Part['take'] = (all, use) => `for (const item of ${all}) { ${use('item')} }`;

const CONTAINERS: (Part & { names: RegExp; argument?: number })[] = [
  {
    names: /^(?:Readonly)?Array$|^ArrayLike$/,
    take: (all, use) => use(`${all}[0]`),
    wrap: (item) => `[${item}]`,
  },
  { names: /^(?:Readonly)?Set$/, take: each, wrap: (item) => `new Set([${item}])` },
  { names: /^Iterable$/, take: each, wrap: (item) => `[${item}]` },
  {
    names: /^(?:Generator|(?:Iterable|Array|Set|Map)Iterator)$/,
    take: each,
    wrap: (item) => `(function* () { yield ${item}; })()`,
  },
  {
    names: /^Async(?:Iterable(?:Iterator)?|Generator)$/,
    take: (all, use) => `async () => { for await (const item of ${all}) { ${use('item')} } };`,
    wrap: (item) => `(async function* () { yield ${item}; })()`,
  },
  {
    names: /^(?:Readonly)?Map$/,
    argument: 1,
    take: (all, use) => `${all}.forEach((item) => { ${use('item')} });`,
    wrap: (item) => `new Map([[${ANYTHING}, ${item}]])`,
  },
  {
    names: /^Promise(?:Like)?$/,
    take: (promise, use) => `${promise}.then((value) => { ${use('value')} });`,
    wrap: (value) => `Promise.resolve(${value})`,
  },
];

export interface Slots {
  fixed: readonly ts.Type[];
  least: number;
  rest: ts.Type | undefined;
}

/** Compares what two containers hold, and says whether they are containers. */
export function compareContents(walk: Walk, types: Types, trail: Trail): boolean {
  const { checkers } = walk;
  const slots = requireBothSides(mapSides(types, (type, side) => slotsOf(checkers[side], type)));
  if (!slots) return false;
  // A constant list may grow, shrink and be reordered.
  if (trail.isValue && everySide(slots, ({ fixed }) => fixed.length > 0)) return true;
  const { fixed, least } = slots.before;
  const container = containerOf(types.before);
  for (let index = 0; index <= Math.max(fixed.length, slots.after.fixed.length); index++) {
    const items = requireBothSides(mapSides(slots, (list) => list.fixed[index] ?? list.rest));
    const part: Part = container ?? {
      take: (all, use) => use(`${all}[${index}]`),
      wrap: (item, pen) => {
        const length = Math.max(least, index + 1);
        return `[${Array.from({ length }, (_, at) => (at === index ? item : fixed[at] ? pen.filler(fixed[at]) : ANYTHING)).join(', ')}]`;
      },
    };
    const isAwaited = container?.names.test('Promise');
    const step = isAwaited ? undefined : { part: index < fixed.length ? `item ${index}` : 'an item' };
    if (items) compareTypes(walk, items, stepTo(trail, step, placeOfPart(trail.place, part)));
  }
  return true;
}

function containerOf(type: ts.Type): (typeof CONTAINERS)[number] | undefined {
  const symbol = getClassOrInterfaceSymbol(type);
  return symbol && isStandardLibSymbol(symbol)
    ? CONTAINERS.find(({ names }) => names.test(symbol.name))
    : undefined;
}

/** Undefined unless it is a container, or a tuple whose only variable part is a plain rest at its end. */
export function slotsOf(checker: ts.TypeChecker, type: ts.Type): Slots | undefined {
  const container = containerOf(type);
  if (!container && !checker.isTupleType(type)) return undefined;
  const items = getTypeArguments(checker, type);
  if (container) return { fixed: [], least: 0, rest: items[container.argument ?? 0] };
  const { fixedLength, minLength, combinedFlags } = (type as ts.TupleTypeReference).target;
  if (combinedFlags & ts.ElementFlags.Variadic || items.length > fixedLength + 1) return undefined;
  return { fixed: items.slice(0, fixedLength), least: minLength, rest: items[fixedLength] };
}
