import type { CzConfig } from './cz-config.ts';
import { DEFAULT_GRAMMAR, createGrammar } from './header/grammar.ts';
import type { Grammar, HeaderFields } from './header/grammar.ts';
import { BREAKING_PREFIXES, hasBreakingMark, matchHeader } from './header/parser-options.ts';
import type { ParserOptions } from './header/parser-options.ts';
import type { Ignores } from './ignores.ts';
import { memoize } from './memoize.ts';
import { AZURE_MERGE_PREFIX, hasFooter, splitMessage } from './message.ts';
import type { Message } from './message.ts';
import type { RuleOptions } from './schemas.ts';

/** Everything that the rules and the prompt go by, with all layers of configuration merged. */
export interface Settings extends RuleOptions {
  /** The header's template. */
  header?: string | undefined;
  /** Whether that was set in `rules`, when commitlint's parser had been given its patterns already. */
  isLayoutLate?: boolean | undefined;
  types?: readonly string[] | undefined;
  /** What the prompt shows for a type. */
  typeLabels?: Readonly<Record<string, string>> | undefined;
  /** `all` is the value that we gave to `scope-enum`. A list that is missing or empty allows any scope. */
  scopes?:
    | {
        all: readonly string[];
        general: readonly string[];
        byType: Readonly<Record<string, readonly string[]>>;
      }
    | undefined;
  breakingPrefix?: string | undefined;
  footerPrefix?: string | undefined;
  /** The team's `.cz-config.js`, for the keys that only the prompt reads. */
  cz?: CzConfig | undefined;
  /** Whose patterns parse the header: our grammar's, a team's own, or ones that we cannot see. */
  parser: 'grammar' | 'unknown' | ParserOptions;
  /** Those of the parser's `noteKeywords` that spell a breaking change in another way. */
  noteKeywords?: readonly string[] | undefined;
  ignoreAuthors?: readonly string[] | undefined;
  /** Undefined for the plugin on its own, which sees nothing of the config but its rules' options. */
  ignores?: Ignores | undefined;
}

export const DEFAULT_SETTINGS: Settings = { ticket: {}, version: {}, skip: {}, api: {}, parser: 'unknown' };

/** The later options win. `bumps` and `keywords` are merged key by key, and lists are replaced. */
export function mergeOptions(earlier: Settings, later: Partial<RuleOptions>): Settings {
  const merge = <Options extends object>(a: Options | undefined, b: Options | undefined): Options =>
    ({
      ...a,
      ...Object.fromEntries(Object.entries(b ?? {}).filter(([, value]) => value !== undefined)),
    }) as Options;
  return {
    ...earlier,
    ticket: merge(earlier.ticket, later.ticket),
    version: {
      ...merge(earlier.version, later.version),
      bumps: merge(earlier.version.bumps, later.version?.bumps),
    },
    skip: {
      ...merge(earlier.skip, later.skip),
      keywords: merge(earlier.skip.keywords, later.skip?.keywords),
    },
    api: merge(earlier.api, later.api),
  };
}

/** The scopes that `type` may have. `listed` is the value of `scope-enum`, which wins if a team has set its own. */
export function getAllowedScopes(
  { scopes }: Settings,
  type: string | undefined,
  listed: readonly string[],
): readonly string[] {
  if (!scopes || listed.join('\n') !== scopes.all.join('\n')) return listed;
  return (
    (type !== undefined && Object.hasOwn(scopes.byType, type) ? scopes.byType[type] : undefined) ??
    scopes.general
  );
}

export const getGrammar: (settings: Settings) => Grammar = memoize(
  ({ header, types = [], ticket }: Settings) => {
    // Plain words need no mention, and then the usual set-up shares one compiled grammar.
    const unusualTypes = header === undefined ? types.filter((type) => !/^[a-z]+$/i.test(type)) : types;
    const isDefault =
      header === undefined && unusualTypes.length === 0 && !ticket.pattern && !ticket.projects;
    return isDefault ? DEFAULT_GRAMMAR : createGrammar({ template: header, types: unusualTypes, ticket });
  },
);

/** The fields that commitlint's parser found, which are all we know of a parser that we cannot see. */
export type ParsedFields = Partial<Record<'type' | 'scope' | 'subject', string | null | undefined>>;

const breakingPrefixesOf = memoize(({ noteKeywords = [], breakingPrefix }: Settings): string[] => [
  ...new Set([
    ...BREAKING_PREFIXES,
    ...noteKeywords.map((keyword) => `${keyword}:`),
    ...(breakingPrefix ? [breakingPrefix.trim()] : []),
  ]),
]);

export function parseMessage(text: string, settings: Settings, parsed: ParsedFields = {}): Message {
  const { header, lines } = splitMessage(text);
  const title = header.replace(AZURE_MERGE_PREFIX, '');
  const fields = readHeader(title, settings, title === header ? parsed : {});
  return {
    header,
    lines,
    type: fields.type,
    scope: fields.scope,
    subject: fields.subject,
    isBreaking: fields.isBreaking === true || hasFooter(lines, breakingPrefixesOf(settings)),
  };
}

/** Dependency bots and release tools know no team's template. */
const BY_A_TOOL = /^\w+\((?:deps|deps-dev|release)\)/;

function readHeader(header: string, settings: Settings, parsed: ParsedFields): Partial<HeaderFields> {
  const { parser } = settings;
  const own = parser === 'grammar' ? undefined : parser === 'unknown' ? parsed : matchHeader(header, parser);
  // A parser that finds no type must not switch the other rules off, so the grammar stands in.
  if (!own?.type)
    return (
      getGrammar(settings).parse(header) ??
      (parser === 'grammar' && BY_A_TOOL.test(header) ? DEFAULT_GRAMMAR.parse(header) : undefined) ??
      {}
    );
  const breakingPattern = typeof parser === 'object' ? parser.breakingHeaderPattern : undefined;
  const isBreaking =
    hasBreakingMark(header, own.type) || Boolean(breakingPattern && header.match(breakingPattern));
  return { type: own.type, scope: own.scope ?? undefined, subject: own.subject ?? undefined, isBreaking };
}

/** What the prompt writes before the issues that a commit closes. The default is cz-customizable's. */
export const getFooterPrefix = ({ footerPrefix }: Settings): string => footerPrefix ?? 'ISSUES CLOSED:';
