import { RecentCache } from '../memoize.ts';
import { escapeRegExp } from '../text.ts';
import type { Grammar } from './grammar.ts';
import { HEADER_CORRESPONDENCE } from './patterns.ts';

/** The options of conventional-commits-parser that we set or read. JSON configs give patterns as strings. */
export interface ParserOptions {
  headerPattern?: RegExp | string | undefined;
  breakingHeaderPattern?: RegExp | string | undefined;
  headerCorrespondence?: readonly string[] | string | undefined;
  noteKeywords?: readonly (string | RegExp)[] | string | undefined;
  [option: string]: unknown;
}

const DEFAULT_BREAKING_PREFIX = 'BREAKING CHANGE:';
export const BREAKING_PREFIXES = [DEFAULT_BREAKING_PREFIX, 'BREAKING-CHANGE:'];

/** The parser asks for the pattern anew with each message. */
const notesPatterns = new RecentCache<RegExp>(4);

export function createParserOptions(grammar: Grammar, breakingPrefix?: string): ParserOptions {
  const prefixes = [...new Set([...BREAKING_PREFIXES, ...(breakingPrefix ? [breakingPrefix.trim()] : [])])];
  return {
    headerPattern: grammar.headerPattern(),
    breakingHeaderPattern: grammar.breakingHeaderPattern(),
    headerCorrespondence: [...HEADER_CORRESPONDENCE],
    noteKeywords: prefixes.map((prefix) => prefix.replace(/:$/, '')),
    // The parser's own pattern takes "breaking change" in a sentence for a footer.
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

/** Reads a header with a team's own patterns, as the parser does. Undefined when neither matches. */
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

/** Whether `!` follows the type or its scope. A team's own pattern need not capture it. */
export function hasBreakingMark(header: string, type: string): boolean {
  const start = header.search(new RegExp(String.raw`(?<!\w)${escapeRegExp(type)}(?!\w)`));
  return start >= 0 && /^[\]>]? ?(?:\([^()]*\)|\[[^[\]]*\])*!/.test(header.slice(start + type.length));
}

/** How a breaking-change footer starts, when we write one. */
export const getBreakingPrefix = ({ breakingPrefix }: { breakingPrefix?: string | undefined }): string =>
  breakingPrefix?.trim() || DEFAULT_BREAKING_PREFIX;
