// Creates the options for conventional-commits-parser, and reads headers with the options that a team has set itself.
import { RecentCache } from '../memoize.ts';
import { escapeRegExp } from '../text.ts';
import type { Grammar } from './grammar.ts';
import { HEADER_CORRESPONDENCE } from './patterns.ts';

/** The options of conventional-commits-parser that we set or read. In a JSON config, patterns are strings. */
export interface ParserOptions {
  headerPattern?: RegExp | string | undefined;
  breakingHeaderPattern?: RegExp | string | undefined;
  headerCorrespondence?: readonly string[] | string | undefined;
  noteKeywords?: readonly (string | RegExp)[] | string | undefined;
  [option: string]: unknown;
}

export const DEFAULT_BREAKING_PREFIX = 'BREAKING CHANGE:';
export const BREAKING_PREFIXES = [DEFAULT_BREAKING_PREFIX, 'BREAKING-CHANGE:'];

/** The parser calls `notesPattern` again for each message, so the result is cached. */
const notesPatterns = new RecentCache<RegExp>(4);

export function createParserOptions(grammar: Grammar, breakingPrefix?: string): ParserOptions {
  const prefixes = [...new Set([...BREAKING_PREFIXES, ...(breakingPrefix ? [breakingPrefix.trim()] : [])])];
  return {
    headerPattern: grammar.getHeaderPattern(),
    breakingHeaderPattern: grammar.getBreakingHeaderPattern(),
    headerCorrespondence: [...HEADER_CORRESPONDENCE],
    noteKeywords: prefixes.map((prefix) => prefix.replace(/:$/, '')),
    // With the parser's default pattern, a sentence that starts with "breaking change" would count as a footer.
    notesPattern: (keywords: string) =>
      notesPatterns.get(keywords, () => new RegExp(String.raw`^(${keywords})(?::|$)\s*(.*)`)),
    revertPattern: /^(?:Revert|revert:)\s"?([^\n]+?)"?\n\s*This reverts commit (\w*)/i,
    revertCorrespondence: ['header', 'hash'],
    issuePrefixes: ['#'],
  };
}

export function getHeaderFieldNames({ headerCorrespondence }: ParserOptions): readonly string[] {
  if (typeof headerCorrespondence === 'string')
    return headerCorrespondence.split(',').map((name) => name.trim());
  return headerCorrespondence ?? ['type', 'scope', 'subject'];
}

/** Parses a header with a team's own patterns, in the same way as the parser. Returns undefined if none matches. */
export function matchHeader(
  header: string,
  options: ParserOptions,
): Record<string, string | undefined> | undefined {
  const { breakingHeaderPattern, headerPattern } = options;
  const match =
    (breakingHeaderPattern && header.match(breakingHeaderPattern)) ||
    (headerPattern && header.match(headerPattern));
  if (!match) return undefined;
  return Object.fromEntries(
    getHeaderFieldNames(options).map((name, index) => [
      name,
      (match.groups ? match.groups[name] : match[index + 1]) || undefined,
    ]),
  );
}

/** True if `!` follows the type or the scope. We search the text, because a team's pattern may not capture the `!`. */
export function hasBreakingMark(header: string, type: string): boolean {
  const start = header.search(new RegExp(String.raw`(?<!\w)${escapeRegExp(type)}(?!\w)`));
  return start >= 0 && /^[\]>]? ?(?:\([^()]*\)|\[[^[\]]*\])*!/.test(header.slice(start + type.length));
}

/** Returns the text to write at the start of a breaking-change footer. */
export const getBreakingPrefix = ({ breakingPrefix }: { breakingPrefix?: string | undefined }): string =>
  breakingPrefix?.trim() || DEFAULT_BREAKING_PREFIX;
