// Finds tickets in the name of a branch, such as `ACME-7` in `feature/acme-7-login`.
import type { TicketOptions } from '../options.ts';
import { ANY_TICKET, findTickets } from './find.ts';

/** Words that often come before a number in a branch name, but that are not project keys. */
export const NOT_A_PROJECT_KEY =
  /^(?:FEAT|FEATURE|FIX|BUG|BUGFIX|HOTFIX|PATCH|RELEASE|VERSION|SPRINT|STEP|PART|PHASE|TEST|WIP|NODE|PYTHON|JAVA|REVERT|PR|RC|ALPHA|BETA|Q[1-4])-/;

/**
 * Returns only the tickets that we can be sure about. Branch names are often in lower case, and then `node-20` looks
 * like `acme-20`. So a lower-case ticket counts only if the options or `knownTickets` contain its project key.
 */
export function findTicketsInBranchName(
  branch: string,
  options: TicketOptions,
  knownTickets: readonly string[] = [],
): string[] {
  // In `ACME-7_login`, the underscore separates words. A slash lets the ticket match as a whole word.
  const name = branch.replace(/(?<=\d)_|(?<=[a-z])_(?=[A-Z])/g, '/');
  const hasDefaultFormats = !options.projects?.length && options.pattern === undefined;
  const asWritten = findShortTickets(name, options).filter(
    (ticket) => !(hasDefaultFormats && NOT_A_PROJECT_KEY.test(ticket)),
  );
  if (asWritten.length > 0) return asWritten;

  const upperCaseName = name.toUpperCase().replaceAll('_', '/');
  const knownKeys = knownTickets.map(getProjectKey);
  if (hasDefaultFormats)
    return knownKeys.length > 0 ? findShortTickets(upperCaseName, { projects: knownKeys }) : [];
  const hasFixedKeys = Boolean(options.projects?.length) || !acceptsAnyKey(options);
  return findShortTickets(upperCaseName, options).filter(
    (ticket) => hasFixedKeys || knownKeys.includes(getProjectKey(ticket)),
  );
}

/** A team's pattern may match all of `ACME-7-retries`. If it also matches `ACME-7`, that is the ticket. */
function findShortTickets(text: string, options: TicketOptions): string[] {
  return findTickets(text, options).map(({ text: ticket }) => {
    const shortTicket = ticket.replace(/(?<=\d)-\p{L}.*/u, '');
    return findTickets(shortTicket, options)[0]?.text === shortTicket ? shortTicket : ticket;
  });
}

const getProjectKey = (ticket: string): string => ticket.replace(/-?\d+$/, '');

/** Tries a key that no real project is likely to have. */
const acceptsAnyKey = (options: TicketOptions): boolean => findTickets('QZX-123', options).length > 0;

/** Returns the ticket to suggest for a commit on this branch. If no ticket is certain, it returns a likely one. */
export function suggestTicket(branch: string | undefined, options: TicketOptions): string | undefined {
  if (branch === undefined) return undefined;
  const [certainTicket] = findTicketsInBranchName(branch, options);
  return certainTicket || findTickets(guessTicket(branch) ?? '', options)[0]?.text;
}

/** `fix/12-login` and `issue-12` give `#12`. `feature/acme-7-login` gives `ACME-7`. */
function guessTicket(branch: string): string | undefined {
  const lastSegment = branch
    .slice(branch.lastIndexOf('/') + 1)
    .toUpperCase()
    .replaceAll('_', '-');
  const issueNumber = /^(?:ISSUES?-|GH-)?([1-9]\d*)(?:-[A-Z]|$)/.exec(lastSegment)?.[1];
  if (issueNumber) return `#${issueNumber}`;
  const [ticket] = findTickets(lastSegment, ANY_TICKET);
  return ticket?.index === 0 && !NOT_A_PROJECT_KEY.test(ticket.text) ? ticket.text : undefined;
}
