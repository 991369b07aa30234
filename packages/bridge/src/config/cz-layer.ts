// The lint meaning of cz-customizable's settings.
import { DEFAULT_TEMPLATE, escapeRegExp, buildLiteralPattern, getChoiceValues } from '@commitpact/core';
import type { CommitpactOptions, CzChoice, CzConfig, Settings, TicketOptions } from '@commitpact/core';
import type { Rules } from '../upstream.ts';

/** One source of configuration: `.cz-config.js`, or the options of `defineConfig`. */
export interface Layer {
  options: { [Key in keyof CommitpactOptions]?: CommitpactOptions[Key] | undefined };
  settings?: Partial<Settings>;
  rules?: Rules;
}

const TICKET_KEYS = [
  'allowTicketNumber',
  'isTicketNumberRequired',
  'ticketNumberPrefix',
  'ticketNumberSuffix',
  'ticketNumberRegExp',
  'fallbackTicketNumber',
  'prependTicketToHead',
] as const;
/** With no expression of the team's, a ticket is a number with or without a key. */
const ANY_NUMBER = String.raw`(?:[A-Za-z]\w{0,19}[-#]|#)?\d{1,9}`;
/** What a header may hold beside its subject, so that a subject within `subjectLimit` always fits. */
const ROOM_BESIDE_SUBJECT = 80;

export function layerOfCzConfig(cz: CzConfig): Layer {
  const ticket = ticketOf(cz);
  const types = (cz.types ?? []).flatMap((entry) =>
    getChoiceValues([entry]).map((value) => ({ value, name: labelOf(entry) ?? value })),
  );
  return {
    options: {
      ...(types.length > 0 && { types }),
      ...(ticket !== undefined && { ticket }),
      header: templateOf(cz, Boolean(ticket)),
    },
    settings: {
      cz,
      scopes: scopesOf(cz),
      breakingPrefix: cz.breakingPrefix || undefined,
      footerPrefix: cz.footerPrefix,
    },
    rules: rulesOf(cz),
  };
}

const labelOf = (entry: CzChoice): string | undefined => (typeof entry === 'string' ? undefined : entry.name);

function ticketOf(cz: CzConfig): TicketOptions | false | undefined {
  if (cz.allowTicketNumber === false && !cz.fallbackTicketNumber) return false;
  if (TICKET_KEYS.every((key) => cz[key] === undefined)) return undefined;
  const { source, flags } = new RegExp(
    cz.ticketNumberRegExp || (cz.ticketNumberPrefix ? String.raw`[\w-]{0,40}\d[\w-]{0,40}` : ANY_NUMBER),
  );
  const numbers = [
    source,
    ...(cz.fallbackTicketNumber ? [escapeRegExp(cz.fallbackTicketNumber.trim())] : []),
  ].join('|');
  const [prefix, suffix] = [cz.ticketNumberPrefix?.trimStart(), cz.ticketNumberSuffix?.trimEnd()].map(
    (text) => buildLiteralPattern(text ?? ''),
  );
  // An expression such as `\d*` must not take nothing for a ticket.
  const pattern = `${prefix}${new RegExp(`^(?:${source})$`).test('') ? '(?=\\S)' : ''}(?:${numbers})${suffix}`;
  return {
    pattern: flags === '' ? pattern : new RegExp(pattern, flags),
    position: cz.prependTicketToHead ? 'before-type' : 'before-subject',
    required: cz.allowTicketNumber !== false && cz.isTicketNumberRequired === true,
  };
}

function templateOf(
  { typePrefix = '', typeSuffix = '', subjectSeparator = ': ', prependTicketToHead }: CzConfig,
  hasTickets: boolean,
): string | undefined {
  const template = `${hasTickets && prependTicketToHead ? '{ticket} ' : ''}${`${typePrefix}{type}${typeSuffix}`.trim()}({scope})!${subjectSeparator}{subject}`;
  return template === DEFAULT_TEMPLATE ? undefined : template;
}

function scopesOf({ scopes, scopeOverrides = {}, allowCustomScopes }: CzConfig): Settings['scopes'] {
  const general = getChoiceValues(scopes);
  const byType = Object.fromEntries(
    Object.entries(scopeOverrides).map(([type, own]) => [type, getChoiceValues(own)]),
  );
  const all = [...new Set([...general, ...Object.values(byType).flat()])];
  if (all.length === 0) return undefined;
  // The prompt asks for free text after the choice `custom`, wherever that comes from.
  return { all: allowCustomScopes || all.includes('custom') ? [] : all, general, byType };
}

function rulesOf({
  subjectLimit,
  upperCaseSubject,
  allowBreakingChanges,
  askForBreakingChangeFirst,
}: CzConfig): Rules {
  return {
    ...(subjectLimit !== undefined && {
      'subject-max-length': [2, 'always', subjectLimit],
      'header-max-length': [2, 'always', Math.max(100, subjectLimit + ROOM_BESIDE_SUBJECT)],
    }),
    ...(upperCaseSubject && { 'subject-case': [2, 'always', ['sentence-case']] }),
    // When the question comes first, cz-customizable asks it for every type.
    ...(allowBreakingChanges !== undefined &&
      !askForBreakingChangeFirst && { 'breaking-type-enum': [2, 'always', allowBreakingChanges || []] }),
  };
}
