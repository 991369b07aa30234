// When something in a history is a habit, and when it is a slip. Every list here is newest first.

/** An option that fits a team, and what shows it. */
export interface Proposed<Value> {
  value: Value;
  reason: string;
}

/** With fewer commits than this, a lack of something says nothing. */
export const FEW = 5;

/** The oldest commit counts an eighth of the newest. */
const weightAt = (index: number, size: number): number => 2 ** ((-3 * index) / Math.max(1, size));

/** The share of `items` that pass `test`, with the recent ones weighing more. */
export function recentShare<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  let [passed, all] = [0, 0];
  items.forEach((item, index) => {
    all += weightAt(index, items.length);
    if (test(item)) passed += weightAt(index, items.length);
  });
  return all === 0 ? 0 : passed / all;
}

/**
 * Whether a team lives by a requirement: it breaks it seldom, or has stopped breaking it. `items` are those that
 * the requirement bears on, out of `total` commits.
 */
export function isLivedBy<Item>(
  items: readonly Item[],
  breaks: (item: Item) => boolean,
  total: number,
): boolean {
  const broken = items.map(breaks);
  const count = broken.filter(Boolean).length;
  if (count === 0 || broken.indexOf(true) >= Math.max(2 * FEW, items.length / 2)) return true;
  if (count <= 2) return items.length >= (count === 1 ? 3 : 10);
  const share = recentShare(broken, Boolean);
  return (share <= 0.25 && share * items.length <= 0.02 * total) || (count === 3 && items.length >= 30);
}

/** The values that at least `least` of the lists hold, the commonest first. */
export function commonest<Value>(lists: readonly (readonly Value[])[], minimum: number): Value[] {
  const counts = new Map<Value, number>();
  for (const value of lists.flatMap((list) => [...new Set(list)]))
    counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts]
    .filter(([, number]) => number >= minimum)
    .sort(([, a], [, b]) => b - a)
    .map(([value]) => value);
}
