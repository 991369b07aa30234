import type { BeforeAfter, DiffSide } from './types.ts';

export const SIDES = ['before', 'after'] as const;

export function mapSides<From, To>(
  { before, after }: BeforeAfter<From>,
  convert: (value: From, side: DiffSide) => To,
): BeforeAfter<To> {
  return { before: convert(before, 'before'), after: convert(after, 'after') };
}

export function someSide<Value>(
  { before, after }: BeforeAfter<Value>,
  test: (value: Value, side: DiffSide) => unknown,
): boolean {
  return !!(test(before, 'before') || test(after, 'after'));
}

export function everySide<Value>(
  { before, after }: BeforeAfter<Value>,
  test: (value: Value, side: DiffSide) => unknown,
): boolean {
  return !!(test(before, 'before') && test(after, 'after'));
}

export function sidesDiffer<Value>(
  { before, after }: BeforeAfter<Value>,
  traitOf: (value: Value, side: DiffSide) => unknown,
): boolean {
  return traitOf(before, 'before') !== traitOf(after, 'after');
}

/** Undefined unless both sides have a value. */
export function requireBothSides<Value>({
  before,
  after,
}: Partial<BeforeAfter<Value | undefined>>): BeforeAfter<Value> | undefined {
  return before === undefined || after === undefined ? undefined : { before, after };
}

/** The items in the same positions, as far as both lists go. */
export function zipSides<Value>({ before, after }: BeforeAfter<readonly Value[]>): BeforeAfter<Value>[] {
  return before.slice(0, after.length).map((item, index) => ({ before: item, after: after[index] as Value }));
}
