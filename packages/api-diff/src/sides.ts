// Helpers for `{ before, after }` pairs. A "side" is one of the two trees: before the change, or after it.
import type { BeforeAfter, DiffSide } from './types.ts';

export const SIDES = ['before', 'after'] as const;

export function mapSides<From, To>(
  { before, after }: BeforeAfter<From>,
  convert: (value: From, side: DiffSide) => To,
): BeforeAfter<To> {
  return { before: convert(before, 'before'), after: convert(after, 'after') };
}

export function someSide<T>(
  { before, after }: BeforeAfter<T>,
  predicate: (value: T, side: DiffSide) => unknown,
): boolean {
  return !!(predicate(before, 'before') || predicate(after, 'after'));
}

export function everySide<T>(
  { before, after }: BeforeAfter<T>,
  predicate: (value: T, side: DiffSide) => unknown,
): boolean {
  return !!(predicate(before, 'before') && predicate(after, 'after'));
}

/** Tells whether `select` returns different results for the two sides. */
export function sidesDiffer<T>(
  { before, after }: BeforeAfter<T>,
  select: (value: T, side: DiffSide) => unknown,
): boolean {
  return select(before, 'before') !== select(after, 'after');
}

/** Returns the pair if both sides have a value, and otherwise undefined. */
export function requireBothSides<T>({
  before,
  after,
}: Partial<BeforeAfter<T | undefined>>): BeforeAfter<T> | undefined {
  return before === undefined || after === undefined ? undefined : { before, after };
}

/** Pairs the items that have the same index. The extra items of the longer list are left out. */
export function zipSides<T>({ before, after }: BeforeAfter<readonly T[]>): BeforeAfter<T>[] {
  return before.slice(0, after.length).map((item, index) => ({ before: item, after: after[index] as T }));
}
