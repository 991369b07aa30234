// Whether a team's own header patterns give the parser the fields that it is told to expect.
import {
  HEADER_CORRESPONDENCE,
  getHeaderFieldNames,
  formatCount,
  formatList,
  matchHeader,
} from '@commitpact/core';
import type { ParserOptions } from '@commitpact/core';
import type { Finding } from './finding.ts';

const SUBJECT = 'retry once';

/** The usual layouts, each without and with `!`. */
const SAMPLES = ['', 'ABC-1', '[ABC-1]']
  .flatMap((ticket) =>
    ['fix(api)!:', 'fix!:'].flatMap((start) => [
      [start, ticket, SUBJECT],
      [ticket, start, SUBJECT],
      [start, SUBJECT, ticket],
    ]),
  )
  .map((parts) => parts.filter(Boolean).join(' '))
  .map((breaking) => [breaking.replace('!', ''), breaking] as const);

export function checkParser(options: ParserOptions): Finding[] {
  const broken = (['headerPattern', 'breakingHeaderPattern'] as const).flatMap((key) =>
    checkPattern(key, options),
  );
  return broken.length > 0 ? broken : checkAgreement(options);
}

function checkPattern(key: 'headerPattern' | 'breakingHeaderPattern', options: ParserOptions): Finding[] {
  const given = options[key];
  if (!given) return [];
  let pattern: RegExp;
  try {
    pattern = new RegExp(given);
  } catch (error) {
    return [
      {
        cause: `${key} is no regular expression: ${(error as Error).message}`,
        suggestion: 'mend it; in JSON, write each backslash twice',
      },
    ];
  }
  if (pattern.global)
    return [
      { cause: `${key} has the g flag, with which the parser gets no groups`, suggestion: 'remove the flag' },
    ];

  // An empty alternative makes any pattern match, which shows its groups.
  const match = new RegExp(`${pattern.source}|`, pattern.flags).exec('') as RegExpExecArray;
  const all = getHeaderFieldNames(options);
  // A team that names no fields inherits ours, of which the ticket is not needed.
  const names =
    all.join() === HEADER_CORRESPONDENCE.join() && match.length <= all.length ? all.slice(0, -1) : all;
  const fields = `headerCorrespondence names ${formatList(names, 'and')}`;
  if (match.groups) {
    const missing = names.filter(
      (name) => ['type', 'subject'].includes(name) && !(name in (match.groups ?? {})),
    );
    return missing.length === 0
      ? []
      : [
          {
            cause: `${fields}, but ${key} has named groups, and none called ${formatList(missing, 'or')}`,
            suggestion: 'name a group after each field',
          },
        ];
  }
  const groups = match.length - 1;
  const own = { headerPattern: pattern, headerCorrespondence: names };
  const readings = SAMPLES.flat().flatMap((header) =>
    pattern.test(header) ? [{ header, read: matchHeader(header, own) ?? {} }] : [],
  );
  const isRight = ({ read: { type, subject } }: (typeof readings)[number]): boolean =>
    (!names.includes('type') || type === 'fix') &&
    (!names.includes('subject') || subject?.includes(SUBJECT) === true);
  const [wrong] = readings.some(isRight) ? [] : readings;
  const evidence = wrong
    ? `: in "${wrong.header}" it takes ${quote(wrong.read.type)} for the type and ${quote(wrong.read.subject)} for the subject`
    : '';
  // Groups beyond the last name do no harm as long as they shift nothing.
  if (groups < names.length || (groups > names.length && !readings.some(isRight)))
    return [
      {
        cause: `${key} has ${formatCount(groups, 'group')}, but ${fields}${evidence}`,
        suggestion: 'give it one group for each name, in that order, and write any other as (?:...)',
      },
    ];
  return wrong
    ? [
        {
          cause: `the groups of ${key} are not in the order in which ${fields}${evidence}`,
          suggestion: 'list the names in the order of the groups; both patterns share that list',
        },
      ]
    : [];
}

const quote = (text: string | undefined): string => (text === undefined ? 'nothing' : `"${text}"`);

/** A pattern for breaking headers that was inherited does not know a team's layout. */
function checkAgreement(options: ParserOptions): Finding[] {
  const { headerPattern, breakingHeaderPattern } = options;
  if (!headerPattern || !breakingHeaderPattern) return [];
  const accepted = SAMPLES.filter(([plain]) => plain.match(headerPattern));
  const [, missed] = accepted.find(([, breaking]) => !breaking.match(breakingHeaderPattern)) ?? [];
  if (missed === undefined) return [];
  return [
    {
      cause: `breakingHeaderPattern does not fit headerPattern: the parser does not take "${missed}" for a breaking change`,
      suggestion: 'set breakingHeaderPattern to headerPattern with a ! before the colon, and the same groups',
    },
  ];
}
