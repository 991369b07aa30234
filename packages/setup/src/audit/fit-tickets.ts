import { ANY_TICKET, escapeRegExp, isDependencyUpdate, locateTickets, normalizeType } from '@commitpact/core';
import type { Message, LocatedTicket, TicketOptions } from '@commitpact/core';
import { SQUASH_MARK } from '@commitpact/release';
import { FEW, commonest, isLivedBy, recentShare } from './weigh.ts';
import type { Proposed } from './weigh.ts';

/** The share from which something is the rule and the rest are slips. */
const NEARLY_ALL = 0.8;

/** `all` is what people wrote, newest first. `issuePrefixes` are those of the team's parser. */
export function fitTickets(
  all: readonly Message[],
  issuePrefixes: readonly string[] = [],
): Proposed<TicketOptions> {
  // A host appends the pull request's number when it squashes, so that is not the author's ticket.
  const written = all
    .filter((message) => !isDependencyUpdate(message))
    .map((message) => ({ ...message, header: message.header.replace(SQUASH_MARK, '') }));
  const shapes = shapesOfPrefixes(issuePrefixes);
  const ticketed = written.filter((message) => ticketsIn(message, shapes ?? ANY_TICKET).length > 0);
  if (ticketed.length === 0 && written.length < FEW)
    return { value: shapes ?? {}, reason: 'the default, with so little history' };

  const allowed = shapes ?? keysOf(ticketed, written.length);
  const places = ticketed.map((message) => ticketsIn(message, allowed).map(({ position }) => position));
  const [position] = commonest(places, 2).filter(
    (place) =>
      place !== 'anywhere' &&
      isLivedBy(places, (own) => own.length > 0 && !own.includes(place), written.length),
  );
  const lacks = (message: Message): boolean => ticketsIn(message, allowed).length === 0;
  const need = needOf(written, lacks);
  const bound = written.filter(({ type = '' }) => need.types?.includes(normalizeType(type)) ?? true);
  const which = need.types ? `${bound.length} such commits` : `${written.length} recent commits by people`;
  return {
    value: { ...allowed, ...(position && { position }), ...need },
    reason: `${bound.filter((each) => !lacks(each)).length} of ${which} name a ticket${shapes ? "; the keys are the parser's issuePrefixes" : ''}`,
  };
}

/** A team that has no types yet, and starts with the ticket, will want to go on starting with it. */
function ticketsIn(message: Message, options: TicketOptions): LocatedTicket[] {
  return locateTickets(message, options).map(({ text, position }) => ({
    text,
    position:
      message.type === undefined && message.header.replace(/^[[(]/, '').startsWith(text)
        ? 'before-type'
        : position,
  }));
}

function shapesOfPrefixes(prefixes: readonly string[]): TicketOptions | undefined {
  if (prefixes.every((prefix) => prefix === '#')) return undefined;
  return prefixes.every((prefix) => /^\w+-$/.test(prefix))
    ? { projects: prefixes.map((prefix) => prefix.slice(0, -1)) }
    : { pattern: String.raw`(?:${prefixes.map(escapeRegExp).join('|')})\d+` };
}

function keysOf(ticketed: readonly Message[], total: number): TicketOptions {
  const keys = ticketed.map((message) =>
    locateTickets(message, ANY_TICKET).flatMap(({ text }) => /^([A-Z]\w+)[-#]\d+$/.exec(text)?.[1] ?? []),
  );
  // In a longer history, a key that was used once is a slip or a product's name.
  const projects = commonest(keys, ticketed.length < 2 * FEW ? 1 : 2);
  const isKeyed =
    projects.length > 0 && isLivedBy(keys, (own) => !own.some((key) => projects.includes(key)), total);
  return isKeyed ? { projects } : {};
}

/** Required of all, of some types, or of none. One that is usual but often forgotten is required, as a warning. */
function needOf(written: readonly Message[], lacks: (message: Message) => boolean): TicketOptions {
  const total = written.length;
  if (total < FEW) return {};
  const ofTypes = (types: readonly string[]): Message[] =>
    written.filter(({ type = '' }) => types.includes(normalizeType(type)));
  const used = commonest(
    written.map(({ type }) => (type === undefined ? [] : [normalizeType(type)])),
    1,
  );
  const isUsual = (some: readonly Message[], share: number): boolean =>
    some.length >= 3 && recentShare(some, lacks) <= 1 - share;
  const never = used.filter((type) => ofTypes([type]).length >= 2 && ofTypes([type]).every(lacks));
  if (never.length === 0 && isLivedBy(written, lacks, total)) return {};

  const kept: string[] = [];
  for (const type of used)
    if (
      isUsual(ofTypes([type]), 0.5) &&
      [[type], [...kept, type]].every((each) => isLivedBy(ofTypes(each), lacks, total))
    )
      kept.push(type);
  // What is seldom used shows nothing by itself, and goes with the fixes and features unless it has lacked a ticket.
  const withKin = (types: readonly string[]): TicketOptions => ({
    types: [
      ...new Set([...types, ...['feat', 'fix', 'perf'].filter((type) => !ofTypes([type]).some(lacks))]),
    ].sort(),
  });
  if (kept.includes('fix') || kept.includes('feat')) return withKin(kept);
  const usual = used.filter((type) => isUsual(ofTypes([type]), NEARLY_ALL));
  if (isUsual(written, 2 / 3) && never.length === 0) return {};
  return usual.includes('fix') || usual.includes('feat') ? withKin(usual) : { required: false };
}
