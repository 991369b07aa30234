import { distance } from 'fastest-levenshtein';
import { memoize } from './memoize.ts';
import type { Message } from './message.ts';
import type { SkipOptions, SkipTopic } from './options.ts';
import { defineMessages } from './report-text.ts';
import type { ReportText } from './report-text.ts';
import { escapeRegExp } from './text.ts';

export type SkipKeywords = Readonly<Record<SkipTopic, string>>;

export interface SkipRequest {
  topic: SkipTopic;
  keyword: string;
  /** Empty when none was given. */
  reason: string;
}

export interface SkipKeywordScan {
  requests: SkipRequest[];
  mistyped: { written: string; keyword: string }[];
}

const TOPICS = ['version', 'ticket', 'api'] as const;
const DEFAULT_KEYWORDS: SkipKeywords = {
  version: '[skip version]',
  ticket: '[skip ticket]',
  api: '[skip api]',
};

export const getSkipKeywords = memoize(({ keywords }: SkipOptions): SkipKeywords => ({
  version: keywords?.version?.trim() ?? DEFAULT_KEYWORDS.version,
  ticket: keywords?.ticket?.trim() ?? DEFAULT_KEYWORDS.ticket,
  api: keywords?.api?.trim() ?? DEFAULT_KEYWORDS.api,
}));

/** Keywords stand among other tools' markers, tickets and the number that a squash merge appends. */
const MARKER = String.raw`\[[^[\]]{1,60}\]|\([^()]{1,60}\)|\{[^{}]{1,60}\}`;
/** Only the end of a header can hold markers; looking no further back keeps the scan linear. */
const HEADER_TAIL = 400;

const BRACKETED = /^[[({]|^[^[]*\]$/;

const HAS_BRACKET = /[[({\]]/;
const NOTHING: SkipKeywordScan = { requests: [], mistyped: [] };

const scannersOf = memoize((keywords: SkipKeywords) => {
  const words = Object.values(keywords).map(
    (keyword) =>
      String.raw`${/^\w/.test(keyword) ? '(?<!\\S)' : ''}${escapeRegExp(keyword)}${/\w$/.test(keyword) ? '(?![\\w-])' : ''}`,
  );
  const marker = `${words.join('|')}|${MARKER}`;
  // Where a team has its own word, ours is a slip for it.
  const known = TOPICS.flatMap((topic) =>
    [...new Set([keywords[topic], DEFAULT_KEYWORDS[topic]])].map((keyword) => ({ topic, keyword })),
  );
  return {
    spellings: known.map(({ topic, keyword }) => ({
      topic,
      letters: lettersOf(keyword),
      isBare: !BRACKETED.test(keyword),
    })),
    isAnyBare: known.some(({ keyword }) => !BRACKETED.test(keyword)),
    longest: Math.max(...known.map(({ keyword }) => keyword.length)),
    first: new RegExp(`^(${marker})[ ,]*`, 'i'),
    last: new RegExp(String.raw`(${marker}|(?<!\S)(?:[A-Z][A-Z\d_]{1,19}-|#)\d{1,9}|\[[^[\]]{1,20})$`, 'i'),
  };
});

/** Finds keywords, and attempts at them, at the end of the header and at the start of later lines. */
export function scanSkipKeywords(
  { header, lines }: Pick<Message, 'header' | 'lines'>,
  keywords: SkipKeywords,
): SkipKeywordScan {
  const { first, last, spellings, longest, isAnyBare } = scannersOf(keywords);
  if (!isAnyBare && !HAS_BRACKET.test(header) && !lines.some((line) => HAS_BRACKET.test(line)))
    return NOTHING;
  const scan: SkipKeywordScan = { requests: [], mistyped: [] };
  const judge = (written: string, reason = ''): void => {
    const exact = TOPICS.filter((topic) => keywords[topic].toLowerCase() === written.toLowerCase());
    for (const topic of exact) scan.requests.push({ topic, keyword: keywords[topic], reason });
    if (exact.length > 0 || written.length > longest + 10) return;
    // Without a bracket, `--skip-api` is prose and no attempt at `[skip api]`.
    const isBracketed = BRACKETED.test(written);
    const meant = spellings.find(
      ({ isBare, letters }) => (isBare || isBracketed) && resembles(lettersOf(written), letters),
    );
    if (meant) scan.mistyped.push({ written, keyword: keywords[meant.topic] });
  };

  let rest = header.trimEnd().slice(-HEADER_TAIL);
  for (let match; (match = last.exec(rest)); rest = rest.slice(0, match.index).trimEnd()) judge(match[0]);
  const lastWord = rest.slice(rest.lastIndexOf(' ') + 1);
  if (looksLikeKeyword(lastWord) && !lastWord.includes('-')) judge(lastWord);

  for (const line of lines) {
    const markers: string[] = [];
    rest = line.trim();
    for (let match; markers.length < 12 && (match = first.exec(rest)); rest = rest.slice(match[0].length))
      markers.push(match[1] ?? '');
    for (const marker of markers) judge(marker, rest.replace(/^[\s:\u2013\u2014-]+/, ''));
    if (markers.length > 0 || rest === '') continue;
    const [firstWord = ''] = rest.split(/[\s:]/, 1);
    judge(looksLikeKeyword(firstWord) && !rest.startsWith('[') ? firstWord : rest);
  }
  return scan;
}

export function hasSkipKeyword(message: Message, topic: SkipTopic, options: SkipOptions): boolean {
  return scanSkipKeywords(message, getSkipKeywords(options)).requests.some(
    (waiver) => waiver.topic === topic,
  );
}

/** `NO_BUPM` may be a slip; an ordinary word is prose. */
const looksLikeKeyword = (word: string): boolean =>
  word !== '' && !/^[A-Z]?[a-z]+$/.test(word) && !/[a-z]_[a-z]|[a-z][A-Z]/.test(word);

const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
const sorted = (letters: string): string => [...letters].sort().join('');

function resembles(letters: string, meant: string): boolean {
  const found = meant.startsWith('skip') ? letters.replace(/(?:bump|check)$/, '') : letters;
  if (Math.abs(found.length - meant.length) > 2) return false;
  // The same letters cover other punctuation, swapped letters and swapped words.
  if (found === meant) return meant !== '';
  if (meant.length >= 5 && found.length === meant.length && sorted(found) === sorted(meant)) return true;
  // `[skip api]` is one letter from `[skip app]` and two from `[skip ci]`, so its last word must be intact.
  if (meant === 'skipapi') return found.includes('api') && distance(found, meant) === 1;
  return (
    meant.length >= 6 &&
    distance(found, meant) <= (meant.length >= 10 && found.slice(0, 6) === meant.slice(0, 6) ? 2 : 1)
  );
}

const messages = defineMessages('skip-hint', {
  add: 'To skip this check, add {keyword} to the message.',
  move: 'To skip this check, move {keyword} to the end of the header or to the start of a line.',
});

/** Tells how to skip a rule. The keyword may be in the message already, but at a place where it has no effect. */
export function createSkipHint(
  { header, lines }: Message,
  topic: SkipTopic,
  options: SkipOptions,
): ReportText {
  const keyword = getSkipKeywords(options)[topic];
  const isMentioned = [header, ...lines].some((line) => line.toLowerCase().includes(keyword.toLowerCase()));
  return isMentioned ? messages.move({ keyword }) : messages.add({ keyword });
}
