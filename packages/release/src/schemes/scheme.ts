export interface Version {
  /** As the file has it. */
  raw: string;
  /** Without build metadata, which says nothing of the order. */
  text: string;
  scheme: VersionScheme;
  /** Major, minor and patch, and any further ones. There is at least one. */
  numbers: readonly number[];
  /** Undefined for a final release. */
  prerelease: Prerelease | undefined;
  /** Whether it gathers changes without moving, as a SNAPSHOT does. */
  isSnapshot?: boolean;
  /** The numbers of different epochs have nothing to do with each other. */
  epoch?: number;
}

export interface Prerelease {
  /** Such as `beta`. Empty for one that only counts. */
  id: string;
  count: number | undefined;
}

/** One ecosystem's way to write and order versions. */
export interface VersionScheme {
  /** Ends the sentence "which is not ...". */
  description: string;
  parse(text: string): Version | undefined;
  /** Positive if `later` may follow `earlier`, and zero if they are the same. */
  compare(later: Version, earlier: Version): number;
  /** In the style of `like`. Undefined for a prerelease that the scheme has no spelling for. */
  format(numbers: readonly number[], prerelease: Prerelease | undefined, like: Version): string | undefined;
  /** Only for a scheme whose numbers stand for no level of change: the ones that come next. */
  nextNumbers?(from: Version): number[];
}

/** A number that is left out is zero. */
export function compareNumbers(a: readonly number[], b: readonly number[]): number {
  for (let index = 0; index < a.length || index < b.length; index++) {
    const difference = (a[index] ?? 0) - (b[index] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** `beta` and 3 for `beta.3` and for `beta3`. */
export function parsePrerelease(label: string): Prerelease {
  const digits = /(?<!\d)\d+$/.exec(label)?.[0] ?? '';
  return {
    id: label.slice(0, label.length - digits.length).replace(/[-._]$/, ''),
    count: digits === '' ? undefined : Number(digits),
  };
}
