// What a team's habits are, from the messages of its recent commits.
import {
  ANY_TICKET,
  DEFAULT_SETTINGS,
  isDependencyUpdate,
  placeTickets,
  readMessage,
} from '@commitpact/core';
import type { Message, Settings, TicketOptions, TicketPosition } from '@commitpact/core';
import { claimOf } from '@commitpact/release';
import type { Proposed } from './propose.ts';

/** With fewer commits than this, a lack of something says nothing. */
const FEW = 5;
/** The share from which something is the rule and the rest are slips. */
const NEARLY_ALL = 0.8;
/** GitHub appends the pull request's number when it squashes, so it is not the author's ticket. */
const SQUASH_MARK = / \(#\d+\)$/;
const SETTINGS: Settings = { ...DEFAULT_SETTINGS, parser: 'grammar' };

const isRelease = (message: Message): boolean => claimOf(message, {}) === 'release';

export interface History {
  /** What people wrote: no releases, dependency updates or reverts. */
  written: Message[];
  releases: number;
  /** Whether pull requests are squashed, which makes a message of each title. */
  isSquashed: boolean;
}

export function readHistory(texts: readonly string[]): History {
  const all = texts.map((text) => readMessage(text, SETTINGS));
  const squashed = all.filter(({ header }) => SQUASH_MARK.test(header));
  return {
    written: all
      .filter(
        (message) =>
          !isRelease(message) &&
          !isDependencyUpdate(message) &&
          !/^(?:Revert "|(?:fixup|squash|amend)! )/.test(message.header),
      )
      .map((message) => ({ ...message, header: message.header.replace(SQUASH_MARK, '') })),
    releases: all.filter((message) => isRelease(message)).length,
    isSquashed: squashed.length > all.length / 2,
  };
}

/** The values that at least `least` of the lists hold, the commonest first. */
export function commonest<Value>(lists: readonly (readonly Value[])[], least: number): Value[] {
  const counts = new Map<Value, number>();
  for (const value of lists.flatMap((list) => [...new Set(list)]))
    counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts]
    .filter(([, number]) => number >= least)
    .sort(([, a], [, b]) => b - a)
    .map(([value]) => value);
}

export function proposeTickets({ written }: History): Proposed<TicketOptions> {
  const ticketed = written.filter((message) => placeTickets(message, ANY_TICKET).length > 0);
  const seen = `${ticketed.length} of the last ${written.length} commits name a ticket`;
  if (ticketed.length === 0)
    return written.length < FEW
      ? { value: {}, reason: 'the default, with so little history' }
      : { value: { required: false }, reason: seen };

  const keys = ticketed.map((message) =>
    placeTickets(message, ANY_TICKET).flatMap(({ text }) => /^([A-Z]\w+)[-#]\d+$/.exec(text)?.[1] ?? []),
  );
  // In a longer history, a key that was used once is a slip or a product's name.
  const usual = commonest(keys, ticketed.length < 2 * FEW ? 1 : 2);
  const isKeyed =
    keys.filter((own) => own.some((key) => usual.includes(key))).length >= NEARLY_ALL * ticketed.length;
  const allowed: TicketOptions = isKeyed ? { projects: usual } : {};
  const places = ticketed.map((message) => placesIn(message, allowed)).filter((own) => own.length > 0);
  const position = commonest(places, Math.max(2, NEARLY_ALL * places.length)).find(
    (place) => place !== 'anywhere',
  );
  const isOptional = written.length >= FEW && ticketed.length < written.length / 2;
  return {
    value: { ...allowed, ...(position && { position }), ...(isOptional && { required: false }) },
    reason: seen,
  };
}

/** A team that has no types yet, and starts with the ticket, will want to go on starting with it. */
function placesIn(message: Message, options: TicketOptions): TicketPosition[] {
  return placeTickets(message, options).map(({ text, position }) =>
    message.type === undefined && message.header.replace(/^[[(]/, '').startsWith(text)
      ? 'before-type'
      : position,
  );
}
