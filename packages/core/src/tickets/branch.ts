import type { TicketOptions } from '../options.ts';
import { ANY_TICKET, findTickets } from './find.ts';

/**
 * The tickets that a branch name surely holds. Branch names are often in lower case, where `node-20`
 * looks like `acme-20`: such a one counts only if its key is in `projects` or in one of `knownTickets`.
 */
export function findTicketsInBranchName(
  branch: string,
  options: TicketOptions,
  knownTickets: readonly string[] = [],
): string[] {
  const name = branch.replace(/(?<=\d)_|(?<=[a-z])_(?=[A-Z])/g, '/');
  const isAnyKey = !options.projects?.length && options.pattern === undefined;
  const textsIn = (text: string, shapes: TicketOptions): string[] =>
    findTickets(text, shapes).map((found) => withoutWords(found.text, shapes));
  const asWritten = textsIn(name, options).filter((ticket) => !(isAnyKey && NOT_A_PROJECT_KEY.test(ticket)));
  if (asWritten.length > 0) return asWritten;

  const upper = name.toUpperCase().replaceAll('_', '/');
  const knownKeys = knownTickets.map(keyOf);
  if (isAnyKey) return knownKeys.length > 0 ? textsIn(upper, { projects: knownKeys }) : [];
  const keysAreSet = Boolean(options.projects?.length) || !matchesAnyKey(options);
  return textsIn(upper, options).filter((ticket) => keysAreSet || knownKeys.includes(keyOf(ticket)));
}

/** A loose pattern takes all of `ACME-7-retries` for the ticket, where `ACME-7` would do. */
function withoutWords(ticket: string, shapes: TicketOptions): string {
  const short = ticket.replace(/(?<=\d)-\p{L}.*/u, '');
  return findTickets(short, shapes)[0]?.text === short ? short : ticket;
}

const keyOf = (ticket: string): string => ticket.replace(/-?\d+$/, '');
const matchesAnyKey = (options: TicketOptions): boolean => findTickets('QZX-123', options).length > 0;

/** Words that stand before a number in branch names and are no project key. */
export const NOT_A_PROJECT_KEY =
  /^(?:FEAT|FEATURE|FIX|BUG|BUGFIX|HOTFIX|PATCH|RELEASE|VERSION|SPRINT|STEP|PART|PHASE|TEST|WIP|NODE|PYTHON|JAVA|REVERT|PR|RC|ALPHA|BETA|Q[1-4])-/;

/** The ticket to propose for a branch: a sure one, or else a likely one. */
export function suggestTicket(branch: string | undefined, options: TicketOptions): string | undefined {
  if (branch === undefined) return undefined;
  const [sure] = findTicketsInBranchName(branch, options);
  if (sure) return sure;

  const name = branch
    .slice(branch.lastIndexOf('/') + 1)
    .toUpperCase()
    .replaceAll('_', '-');
  const issue = /^(?:ISSUES?-|GH-)?([1-9]\d*)(?:-[A-Z]|$)/.exec(name)?.[1];
  const [key] = findTickets(name, ANY_TICKET);
  const likely = issue ? `#${issue}` : key?.index === 0 && !NOT_A_PROJECT_KEY.test(key.text) ? key.text : '';
  return findTickets(likely, options)[0]?.text;
}
