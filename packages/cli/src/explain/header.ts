// Shows how a header is parsed, for `commitpact explain`:
//
//   fix(api): retry once
//   ^^^ type
//       ^^^ scope
//             ^^^^^^^^^^ subject
import {
  getHeaderFieldNames,
  findTickets,
  getGrammar,
  matchHeader,
  escapeControlCharacters,
} from '@commitpact/core';
import type { Message, ParserOptions, Settings } from '@commitpact/core';
import type { ParsedCommit } from '@commitpact/rules';
import getDisplayWidth from 'string-width';
import { getPartialMatchLength } from './partial-match.ts';

/** A part of the header to underline. `start` and `end` are indexes into the header. */
interface HeaderMark {
  label: string;
  start: number;
  end: number;
}

/** The pattern that commitlint's parser uses if the config sets none. */
const DEFAULT_HEADER_PATTERN = /^(\w*)(?:\((.*)\))?: (.*)$/;

/** Returns the header and one line for each field. If the header does not parse, one line marks where it fails. */
export function markHeader(
  message: Message,
  settings: Settings,
  parsed: ParsedCommit,
  parserOpts: unknown,
): string[] {
  const { header } = message;
  const customParser = getCustomParser(settings, parserOpts);
  const marks = isHeaderParsed(message, settings, parsed, customParser)
    ? markFields(message, settings, customParser)
    : [markMismatch(header, settings, customParser)];

  const formatUpTo = (end: number): string =>
    escapeControlCharacters(header.slice(0, end)).replaceAll('\t', ' ');
  const formatMark = ({ label, start, end }: HeaderMark): string => {
    // A Chinese character or an emoji takes two columns, so an index is not a column.
    const startColumn = getDisplayWidth(formatUpTo(start));
    const width = Math.max(1, getDisplayWidth(formatUpTo(end)) - startColumn);
    return `${' '.repeat(startColumn)}${'^'.repeat(width)} ${label}`;
  };
  return [formatUpTo(header.length), ...marks.sort((a, b) => a.start - b.start).map(formatMark)];
}

/** The team's own parser options, if it does not use commitpact's header grammar. */
function getCustomParser({ parser }: Settings, parserOpts: unknown): ParserOptions | undefined {
  if (typeof parser === 'object') return parser;
  return parser === 'unknown' ? (parserOpts as ParserOptions | undefined) : undefined;
}

function isHeaderParsed(
  message: Message,
  settings: Settings,
  parsed: ParsedCommit,
  customParser: ParserOptions | undefined,
): boolean {
  if (customParser?.headerPattern) return matchHeader(message.header, customParser) !== undefined;
  return settings.parser === 'grammar' ? message.type !== undefined : Boolean(parsed.type);
}

function markFields(
  message: Message,
  settings: Settings,
  customParser: ParserOptions | undefined,
): HeaderMark[] {
  const { header, type, scope, subject } = message;
  const ticketMarks = findTickets(header, settings.ticket).map(({ text, index }) => ({
    label: 'ticket',
    start: index,
    end: index + text.length,
  }));
  const customFields = customParser && matchHeader(header, customParser);
  const fields = customFields
    ? getHeaderFieldNames(customParser).map((name) => [name, customFields[name]] as const)
    : Object.entries({ type, scope, subject });

  // The parser gives the text of each field but not its position, so we search for that text in the header.
  const marks: HeaderMark[] = [];
  for (const [label, text] of fields) {
    if (!text) continue;
    // The type is never inside a ticket, and no other field is inside an earlier field.
    const occupied = label === 'type' ? ticketMarks : marks;
    const start = label === 'subject' ? header.lastIndexOf(text) : findOutsideMarks(header, text, occupied);
    if (start >= 0) marks.push({ label, start, end: start + text.length });
  }

  const isMarked = (ticket: HeaderMark): boolean =>
    marks.some(({ label, start }) => label === 'ticket' && start === ticket.start);
  marks.push(...ticketMarks.filter((ticket) => !isMarked(ticket)));
  const subjectStart = marks.find(({ label }) => label === 'subject')?.start ?? header.length;
  const breakingIndex = message.isBreaking ? header.lastIndexOf('!', subjectStart - 1) : -1;
  if (breakingIndex >= 0) marks.push({ label: 'breaking', start: breakingIndex, end: breakingIndex + 1 });
  return marks;
}

/** Like `header.indexOf(text)`, but skips a match that starts inside one of the `marks`. */
function findOutsideMarks(header: string, text: string, marks: readonly HeaderMark[]): number {
  let index = header.indexOf(text);
  while (marks.some(({ start, end }) => index >= start && index < end))
    index = header.indexOf(text, index + 1);
  return index;
}

function markMismatch(
  header: string,
  settings: Settings,
  customParser: ParserOptions | undefined,
): HeaderMark {
  const pattern =
    customParser?.headerPattern ??
    (settings.parser === 'grammar' ? getGrammar(settings).getNamedPattern() : DEFAULT_HEADER_PATTERN);
  const start = getPartialMatchLength(new RegExp(pattern), header);
  const label =
    start < header.length
      ? 'the pattern stops matching here'
      : 'the header ends here, but the pattern expects more';
  return { label, start, end: start + 1 };
}
