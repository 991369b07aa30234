import {
  findTickets,
  locateTickets,
  parseMessage,
  removeTicketsFromScope,
  normalizeType,
} from '@commitpact/core';
import type { Settings } from '@commitpact/core';

/** What a changelog tool's parser gives its writer. */
export interface ChangelogCommit {
  type?: string | null | undefined;
  scope?: string | null | undefined;
  subject?: string | null | undefined;
  header?: string | null;
  body?: string | null;
  footer?: string | null;
  references?: { prefix?: string; issue?: string }[];
}

export type Transform = (commit: ChangelogCommit, ...rest: unknown[]) => ChangelogCommit | undefined;

export interface LinkOptions {
  /** Such as `https://tracker.example.com/browse/{{ticket}}`. It may also use `{{prefix}}` and `{{id}}`. */
  ticketUrlFormat?: string;
  issueUrlFormat?: string;
  issuePrefixes?: readonly string[];
}

/** Makes each entry end in its tickets, wherever in the message they stood, and links them. */
export function withLinkedTickets(transform: Transform, settings: Settings, options: LinkOptions): Transform {
  const format =
    options.ticketUrlFormat ??
    (/\{\{(?:prefix|ticket)\}\}/.test(options.issueUrlFormat ?? '') ? options.issueUrlFormat : undefined);
  const isOurs = (ticket: string): boolean => !ticket.includes('#') && !ticket.includes('://');
  const link = (ticket: string): string => {
    const [, prefix = '', id = ticket] = /^(\D*|.*-)(\d+)$/.exec(ticket) ?? [];
    const url = format?.replace(/\{\{(ticket|prefix|id)\}\}/g, (_, name: string) =>
      encodeURIComponent({ prefix, id }[name] ?? ticket),
    );
    return url === undefined || !isOurs(ticket) ? ticket : `[${ticket}](${url})`;
  };

  return (commit, ...rest) => {
    const { header, body, footer, subject } = commit;
    if (!header || !subject) return transform(commit, ...rest);
    const placed = locateTickets(
      parseMessage([header, body, footer].join('\n'), settings, commit),
      settings.ticket,
      settings.footerPrefix,
    );
    // The base preset lists the issue numbers of a footer itself.
    const apart = placed.filter(
      ({ text, position }) =>
        position !== 'anywhere' && (isOurs(text) || header.includes(text)) && !subject.includes(text),
    );
    const tickets = [...new Set(apart.map(({ text }) => text.replace(/^[[(]|[\]):]+$/g, '')))];
    const references = commit.references?.filter(
      ({ prefix = '', issue = '' }) => !tickets.some((ticket) => isOurs(ticket) && ticket === prefix + issue),
    );
    const given = {
      ...commit,
      type: commit.type && normalizeType(commit.type),
      scope: removeTicketsFromScope(commit.scope ?? undefined, settings.ticket) ?? null,
      subject: [subject, ...tickets.filter((ticket) => !isOurs(ticket)).map((ticket) => `(${ticket})`)].join(
        ' ',
      ),
      ...(references && { references }),
    };
    const entry = transform(given, ...rest);
    if (!entry) return entry;

    // Every second part is a link that the base preset has made.
    const parts = (entry.subject ?? given.subject).split(/(\[[^\]]*\]\([^)]*\))/);
    const linked = parts.map((part, index) =>
      index % 2 === 1
        ? part
        : findTickets(part, settings.ticket).reduceRight(
            (text, found) =>
              text.slice(0, found.index) + link(found.text) + text.slice(found.index + found.text.length),
            part,
          ),
    );
    const own = tickets.filter(isOurs).map(link);
    return {
      scope: given.scope,
      ...entry,
      subject: linked.join('') + (own.length > 0 ? ` (${own.join(', ')})` : ''),
    };
  };
}
