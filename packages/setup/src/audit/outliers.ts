// Tells a team's conventions from outliers in its history. Every list here has the newest commit first.

/** A value for an option, and the evidence for it. */
export interface ProposedValue<Value> {
  value: Value;
  /** A short clause that is shown in parentheses, such as "8 of 9 recent commits by people name a ticket". */
  reason: string;
}

/** In a history with fewer commits, it means nothing that a team has never done something. */
export const MIN_COMMITS = 5;

/** The oldest commit has about one eighth of the weight of the newest. */
const getWeight = (index: number, length: number): number => 2 ** ((-3 * index) / Math.max(1, length));

/** The share of `items` that match, from 0 to 1. Recent items count more than old ones. */
export function getRecentShare<Item>(items: readonly Item[], isMatch: (item: Item) => boolean): number {
  let matchingWeight = 0;
  let totalWeight = 0;
  for (const [index, item] of items.entries()) {
    const weight = getWeight(index, items.length);
    totalWeight += weight;
    if (isMatch(item)) matchingWeight += weight;
  }
  return totalWeight === 0 ? 0 : matchingWeight / totalWeight;
}

/**
 * True if a team follows a requirement, which means that it rarely violates it or has stopped violating it.
 * `items` are the commits that the requirement applies to. `commitCount` is the number of all commits.
 */
export function isRequirementFollowed<Item>(
  items: readonly Item[],
  isViolation: (item: Item) => boolean,
  commitCount: number,
): boolean {
  const violations = items.map(isViolation);
  const violationCount = violations.filter(Boolean).length;
  if (violationCount === 0) return true;
  const areAllViolationsOld = violations.indexOf(true) >= Math.max(2 * MIN_COMMITS, items.length / 2);
  if (areAllViolationsOld) return true;

  // Up to three violations are outliers, if enough other commits meet the requirement.
  if (violationCount === 1) return items.length >= 3;
  if (violationCount === 2) return items.length >= 10;
  if (violationCount === 3 && items.length >= 30) return true;
  // More violations may be at most 25% of the commits that the requirement applies to, and 2% of all commits.
  const share = getRecentShare(violations, Boolean);
  return share <= 0.25 && share * items.length <= 0.02 * commitCount;
}

/** The values that appear in at least `minimum` of the lists. The most common value comes first. */
export function findCommonValues<Value>(lists: readonly (readonly Value[])[], minimum: number): Value[] {
  const counts = new Map<Value, number>();
  for (const value of lists.flatMap((list) => [...new Set(list)]))
    counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts]
    .filter(([, count]) => count >= minimum)
    .sort(([, a], [, b]) => b - a)
    .map(([value]) => value);
}
