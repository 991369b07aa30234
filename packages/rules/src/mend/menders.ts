// The texts that might settle a rule's failure. Whether one does is for the rule itself to say.
import {
  TRAILER,
  escapeRegExp,
  findTickets,
  getFileName,
  replaceHeaderField,
  wrapProse,
} from '@commitpact/core';
import type { Finding, Fix, Message, Settings } from '@commitpact/core';
import type { Parsed } from '../facts.ts';
import { RULE_NAMES } from '../options.ts';
import { ticketPositionOf } from '../rules/ticket-reference.ts';

export interface Fault {
  message: Message;
  parsed: Parsed;
  settings: Settings;
  /** The rule's entry in the config, and what it has found. */
  when: unknown;
  value: unknown;
  findings: readonly Finding[];
  /** Every rule that fails. */
  failing: readonly string[];
  names: NameHints;
}

/** What tells a name from an ordinary word. */
export interface NameHints {
  /** The files of the commit. */
  paths: readonly string[];
  /** The team's recent messages. */
  history: string;
}

type Draft = Partial<Pick<Message, 'header' | 'lines'>>;
type Mender = (fault: Fault) => Draft[];

const byFindings: Mender = ({ message, findings }) =>
  findings.flatMap(({ fix }) => (fix && !fix.isGuess ? [applied(fix, message)] : []));

function applied({ header, footer, line }: Fix, message: Message): Draft {
  const lines = message.lines.map((each) => (each === line?.old ? line.now : each));
  return {
    header: header ?? message.header,
    lines: footer === undefined ? lines : withTrailer(lines, footer),
  };
}

/** First among the trailers, since a sign-off must stay last. */
function withTrailer(lines: readonly string[], trailer: string): string[] {
  const start = lines.findLastIndex((line) => !TRAILER.test(line)) + 1;
  const hasTrailers = start < lines.length && lines[start - 1] === '';
  return hasTrailers ? lines.toSpliced(start, 0, trailer) : [...lines, '', trailer];
}

const ticket: Mender = (fault) => {
  const [{ fix } = {}] = fault.findings;
  if (fix && isStrangeKey(fix, fault)) return [];
  // The header may have no room for it.
  const isFree = fix?.ticket !== undefined && !fix.isGuess && ticketPositionOf(fault.settings) === 'anywhere';
  return [
    ...byFindings(fault),
    ...(isFree ? [applied({ footer: `Refs: ${fix.ticket}` }, fault.message)] : []),
  ];
};

/** Where any key would do, the `IE-11` of a branch's name is no ticket for a team that has only used others. */
function isStrangeKey(
  { ticket, footer }: Fix,
  { message, names, settings: { ticket: options } }: Fault,
): boolean {
  const keysIn = (text: string): string[] =>
    findTickets(text, options).flatMap((found) => /^\w+(?=-\d)/.exec(found.text) ?? []);
  const [key] = keysIn(ticket ?? footer ?? '');
  const isTyped = new RegExp(`\\b${key}.{0,3}\\d`, 'i').test([message.header, ...message.lines].join());
  if (key === undefined || isTyped || options.projects?.length || options.pattern) return false;
  const used = keysIn(names.history);
  return used.length > 0 && !used.includes(key);
}

const typeCase: Mender = ({ message, settings, failing }) => {
  // What is no known type in any case, such as `validRange`, may be a name.
  if (failing.includes('type-enum')) return [];
  const [lower, upper] = [message.type?.toLowerCase() ?? '', message.type?.toUpperCase() ?? ''];
  return [lower, upper, upper.charAt(0) + lower.slice(1)].map((type) => ({
    header: replaceHeaderField(message, 'type', type, settings.ticket),
  }));
};

/** A word of the language. `HTTP`, `iOS`, `GitHub`, `useState`, `Map.get` and `C` are none. */
const FIRST_WORD = /^(?:\p{L}\p{Ll}+(?:['’-]\p{Ll}+)*|[Aa](?= ))(?=[,:;.]?(?: |$))/u;

/** A name keeps its capital inside a sentence, and an identifier is set in backticks or has its file. */
function isName(word: string, text: string, { paths, history }: NameHints): boolean {
  const uses = (within: string, before: string, form = word): number =>
    within.match(new RegExp(String.raw`${before}${escapeRegExp(form)}(?![\p{L}\d])`, 'gu'))?.length ?? 0;
  if (uses(text, '`') > 0) return true;
  const [inSentence, lower] = [String.raw`\p{Ll},? `, word.toLowerCase()];
  return (
    word !== lower &&
    (uses(text, inSentence) > 0 ||
      paths.some((file) => getFileName(file).split('.')[0] === word) ||
      uses(history, inSentence) > uses(history, ' ', lower))
  );
}

/** Only the first letter: a capital further on is likely a name's. */
const subjectCase: Mender = ({ message, settings, names }) => {
  const { subject = '', lines } = message;
  const [word] = FIRST_WORD.exec(subject) ?? [];
  if (word === undefined || isName(word, [subject, ...lines].join('\n'), names)) return [];
  const [first = '', ...rest] = subject;
  const isUpper = first !== first.toLowerCase();
  const other = (isUpper ? first.toLowerCase() : first.toUpperCase()) + rest.join('');
  return [{ header: replaceHeaderField(message, 'subject', other, settings.ticket) }];
};

const fullStop: Mender = ({ message: { header }, when, value }) => {
  const stop = typeof value === 'string' ? value : '.';
  if (when !== 'never') return [{ header: header + stop }];
  // In `git add .` and `cd ../..` the dots are words.
  return [{ header: header.replace(new RegExp(String.raw`(?<![\s./\\])(?:${escapeRegExp(stop)})+$`), '') }];
};

const bodyBlank: Mender = ({ message: { lines }, when }) => {
  const start = lines.findIndex((line) => line.trim() !== '');
  return [{ lines: [...(when === 'never' ? [] : ['']), ...lines.slice(start)] }];
};

/** The parser also starts a footer in mid-sentence, at any line that names an issue. */
const FOOTER =
  /^(?:BREAKING[ -]CHANGE|(?:\p{Lu}[\w-]*|[A-Z]+ [A-Z]+|\w+-[\w-]+): |(?:\p{Lu}[\w-]*|close[sd]?|fix(?:e[sd])?|resolve[sd]?|refs?):? (?:\S*#\d+|[A-Z]+-\d+)(?:[,.]|$))/u;

const footerBlank: Mender = ({ message: { lines }, parsed }) => {
  const [first = ''] = parsed.footer?.split(/\r?\n/) ?? [];
  const start = lines.indexOf(first);
  // In lower case, it may go on with the sentence above.
  if (/^\p{Ll}+ /u.test(first) && /[\p{L},]$/u.test(lines[start - 1] ?? '')) return [];
  // A blank line among trailers would hide those above it from git.
  if (start < 0 || !FOOTER.test(first) || [first, lines[start - 1] ?? ''].every((line) => TRAILER.test(line)))
    return [];
  return [
    { lines: lines[start - 1]?.trim() === '' ? lines.with(start - 1, '') : lines.toSpliced(start, 0, '') },
  ];
};

const lineLength =
  (part: 'body' | 'footer'): Mender =>
  ({ message, parsed, value }) => {
    const own = new Set(parsed[part]?.split(/\r?\n/));
    return [{ lines: wrapProse(message.lines, (line) => (own.has(line) ? Number(value) : Infinity)) }];
  };

/** In the order in which they run: the full stop must go before a ticket hides it, and a ticket may pass for the subject. */
const MENDERS = new Map<string, Mender>([
  ['header-trim', ({ message }) => [{ header: message.header.trim() }]],
  ['header-pattern', byFindings],
  ['type-enum', byFindings],
  ['type-case', typeCase],
  ['subject-full-stop', fullStop],
  ['header-full-stop', fullStop],
  [RULE_NAMES.ticket, ticket],
  ['subject-case', subjectCase],
  ['body-leading-blank', bodyBlank],
  ['body-max-line-length', lineLength('body')],
  ['footer-max-line-length', lineLength('footer')],
  ['footer-leading-blank', footerBlank],
]);

export const MENDABLE_RULES: readonly string[] = [...MENDERS.keys()];

export function mendsFor(rule: string, fault: Fault): string[] {
  const { header, lines } = fault.message;
  const message = {
    ...fault.message,
    lines: lines.slice(0, lines.findLastIndex((line) => line.trim() !== '') + 1),
  };
  const textOf = (draft: Draft): string =>
    [draft.header ?? header, ...(draft.lines ?? message.lines)].join('\n');
  return (MENDERS.get(rule)?.({ ...fault, message }) ?? []).map(textOf).filter((text) => text !== textOf({}));
}
