import { posix } from 'node:path';

export const CODE_EXTENSION = /(?:\.d)?\.[cm]?ts$|\.[cm]?js$|\.[jt]sx$/;
const TEST_FILE = /\.(?:test|spec|test-d|stories)\.[^/]+$|(?:^|\/)(?:__tests__|__mocks__|node_modules)\//;

/** Like `posix.join`, but the root is '' and there is no trailing slash. */
export function joinPath(...parts: string[]): string {
  return posix.join('.', ...parts).replace(/^\.\/?$|\/$/, '');
}

export function getParentFolder(path: string): string {
  return joinPath(posix.dirname(path));
}

/** `path` as seen from `folder`, or undefined when it lies outside. */
export function getPathInside(folder: string, path: string): string | undefined {
  if (folder === '') return path;
  return path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : undefined;
}

export function isCode(path: string): boolean {
  return CODE_EXTENSION.test(path);
}

export function isTest(path: string): boolean {
  return TEST_FILE.test(path);
}

export function isProductSource(path: string): boolean {
  return isCode(path) && !isTest(path);
}

export function isJavaScript(path: string): boolean {
  return /\.(?:[cm]?js|jsx)$/.test(path);
}

export function isTsconfig(path: string): boolean {
  return /(?:^|\/)[jt]sconfig[^/]*\.json$/.test(path);
}

/** The files that can stand behind an import or a build output, in the compiler's order of preference. */
export function listFileCandidates(path: string): string[] {
  const stem = path.replace(CODE_EXTENSION, '');
  const format = /\.([cm])[jt]s$/.exec(path)?.[1];
  const plain = ['.ts', '.tsx', '.d.ts', '.js', '.jsx'];
  const of = (letter: string): string[] => [`.${letter}ts`, `.d.${letter}ts`, `.${letter}js`];
  const extensions = format ? [...of(format), ...plain] : [...plain, ...of('m'), ...of('c')];
  const stems = stem === path ? [stem, joinPath(stem, 'index')] : [stem];
  return stems.flatMap((start) => extensions.map((extension) => start + extension));
}

/** What the `*` of `pattern` stands for in `text`. */
export function matchWildcard(pattern: string, text: string): string | undefined {
  const [start = '', end] = pattern.split('*');
  if (end === undefined || text.length < start.length + end.length) return undefined;
  return text.startsWith(start) && text.endsWith(end)
    ? text.slice(start.length, text.length - end.length)
    : undefined;
}

/** The key for `text` in a map such as `exports` or `paths`: itself, or else the most specific pattern. */
export function findBestPattern(keys: string[], text: string): { key: string; star: string } | undefined {
  if (keys.includes(text)) return { key: text, star: '*' };
  return keys
    .flatMap((key) => {
      const star = matchWildcard(key, text);
      return star === undefined ? [] : [{ key, star }];
    })
    .sort((a, b) => b.key.indexOf('*') - a.key.indexOf('*') || b.key.length - a.key.length)[0];
}

export function fillWildcard(pattern: string, star: string): string {
  return pattern.split('*').join(star);
}
