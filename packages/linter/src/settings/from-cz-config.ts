// Translates cz-customizable's settings into options and rules, so that the linter accepts what that prompt writes.
import { DEFAULT_TEMPLATE, escapeRegExp, buildLiteralPattern, getChoiceValues } from '@commitpact/core';
import type { CommitpactOptions, CzChoice, CzConfig, Settings, TicketOptions } from '@commitpact/core';
import type { RuleEntries } from '../commitlint/parts.ts';

const TICKET_KEYS = [
  'allowTicketNumber',
  'isTicketNumberRequired',
  'ticketNumberPrefix',
  'ticketNumberSuffix',
  'ticketNumberRegExp',
  'fallbackTicketNumber',
  'prependTicketToHead',
] as const;
/** Without `ticketNumberRegExp`, a ticket is `12`, `#12` or `ACME-12`. After a prefix, it is any word with a digit. */
const ANY_TICKET_NUMBER = String.raw`(?:[A-Za-z]\w{0,19}[-#]|#)?\d{1,9}`;
const ANY_WORD_WITH_DIGIT = String.raw`[\w-]{0,40}\d[\w-]{0,40}`;
/**
 * We allow this many characters for the type, scope and ticket, so that a subject within `subjectLimit` does not make
 * the header too long.
 */
const HEADER_LENGTH_WITHOUT_SUBJECT = 80;

/** Converts the settings that `defineConfig` also has an option for: the types, the ticket and the header. */
export function getCzOptions(cz: CzConfig): CommitpactOptions {
  const ticket = getTicketOptions(cz);
  const header = getHeaderTemplate(cz, Boolean(ticket));
  const types = (cz.types ?? []).flatMap((choice) =>
    getChoiceValues([choice]).map((value) => ({ value, name: getLabel(choice) ?? value })),
  );
  return {
    ...(types.length > 0 && { types }),
    ...(ticket !== undefined && { ticket }),
    ...(header !== DEFAULT_TEMPLATE && { header }),
  };
}

/** Converts the settings that have no matching option in `defineConfig`. */
export const getCzSettings = (cz: CzConfig): Partial<Settings> => ({
  cz,
  scopes: getScopes(cz),
  breakingPrefix: cz.breakingPrefix || undefined,
  footerPrefix: cz.footerPrefix,
});

export function getCzRules(cz: CzConfig): RuleEntries {
  const { subjectLimit, upperCaseSubject, allowBreakingChanges, askForBreakingChangeFirst } = cz;
  // If the question about a breaking change comes first, cz-customizable asks it for every type.
  const limitsBreakingTypes = allowBreakingChanges !== undefined && !askForBreakingChangeFirst;
  return {
    ...(subjectLimit !== undefined && {
      'subject-max-length': [2, 'always', subjectLimit],
      'header-max-length': [2, 'always', Math.max(100, subjectLimit + HEADER_LENGTH_WITHOUT_SUBJECT)],
    }),
    ...(upperCaseSubject && { 'subject-case': [2, 'always', ['sentence-case']] }),
    ...(limitsBreakingTypes && { 'breaking-type-enum': [2, 'always', allowBreakingChanges || []] }),
  };
}

const getLabel = (choice: CzChoice): string | undefined =>
  typeof choice === 'string' ? undefined : choice.name;

/** Returns false if the settings turn tickets off, and undefined if they say nothing about tickets. */
function getTicketOptions(cz: CzConfig): TicketOptions | false | undefined {
  if (cz.allowTicketNumber === false && !cz.fallbackTicketNumber) return false;
  if (TICKET_KEYS.every((key) => cz[key] === undefined)) return undefined;
  const { source, flags } = new RegExp(
    cz.ticketNumberRegExp || (cz.ticketNumberPrefix ? ANY_WORD_WITH_DIGIT : ANY_TICKET_NUMBER),
  );
  const number = cz.fallbackTicketNumber
    ? `${source}|${escapeRegExp(cz.fallbackTicketNumber.trim())}`
    : source;
  const prefix = buildLiteralPattern(cz.ticketNumberPrefix?.trimStart() ?? '');
  const suffix = buildLiteralPattern(cz.ticketNumberSuffix?.trimEnd() ?? '');
  // A pattern such as `\d*` also matches empty text, which must not count as a ticket.
  const notEmpty = new RegExp(`^(?:${source})$`).test('') ? '(?=\\S)' : '';
  const pattern = `${prefix}${notEmpty}(?:${number})${suffix}`;
  return {
    pattern: flags === '' ? pattern : new RegExp(pattern, flags),
    position: cz.prependTicketToHead ? 'before-type' : 'before-subject',
    required: cz.allowTicketNumber !== false && cz.isTicketNumberRequired === true,
  };
}

function getHeaderTemplate(cz: CzConfig, hasTickets: boolean): string {
  const { typePrefix = '', typeSuffix = '', subjectSeparator = ': ', prependTicketToHead } = cz;
  const ticket = hasTickets && prependTicketToHead ? '{ticket} ' : '';
  const type = `${typePrefix}{type}${typeSuffix}`.trim();
  return `${ticket}${type}({scope})!${subjectSeparator}{subject}`;
}

function getScopes({ scopes, scopeOverrides = {}, allowCustomScopes }: CzConfig): Settings['scopes'] {
  const general = getChoiceValues(scopes);
  const byType = Object.fromEntries(
    Object.entries(scopeOverrides).map(([type, choices]) => [type, getChoiceValues(choices)]),
  );
  const all = [...new Set([...general, ...Object.values(byType).flat()])];
  if (all.length === 0) return undefined;
  // After the choice `custom` the prompt asks for any text, even if the team has listed that choice itself.
  return { all: allowCustomScopes || all.includes('custom') ? [] : all, general, byType };
}
