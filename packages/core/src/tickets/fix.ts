// From a message with a wrong or misplaced ticket to one with the right one.
import type { Grammar } from '../header/grammar.ts';
import type { TicketOptions, TicketPosition } from '../options.ts';
import { escapeRegExp } from '../text.ts';
import { NOT_A_PROJECT_KEY } from './branch.ts';
import { findTickets, removeTicketsFromScope } from './find.ts';

export interface MistypedTicket {
  written: string;
  ticket: string;
  /** Whether it can hardly be anything else, as `vue-3`, `IE 11` and a path's `acme-7` can. */
  isSure: boolean;
}

const ATTEMPT =
  /(?<![\w-])(\w{1,20}?)( ?[-\u2010-\u2015\u2212\uFF0D] ?|[ _#]|(?<=[a-z]))(\d{1,9})(?![\w-]|\.\d)/gi;
/** Where a ticket is written: first, in brackets, or after a colon. */
const BEFORE_A_TICKET = /(?:^|[[(]|: )$/;

/** What was meant for a ticket: `ACME–7`, `acme-7` or `ACME 7` for `ACME-7`. */
export function findMistypedTicket(
  lines: readonly string[],
  options: TicketOptions,
): MistypedTicket | undefined {
  for (const line of lines)
    for (const { 0: written, 1: word = '', 2: mark = '', 3: number, index } of line.matchAll(ATTEMPT)) {
      const key = options.projects?.find((each) => each.toLowerCase() === word.toLowerCase());
      const ticket = `${key ?? word.toUpperCase()}-${number}`;
      if (findTickets(ticket, options)[0]?.text !== ticket) continue;
      // Where any key would do, `node-20` and `HTTP 404` must not pass for one.
      const isKnown = key !== undefined || findTickets(`QZX-${number}`, options).length === 0;
      const [isUpper, isInPlace] = [word === word.toUpperCase(), BEFORE_A_TICKET.test(line.slice(0, index))];
      const isLikely = /^[^ _#-]$/.test(mark)
        ? isUpper || isInPlace
        : isInPlace && mark !== '' && (isUpper || mark === '-');
      if (!isKnown && (!isLikely || NOT_A_PROJECT_KEY.test(ticket))) continue;
      const standsAlone =
        /^[\s[(,]?$/.test(line.charAt(index - 1)) &&
        !/^(?:[/(`]|\.\w)/.test(line.slice(index + written.length));
      // `API 404`, `API_2` and `WEB3` are plain words, also where those are keys.
      const isPlain = isKnown ? /[^ _]/.test(mark) : isUpper && /^[^ _#-]$/.test(mark);
      return { written, ticket, isSure: standsAlone && isPlain };
    }
  return undefined;
}

/** `header` without `texts`, and without the brackets and separators that they leave behind. */
function without(header: string, texts: readonly string[]): string {
  return texts
    .reduce((rest, text) => {
      const word = String.raw`(?<![\w-])${escapeRegExp(text)}(?!\w)`;
      return rest
        .replace(new RegExp(String.raw`^[[(]?${word}[\])]?(?::| [-\u2013\u2014])? *`), '')
        .replace(
          new RegExp(
            String.raw` ?[[(]${word}[\])](?= |$)|[[(]${word}[\])]|${word}[,/] ?|[,/] ?${word}| ?${word}:?`,
            'g',
          ),
          '',
        );
    }, header)
    .trim();
}

const LEADS_ON =
  'of|on|in|to|for|from|by|with|as|like|after|before|and|see|per|clos(?:es?|ing)|fix(?:es)?|resolves?|refs?|reverts?';
const STAND_IN = '\uE000';

/**
 * `header` with `ticket` once, at `position`, and without the `wrong` ones. Other tickets go to its end.
 * Undefined if the grammar cannot read it.
 */
export function placeTicketInHeader(
  header: string,
  ticket: string,
  wrong: readonly string[],
  { grammar, position, options }: { grammar: Grammar; position: TicketPosition; options: TicketOptions },
): string | undefined {
  // A ticket that is part of a sentence stays in it, behind a stand-in that the grammar takes for a word.
  const word = `${escapeRegExp(ticket)}(?!\\w)`;
  const inSentence = new RegExp(
    String.raw`(?<=\b(?:${LEADS_ON}) )${word}|(?<=: .*\p{L} )${word}(?=,? \p{L}|'s)`,
    'giu',
  );
  const spelt = wrong.reduce(
    (rest, text) => rest.replace(new RegExp(`(?<![\\w-])${escapeRegExp(text)}(?!\\w)`, 'g'), () => ticket),
    header,
  );
  const fields = grammar.parse(without(spelt.replace(inSentence, STAND_IN), [ticket]));
  if (!fields) return undefined;
  const inScope = findTickets(fields.scope ?? '', options).map(({ text }) => text);
  const others = [...fields.tickets, ...inScope];
  const scope = removeTicketsFromScope(fields.scope, options);
  const mended = grammar.format({ ...fields, scope, tickets: [ticket] }, position);
  return [mended.replaceAll(STAND_IN, () => ticket), ...others.map((other) => `(${other})`)].join(' ');
}
