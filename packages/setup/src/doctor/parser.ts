// Checks a team's own header patterns. The parser assigns the groups of a pattern to the fields that
// `headerCorrespondence` lists, so one group too many or too few shifts every field after it.
import {
  HEADER_CORRESPONDENCE,
  getHeaderFieldNames,
  formatCount,
  formatList,
  matchHeader,
} from '@commitpact/core';
import type { ParserOptions } from '@commitpact/core';
import type { SetupProblem } from './problem.ts';

const PATTERN_KEYS = ['headerPattern', 'breakingHeaderPattern'] as const;
type PatternKey = (typeof PATTERN_KEYS)[number];

const SUBJECT = 'retry once';

/** Headers in the common layouts, each as a plain header and as a breaking one. */
const SAMPLES = ['', 'ABC-1', '[ABC-1]']
  .flatMap((ticket) =>
    ['fix(api)!:', 'fix!:'].flatMap((prefix) => [
      [prefix, ticket, SUBJECT],
      [ticket, prefix, SUBJECT],
      [prefix, SUBJECT, ticket],
    ]),
  )
  .map((parts) => parts.filter(Boolean).join(' '))
  .map((breaking) => ({ plain: breaking.replace('!', ''), breaking }));

export function checkParser(options: ParserOptions): SetupProblem[] {
  const problems = PATTERN_KEYS.flatMap((key) => checkPattern(key, options) ?? []);
  return problems.length > 0 ? problems : checkPatternsAgree(options);
}

function checkPattern(key: PatternKey, options: ParserOptions): SetupProblem | undefined {
  const source = options[key];
  if (!source) return undefined;
  let pattern: RegExp;
  try {
    pattern = new RegExp(source);
  } catch (error) {
    return {
      cause: `${key} is not a valid regular expression. ${(error as Error).message}`,
      suggestion: 'Fix the pattern. In a JSON file, write each backslash twice.',
    };
  }
  if (pattern.global)
    return { cause: `${key} has the g flag, so the parser gets no groups.`, suggestion: 'Remove the flag.' };

  // With an empty alternative, every pattern matches the empty text. That match lists all of its groups.
  const emptyMatch = new RegExp(`${pattern.source}|`, pattern.flags).exec('') as RegExpExecArray;
  const groupCount = emptyMatch.length - 1;
  const listedFields = getHeaderFieldNames(options);
  // A team that lists no fields inherits commitpact's list. The last field in it, the ticket, is optional.
  const omitsTicket =
    listedFields.join() === HEADER_CORRESPONDENCE.join() && groupCount < listedFields.length;
  const fields = omitsTicket ? listedFields.slice(0, -1) : listedFields;
  return emptyMatch.groups
    ? checkNamedGroups(key, Object.keys(emptyMatch.groups), fields)
    : checkNumberedGroups(key, pattern, groupCount, fields);
}

function checkNamedGroups(
  key: PatternKey,
  groupNames: readonly string[],
  fields: readonly string[],
): SetupProblem | undefined {
  const missing = fields.filter(
    (field) => ['type', 'subject'].includes(field) && !groupNames.includes(field),
  );
  if (missing.length === 0) return undefined;
  return {
    cause: `${key} has named groups, but none is called ${formatList(missing, 'or')}.`,
    suggestion: `Name the groups after the fields in headerCorrespondence: ${formatList(fields, 'and')}.`,
  };
}

function checkNumberedGroups(
  key: PatternKey,
  pattern: RegExp,
  groupCount: number,
  fields: readonly string[],
): SetupProblem | undefined {
  const results = SAMPLES.flatMap(({ plain, breaking }) => [plain, breaking])
    .filter((header) => pattern.test(header))
    .map((header) => {
      const { type, subject } =
        matchHeader(header, { headerPattern: pattern, headerCorrespondence: fields }) ?? {};
      return { header, type, subject };
    });
  const isAnySampleCorrect = results.some(
    ({ type, subject }) =>
      (!fields.includes('type') || type === 'fix') &&
      (!fields.includes('subject') || subject?.includes(SUBJECT)),
  );
  const wrongResult = isAnySampleCorrect ? undefined : results[0];
  const example = wrongResult
    ? `\nIn "${wrongResult.header}", the parser reads ${formatField(wrongResult.type)} as the type and ${formatField(wrongResult.subject)} as the subject.`
    : '';

  const fieldList = formatList(fields, 'and');
  // Extra groups do no harm as long as they do not shift a field.
  if (groupCount < fields.length || (groupCount > fields.length && !isAnySampleCorrect))
    return {
      cause: `${key} has ${formatCount(groupCount, 'group')}, but headerCorrespondence lists ${fieldList}.${example}`,
      suggestion:
        'Give the pattern one group for each field, in that order. Write any other group as (?:...).',
    };
  if (!wrongResult) return undefined;
  return {
    cause: `The groups of ${key} are not in the order of headerCorrespondence, which lists ${fieldList}.${example}`,
    suggestion: 'List the fields in the order of the groups. Both header patterns use that one list.',
  };
}

const formatField = (text: string | undefined): string => (text === undefined ? 'nothing' : `"${text}"`);

/** A team that sets only `headerPattern` inherits a `breakingHeaderPattern` that does not know the team's layout. */
function checkPatternsAgree({ headerPattern, breakingHeaderPattern }: ParserOptions): SetupProblem[] {
  if (!headerPattern || !breakingHeaderPattern) return [];
  const missed = SAMPLES.find(
    ({ plain, breaking }) => plain.match(headerPattern) && !breaking.match(breakingHeaderPattern),
  );
  if (!missed) return [];
  return [
    {
      cause: `breakingHeaderPattern does not agree with headerPattern. The parser does not read "${missed.breaking}" as a breaking change.`,
      suggestion:
        'Copy headerPattern to breakingHeaderPattern, and add a ! before the colon. Keep the same groups.',
    },
  ];
}
