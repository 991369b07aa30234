// Tells a team's conventions from outliers in its history. Every list here has the newest commit first.

/** A value for an option, and the evidence for it. */
export interface ProposedValue<Value> {
  value: Value;
  /** A short clause that is shown in parentheses, such as "8 of 9 recent commits have a ticket". */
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
 * From this share of the recent commits on, breaking a rule is the team's practice and no longer a mistake.
 * The more harm a mistake does, the higher the share is.
 */
export const PRACTICE_SHARES = {
  /** A matter of style, such as a long line. */
  style: 0.05,
  /** A missing ticket, or a changeset that is missing or too small. */
  record: 0.1,
  /** A header without a valid type. */
  format: 0.1,
  /** Working around the release process: a bump by hand, or a header format that the release tool cannot read. */
  process: 0.2,
  /** A version that is too small for what it releases. */
  release: 0.5,
} as const;

/** Once or twice is an accident. */
const MIN_OCCURRENCES = 3;

/** False if the team has never done it, or has stopped doing it. */
export function isCurrentPractice<Item>(items: readonly Item[], isMatch: (item: Item) => boolean): boolean {
  const matches = items.map(isMatch);
  const pause = matches.indexOf(true);
  if (pause < 2 * MIN_COMMITS) return pause >= 0;
  // At its earlier rate, the team would have done it this often during the pause.
  const expectedCount = (pause * matches.filter(Boolean).length) / (items.length - pause);
  return pause < items.length / 2 && expectedCount < 5;
}

/** True if a team still does something, and does it in at least `minShare` of the items. Only this relaxes a rule. */
export function isRegularPractice<Item>(
  items: readonly Item[],
  isMatch: (item: Item) => boolean,
  minShare: number,
): boolean {
  const matches = items.map(isMatch);
  return (
    matches.filter(Boolean).length >= MIN_OCCURRENCES &&
    isCurrentPractice(matches, Boolean) &&
    getRecentShare(matches, Boolean) >= minShare
  );
}

/**
 * True if a team so rarely violates a requirement that `init` may add it, although it is not a default.
 * `items` are the commits that the requirement applies to. `commitCount` is the number of all commits.
 */
export function isRequirementFollowed<Item>(
  items: readonly Item[],
  isViolation: (item: Item) => boolean,
  commitCount: number,
): boolean {
  const violations = items.map(isViolation);
  if (!isCurrentPractice(violations, Boolean)) return true;

  // Up to three violations are outliers, if enough other commits meet the requirement.
  const violationCount = violations.filter(Boolean).length;
  if (violationCount === 1) return items.length >= 3;
  if (violationCount === 2) return items.length >= 10;
  if (violationCount === 3 && items.length >= 30) return true;
  // More violations may be at most 25% of the commits that the requirement applies to, and 2% of all commits.
  const share = getRecentShare(violations, Boolean);
  return share <= 0.25 && share * items.length <= 0.02 * commitCount;
}

/** True if a team keeps a record, such as a ticket or a changeset, and forgets it only now and then. */
export const isRecordKept = <Item>(items: readonly Item[], isMissing: (item: Item) => boolean): boolean =>
  isRequirementFollowed(items, isMissing, items.length) ||
  getRecentShare(items, isMissing) < PRACTICE_SHARES.record;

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
