// Ends each changelog entry with the commit's tickets, wherever they were in the message,
// and links them to the tracker.
// For example, `feat(ACME-7): add an export` gives the entry `add an export ([ACME-7](https://...))`.
import {
  findTickets,
  locateTickets,
  normalizeType,
  parseMessage,
  removeTicketsFromScope,
} from '@commitpact/core';
import type { Settings } from '@commitpact/core';

/** A commit as the parser of a changelog tool gives it to the writer. */
export interface ChangelogCommit {
  type?: string | null | undefined;
  scope?: string | null | undefined;
  subject?: string | null | undefined;
  header?: string | null;
  body?: string | null;
  footer?: string | null;
  references?: { prefix?: string; issue?: string }[];
}

/** Turns a commit into a changelog entry. Returns undefined if the changelog should not list the commit. */
export type CommitTransform = (commit: ChangelogCommit, ...rest: unknown[]) => ChangelogCommit | undefined;

export interface TicketLinkOptions {
  /**
   * For example `https://tracker.example.com/browse/{{ticket}}`. It may also use `{{prefix}}` and `{{id}}`.
   */
  ticketUrlFormat?: string;
  issueUrlFormat?: string;
  issuePrefixes?: readonly string[];
}

/** True for `ACME-7`. False for `#12`, which the base preset links, and for a URL, which needs no link. */
const isTrackerKey = (ticket: string): boolean => !ticket.includes('#') && !ticket.includes('://');

/** Wraps the `transform` function of the base preset. */
export function addTicketLinks(
  baseTransform: CommitTransform,
  settings: Settings,
  options: TicketLinkOptions,
): CommitTransform {
  // An `issueUrlFormat` that has only `{{id}}` is meant for issue numbers, so it cannot link `ACME-7`.
  const canIssueUrlLinkTickets = /\{\{(?:prefix|ticket)\}\}/.test(options.issueUrlFormat ?? '');
  const urlFormat = options.ticketUrlFormat ?? (canIssueUrlLinkTickets ? options.issueUrlFormat : undefined);

  return (commit, ...rest) => {
    const { header, subject } = commit;
    if (!header || !subject) return baseTransform(commit, ...rest);
    const tickets = findTicketsOutsideSubject({ ...commit, header, subject }, settings);
    const trackerKeys = tickets.filter(isTrackerKey);
    const otherTickets = tickets.filter((ticket) => !isTrackerKey(ticket));

    // Remove the tracker keys from the references, or the base preset would list them a second time.
    const references = commit.references?.filter(
      ({ prefix = '', issue = '' }) => !trackerKeys.includes(prefix + issue),
    );
    const preparedCommit = {
      ...commit,
      type: commit.type && normalizeType(commit.type),
      scope: removeTicketsFromScope(commit.scope ?? undefined, settings.ticket) ?? null,
      subject: [subject, ...otherTickets.map((ticket) => `(${ticket})`)].join(' '),
      ...(references && { references }),
    };
    const entry = baseTransform(preparedCommit, ...rest);
    if (!entry) return entry;

    const linkedSubject = linkTicketsInText(entry.subject ?? preparedCommit.subject, settings, urlFormat);
    const links = trackerKeys.map((ticket) => linkTicket(ticket, urlFormat));
    return {
      scope: preparedCommit.scope,
      ...entry,
      subject: links.length > 0 ? `${linkedSubject} (${links.join(', ')})` : linkedSubject,
    };
  };
}

/** The commit's tickets that the entry would not show otherwise, without the brackets around them. */
function findTicketsOutsideSubject(
  commit: ChangelogCommit & { header: string; subject: string },
  settings: Settings,
): string[] {
  const { header, body, footer, subject } = commit;
  const message = parseMessage([header, body, footer].join('\n'), settings, commit);
  const tickets = locateTickets(message, settings.ticket, settings.footerPrefix)
    // The position `anywhere` means that the ticket is only mentioned in a sentence.
    .filter(({ text, position }) => position !== 'anywhere' && !subject.includes(text))
    // The base preset already lists an issue number that is in a footer.
    .filter(({ text }) => isTrackerKey(text) || header.includes(text));
  return [...new Set(tickets.map(({ text }) => text.replace(/^[[(]|[\]):]+$/g, '')))];
}

function linkTicketsInText(text: string, settings: Settings, urlFormat: string | undefined): string {
  // After this split, every part with an odd index is a Markdown link that the base preset has made.
  const parts = text.split(/(\[[^\]]*\]\([^)]*\))/);
  // The last ticket is replaced first, so that the indexes of the earlier ones stay valid.
  const linkPart = (part: string): string =>
    findTickets(part, settings.ticket).reduceRight(
      (result, { index, text: ticket }) =>
        result.slice(0, index) + linkTicket(ticket, urlFormat) + result.slice(index + ticket.length),
      part,
    );
  return parts.map((part, index) => (index % 2 === 1 ? part : linkPart(part))).join('');
}

function linkTicket(ticket: string, urlFormat: string | undefined): string {
  if (urlFormat === undefined || !isTrackerKey(ticket)) return ticket;
  // `ACME-7` has the prefix `ACME-` and the id `7`.
  const [, prefix = '', id = ticket] = /^(\D*|.*-)(\d+)$/.exec(ticket) ?? [];
  const values = { ticket, prefix, id };
  const url = urlFormat.replace(/\{\{(ticket|prefix|id)\}\}/g, (_, name: keyof typeof values) =>
    encodeURIComponent(values[name]),
  );
  return `[${ticket}](${url})`;
}
