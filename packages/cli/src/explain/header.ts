import {
  getHeaderFieldNames,
  findTickets,
  getGrammar,
  matchHeader,
  escapeControlCharacters,
  normalizeType,
} from '@commitpact/core';
import type { Message, ParserOptions, Settings } from '@commitpact/core';
import { getBumpLevel, getStrategy } from '@commitpact/release';
import type { ParsedCommit } from '@commitpact/rules';
import width from 'string-width';
import { matchedLength } from './partial-match.ts';

interface Mark {
  label: string;
  start: number;
  end: number;
}

/** The header, and under it a line for each field or for the place where the pattern stopped matching. */
export function markHeader(
  message: Message,
  settings: Settings,
  parsed: ParsedCommit,
  parserOpts: unknown,
): string[] {
  const { header } = message;
  const own =
    typeof settings.parser === 'object'
      ? settings.parser
      : settings.parser === 'unknown'
        ? (parserOpts as ParserOptions | undefined)
        : undefined;
  const isMatch = own?.headerPattern
    ? matchHeader(header, own) !== undefined
    : settings.parser === 'grammar'
      ? message.type !== undefined
      : Boolean(parsed.type);
  const marks = isMatch
    ? fieldMarks(message, settings, own && matchHeader(header, own), own)
    : [stopMark(header, settings, own)];

  const shown = (end: number): string => escapeControlCharacters(header.slice(0, end)).replaceAll('\t', ' ');
  const underline = ({ start, end }: Mark): string =>
    ' '.repeat(width(shown(start))).padEnd(Math.max(width(shown(end)), width(shown(start)) + 1), '^');
  const lines = marks.sort((a, b) => a.start - b.start).map((mark) => `${underline(mark)} ${mark.label}`);
  return [shown(header.length), ...lines];
}

function fieldMarks(
  message: Message,
  settings: Settings,
  groups: Record<string, string | undefined> | undefined,
  own: ParserOptions | undefined,
): Mark[] {
  const { header, type, scope, subject } = message;
  const tickets = findTickets(header, settings.ticket).map(({ text, index }) => ({
    label: 'ticket',
    start: index,
    end: index + text.length,
  }));
  const fields =
    groups && own
      ? getHeaderFieldNames(own).map((name) => [name, groups[name]])
      : Object.entries({ type, scope, subject });
  const marks: Mark[] = [];
  for (const [label = '', text] of fields) {
    if (!text) continue;
    // A field is at the first place that no earlier one has taken, and a type is never inside a ticket.
    const taken = label === 'type' ? tickets : marks;
    let start = label === 'subject' ? header.lastIndexOf(text) : header.indexOf(text);
    while (label !== 'subject' && taken.some((mark) => start >= mark.start && start < mark.end))
      start = header.indexOf(text, start + 1);
    if (start >= 0) marks.push({ label, start, end: start + text.length });
  }
  const subjectStart = marks.find(({ label }) => label === 'subject')?.start ?? header.length;
  const bang = message.isBreaking ? header.lastIndexOf('!', subjectStart - 1) : -1;
  const isNew = (ticket: Mark): boolean =>
    !marks.some(({ label, start }) => label === 'ticket' && start === ticket.start);
  return [
    ...marks,
    ...tickets.filter(isNew),
    ...(bang >= 0 ? [{ label: 'breaking', start: bang, end: bang + 1 }] : []),
  ];
}

function stopMark(header: string, settings: Settings, own: ParserOptions | undefined): Mark {
  const pattern =
    own?.headerPattern ??
    (settings.parser === 'grammar' ? getGrammar(settings).plainPattern() : /^(\w*)(?:\((.*)\))?: (.*)$/);
  const start = matchedLength(new RegExp(pattern), header);
  return {
    label:
      start < header.length
        ? 'the pattern stops matching here'
        : 'the header ends here, but the pattern wants more',
    start,
    end: start + 1,
  };
}

export function describeBump(message: Message, { version }: Settings): string {
  const level = getBumpLevel(message, version);
  if (level === 'none')
    return `bump: none${message.type === undefined ? ', since it has no type' : ` for ${normalizeType(message.type)}`}`;
  const { carrier } = getStrategy(version);
  return `bump: ${level} for ${message.isBreaking ? 'a breaking change' : normalizeType(message.type ?? '')}, carried by ${carrier}`;
}
