import { RecentCache } from './memoize.ts';

export type PathMatcher = (path: string) => boolean;

const matchers = new RecentCache<Promise<PathMatcher>>(16);

/** A path matches if it matches one of the globs. A glob that starts with `!` excludes paths, wherever it is listed. */
export function createGlobMatcher(globs: readonly string[]): Promise<PathMatcher> {
  return matchers.get(globs.join('\n'), async () => {
    if (globs.length === 0) return () => false;
    const { default: picomatch } = await import('picomatch');
    const compile = (isNegated: boolean): PathMatcher => {
      const patterns = globs
        .filter((glob) => glob.startsWith('!') === isNegated)
        // Remove the `!`, a leading `./` or `/`, and slashes at the end.
        .map((glob) => glob.replace(/^!?(?:\.?\/)?|\/+$/g, ''))
        .filter(Boolean);
      const isMatch = picomatch(patterns, { dot: true, windows: false });
      return (path) => isMatch(path);
    };
    const isIncluded = compile(false);
    const isExcluded = compile(true);
    return (path) => isIncluded(path) && !isExcluded(path);
  });
}
