import { RecentCache } from './memoize.ts';

export type Matcher = (path: string) => boolean;

const matchers = new RecentCache<Promise<Matcher>>(16);

/** Matches what one of `globs` does, unless one that starts with `!` takes it out again. */
export function globMatcher(globs: readonly string[]): Promise<Matcher> {
  return matchers.get(globs.join('\n'), async () => {
    if (globs.length === 0) return () => false;
    const { default: picomatch } = await import('picomatch');
    const compile = (isNegated: boolean): Matcher => {
      const chosen = globs.filter((glob) => glob.startsWith('!') === isNegated);
      const cleaned = chosen.map((glob) => glob.replace(/^!?(?:\.?\/)?|\/+$/g, '')).filter(Boolean);
      const isMatch = picomatch(cleaned, { dot: true, windows: false });
      return (path) => isMatch(path);
    };
    const [isIncluded, isExcluded] = [compile(false), compile(true)];
    return (path) => isIncluded(path) && !isExcluded(path);
  });
}
