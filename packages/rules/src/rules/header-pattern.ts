import {
  CommitpactError,
  DEFAULT_GRAMMAR,
  EMOJI,
  getHeaderFieldNames,
  diagnoseHeader,
  getGrammar,
  formatList,
  matchHeader,
} from '@commitpact/core';
import type { Finding, Grammar, Message, ParserOptions, Settings } from '@commitpact/core';
import type { Parsed } from '../facts.ts';
import type { Options, Rule } from '../rule.ts';

const USUAL_TYPES = [
  'build',
  'chore',
  'ci',
  'docs',
  'feat',
  'fix',
  'perf',
  'refactor',
  'revert',
  'style',
  'test',
];
const HAS_EMOJI = new RegExp(EMOJI);
const FIXED_FIELDS = ['raw', 'header', 'body', 'footer', 'type', 'scope', 'subject'];

export const headerPattern: Rule = {
  name: 'header-pattern',
  judges: 'form',
  judge(message, { parsed }, options) {
    const { settings, when, value } = options;
    if (value !== undefined)
      throw new CommitpactError(
        'header-pattern takes no options; set the layout with header in defineConfig, or with parserPreset.parserOpts.headerPattern',
      );
    const isMatch =
      settings.parser === 'unknown' ? isParsed(parsed) : accepts(message, options, message.header);
    if (when === 'never') return isMatch ? [{ wanted: `header must not match ${describe(settings)}` }] : [];
    return isMatch ? [] : [explain(message, options)];
  },
};

/** Some presets, such as ESLint's, have fields of their own in place of a type and a subject. */
function isParsed(parsed: Parsed): boolean {
  if (parsed.type) return Boolean(parsed.subject?.trim());
  return (
    !parsed.subject &&
    Object.entries(parsed).some(([field, text]) => !FIXED_FIELDS.includes(field) && typeof text === 'string')
  );
}

const typesOf = ({ listedTypes, settings }: Options): readonly string[] =>
  listedTypes ?? settings.types ?? USUAL_TYPES;

function accepts(message: Message, options: Options, header: string): boolean {
  const { settings } = options;
  const { parser } = settings;
  if (parser === 'grammar') {
    const type = header === message.header ? message.type : getGrammar(settings).parse(header)?.type;
    // The grammar is compiled before a team's `type-enum` is known, so it takes an emoji before any type.
    return (
      type !== undefined && (!HAS_EMOJI.test(type) || typesOf(options).some((each) => HAS_EMOJI.test(each)))
    );
  }
  // Of a parser that we cannot see, we assume no more than the usual presets take.
  if (parser === 'unknown') return /^\w+(?:\(.*\))?!?: \S/.test(header);
  return emptyFields(header, parser)?.length === 0;
}

/** Undefined when the pattern does not match at all. */
function emptyFields(header: string, parser: ParserOptions): string[] | undefined {
  const fields = matchHeader(header, parser);
  return (
    fields &&
    getHeaderFieldNames(parser).filter((name) => ['type', 'subject'].includes(name) && !fields[name]?.trim())
  );
}

function describe(settings: Settings): string {
  const { parser } = settings;
  if (parser === 'unknown') return "the parser preset's headerPattern";
  return parser === 'grammar'
    ? `"${getGrammar(settings).template.replace(/\{(\w+)\}/g, '$1')}"`
    : String(parser.headerPattern);
}

function explain(message: Message, options: Options): Finding {
  const { settings } = options;
  const { header } = message;
  const { parser } = settings;
  if (typeof parser === 'object' && parser.headerPattern instanceof RegExp && parser.headerPattern.global)
    throw new CommitpactError(
      `headerPattern ${describe(settings)} has the g flag, with which the parser gets no groups; remove the flag`,
    );

  if (header.includes('\0'))
    return { found: 'header cannot be read, since the message is in UTF-16', advice: 'save it as UTF-8' };

  const mend = (text: string): string | undefined => {
    // Text that only just became the header again would be no correction.
    const candidates = [text, ...layoutsOf(text, getGrammar(settings))].filter((each) => each !== header);
    return candidates.find((each) => accepts(message, options, each));
  };
  const { causes, corrected, isExample, isGuess } = diagnoseHeader(header, mend, typesOf(options));
  const empty = typeof parser === 'object' && causes.length === 0 ? emptyFields(header, parser) : undefined;
  if (empty)
    return {
      found: `header matches ${describe(settings)}, but that leaves ${formatList(empty, 'and')} empty`,
      advice: 'write it, or give the pattern one capturing group for each name in headerCorrespondence',
    };
  return {
    wanted: `header must match ${describe(settings)}`,
    found: causes.length > 0 ? formatList(causes, 'and') : undefined,
    advice:
      corrected === undefined
        ? 'write it in that form'
        : `write ${isExample ? 'it like ' : ''}"${corrected}"`,
    fix: corrected === undefined || isExample ? undefined : { header: corrected, isGuess },
  };
}

/** The same fields in other layouts: the team's template, then the usual places for a ticket. */
function layoutsOf(header: string, grammar: Grammar): string[] {
  const fields = grammar.parse(header) ?? DEFAULT_GRAMMAR.parse(header);
  if (!fields) return [];
  const bracketed = { ...fields, tickets: fields.tickets.map((ticket) => `[${ticket}]`) };
  const places = ['before-subject', 'before-type', 'scope', 'after-subject'] as const;
  return [...places.map((place) => grammar.format(fields, place)), grammar.format(bracketed)];
}
