import { distance } from 'fastest-levenshtein';
import * as v from 'valibot';
import { CommitpactError } from './errors.ts';
import { assertValid, checkByTrying } from './schemas.ts';
import { nearestName } from './text.ts';

/** An entry of a list in the prompt. Without a value, it stands for its name. */
export type CzChoice = string | { name?: string; value?: string | false | null; type?: string };

/** cz-customizable's settings. */
export interface CzConfig {
  types?: readonly CzChoice[];
  scopes?: readonly CzChoice[];
  scopeOverrides?: Readonly<Record<string, readonly CzChoice[]>>;
  allowCustomScopes?: boolean;
  skipEmptyScopes?: boolean;
  allowTicketNumber?: boolean;
  isTicketNumberRequired?: boolean;
  ticketNumberPrefix?: string;
  ticketNumberSuffix?: string;
  ticketNumberRegExp?: string | RegExp;
  fallbackTicketNumber?: string;
  prependTicketToHead?: boolean;
  typePrefix?: string;
  typeSuffix?: string;
  subjectSeparator?: string;
  subjectLimit?: number;
  upperCaseSubject?: boolean;
  allowBreakingChanges?: readonly string[] | false;
  askForBreakingChangeFirst?: boolean;
  breakingPrefix?: string;
  footerPrefix?: string;
  breaklineChar?: string;
  usePreparedCommit?: boolean;
  messages?: Readonly<Record<string, unknown>>;
  skipQuestions?: readonly string[];
  additionalQuestions?: readonly { name: string; mapping?: string; [setting: string]: unknown }[];
}

const CHOICE_KEYS = ['name', 'value', 'short', 'key', 'disabled', 'description', 'emoji', 'type', 'line'];

/** A type's `name` is its description, so only a bare word can stand in for a missing value. */
function choice(bareName: RegExp): v.GenericSchema {
  const hasValue = (entry: Readonly<Record<string, unknown>>): boolean =>
    entry.type === 'separator' ||
    entry.value !== undefined ||
    (typeof entry.name === 'string' &&
      bareName.test(entry.name) &&
      Object.keys(entry).every((key) => CHOICE_KEYS.includes(key)));
  const entry = v.pipe(
    v.looseObject({
      name: v.optional(v.string()),
      value: v.nullish(v.union([v.string(), v.literal(false)])),
    }),
    v.check(
      (given) => hasValue(given),
      ({ input }) =>
        `has no "value". Its keys are ${JSON.stringify(Object.keys(input))}. Add "value", or check its spelling.`,
    ),
  );
  return v.lazy((input) => (typeof input === 'string' ? v.string() : entry));
}

function entriesOfSchema(): Record<keyof CzConfig, v.GenericSchema> {
  const scopes = v.array(choice(/\S/));
  return {
    types: v.array(choice(/^[^\s:]+$/)),
    scopes,
    scopeOverrides: v.record(v.string(), scopes),
    allowCustomScopes: v.boolean(),
    skipEmptyScopes: v.boolean(),
    allowTicketNumber: v.boolean(),
    isTicketNumberRequired: v.boolean(),
    ticketNumberPrefix: v.string(),
    ticketNumberSuffix: v.string(),
    ticketNumberRegExp: v.pipe(
      v.union([v.string(), v.instance(RegExp)]),
      checkByTrying((pattern) => new RegExp(pattern)),
    ),
    fallbackTicketNumber: v.string(),
    prependTicketToHead: v.boolean(),
    typePrefix: v.string(),
    typeSuffix: v.string(),
    subjectSeparator: v.pipe(v.string(), v.nonEmpty('may not be empty. Use a separator such as ": ".')),
    subjectLimit: v.pipe(v.number(), v.minValue(1, 'must be at least 1.')),
    upperCaseSubject: v.boolean(),
    allowBreakingChanges: v.union([v.array(v.string()), v.literal(false)]),
    askForBreakingChangeFirst: v.boolean(),
    breakingPrefix: v.string(),
    footerPrefix: v.string(),
    breaklineChar: v.string(),
    usePreparedCommit: v.boolean(),
    messages: v.record(v.string(), v.unknown()),
    skipQuestions: v.array(v.string()),
    additionalQuestions: v.array(v.looseObject({ name: v.string(), mapping: v.optional(v.string()) })),
  };
}

/** Other adapters read the same file, so a key that we do not know is worth a word only if it is nearly one of ours. */
export function validateCzConfig(input: unknown, file: string, warn: (text: string) => void): CzConfig {
  const given = typeof input === 'object' && !Array.isArray(input) ? Object.entries(input ?? {}) : [];
  if (given.length === 0)
    throw new CommitpactError(
      `${file} exports no settings. Export an object, as in module.exports = { types: [...] }.`,
    );
  const entries = entriesOfSchema();
  for (const [key] of given) {
    const known = nearestName(key, Object.keys(entries));
    if (known !== key && distance(known.toLowerCase(), key.toLowerCase()) <= 2)
      warn(`${file}: ${key} is an unknown option. Did you mean "${known}"?`);
  }
  const config = Object.fromEntries(given.filter(([, value]) => value !== null && value !== undefined));
  assertValid(v.partial(v.looseObject(entries)), config, file);
  return config;
}

/** What the prompt writes for each entry. Separators and the entry for "none" write nothing. */
export function getChoiceValues(choices: readonly CzChoice[] = []): string[] {
  return choices.flatMap((entry) => {
    const value = typeof entry === 'string' ? entry : entry.value === undefined ? entry.name : entry.value;
    return (value && value.trim()) || [];
  });
}
