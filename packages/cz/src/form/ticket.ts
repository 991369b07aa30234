import {
  ANY_TICKET,
  escapeRegExp,
  findTickets,
  suggestTicket,
  findTicketsInBranchName,
} from '@commitpact/core';
import { RULE_NAMES, needsTicket } from '@commitpact/rules';
import { ruleOf } from './form.ts';
import type { Form } from './form.ts';

/** The tickets that `typed` stands for, or undefined if it is anything else. No text stands for the fallback. */
export function ticketsIn(form: Form, typed: string): string[] | undefined {
  const text = typed.trim();
  if (text === '') return [ticketIn(form, form.cz.fallbackTicketNumber?.trim() ?? '') ?? []].flat();
  // A prefix may hold a space, so several words may also be one ticket.
  const several = text.split(/[\s,]+/).filter(Boolean);
  const each = several.flatMap((part) => ticketIn(form, part) ?? []);
  if (each.length > 0 && each.length === several.length) return each;
  const whole = ticketIn(form, text);
  return whole === undefined ? undefined : [whole];
}

/** cz-customizable asks only for what stands between prefix and suffix, but people paste whole tickets too. */
function ticketIn({ cz, settings }: Form, text: string): string | undefined {
  if (text === '') return undefined;
  const [prefix = '', suffix = ''] = [cz.ticketNumberPrefix?.trimStart(), cz.ticketNumberSuffix?.trimEnd()];
  const opening = /^[[(]*/.exec(prefix)?.[0] ?? '';
  return [text, text + suffix, opening + text + suffix, prefix + text + suffix].find(
    (candidate) => findTickets(candidate, settings.ticket)[0]?.text === candidate,
  );
}

/** The ticket to propose on a branch. A branch name cannot hold the brackets of a prefix such as `[T-`. */
export function ticketOfBranch(form: Form, branch: string | undefined): string | undefined {
  const own = suggestTicket(branch, form.settings.ticket);
  if (own !== undefined || branch === undefined) return own;
  const key = /[a-z]\w*/i.exec(form.cz.ticketNumberPrefix ?? '')?.[0];
  const afterKey = key && new RegExp(`(?<![a-z])${escapeRegExp(key)}[-_]?(\\d+)`, 'i').exec(branch)?.[1];
  const likely = suggestTicket(branch, ANY_TICKET) ?? '';
  return ticketIn(form, afterKey ?? '') ?? ticketIn(form, likely) ?? ticketIn(form, likely.replace(/^#/, ''));
}

/** The branch's ticket where it has one only, and that beyond doubt: `node-20` is none. */
export function sureTicketOf({ settings }: Form, branch: string | undefined): string | undefined {
  const tickets = branch === undefined ? [] : findTicketsInBranchName(branch, settings.ticket);
  return tickets.length === 1 ? tickets[0] : undefined;
}

/** What a ticket looks like here, to follow the word "ticket". */
export function ticketShapeOf(form: Form): string {
  const { pattern, projects } = form.settings.ticket;
  if (pattern === undefined)
    return projects?.length ? `such as ${projects[0]}-123` : 'such as ABC-123 or #12';
  const example = ['123', 'ABC-123', `${projects?.[0]}-123`]
    .map((text) => ticketIn(form, text))
    .find(Boolean);
  return example ? `such as ${example}` : `that matches ${String(new RegExp(pattern))}`;
}

/** cz-customizable's own words show only its own expression, which the commitlint config may have replaced. */
export function ticketMessageOf(form: Form, type: string): string {
  const [fallback] = ticketsIn(form, '') ?? [];
  const isNeeded = ruleOf(form, RULE_NAMES.ticket)?.blocks && needsTicket({ type }, form.settings);
  const ifEmpty = fallback ? ` (default: ${fallback})` : isNeeded ? '' : ' (optional)';
  return `Enter a TICKET ${ticketShapeOf(form)}${ifEmpty}:\n`;
}
