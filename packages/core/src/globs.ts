import { RecentCache } from './memoize.ts';

export type PathMatcher = (path: string) => boolean;

const matchers = new RecentCache<Promise<PathMatcher>>(16);

/** Matches what one of `globs` does, unless one that starts with `!` takes it out again. */
export function createGlobMatcher(globs: readonly string[]): Promise<PathMatcher> {
  return matchers.get(globs.join('\n'), async () => {
    if (globs.length === 0) return () => false;
    const { default: picomatch } = await import('picomatch');
    const compile = (isNegated: boolean): PathMatcher => {
      const chosen = globs.filter((glob) => glob.startsWith('!') === isNegated);
      const cleaned = chosen.map((glob) => glob.replace(/^!?(?:\.?\/)?|\/+$/g, '')).filter(Boolean);
      const isMatch = picomatch(cleaned, { dot: true, windows: false });
      return (path) => isMatch(path);
    };
    const [isIncluded, isExcluded] = [compile(false), compile(true)];
    return (path) => isIncluded(path) && !isExcluded(path);
  });
}
