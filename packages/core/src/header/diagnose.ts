import { EMOJI } from './patterns.ts';

export interface HeaderDiagnosis {
  causes: string[];
  /** The header with its faults mended, when that is enough to make it pass. */
  corrected?: string | undefined;
  /** Whether `corrected` has a type or a subject that we made up. */
  isExample?: boolean;
  /** Whether the writer may have meant something else. */
  isGuess?: boolean;
}

const LEADING_TICKETS = String.raw`(?:\[[^\]]{1,80}\]:? ?|[A-Z][\w]{1,20}-\d{1,9}:? ){0,12}`;
/** Up to the end of the type and its scope. It has no colon but that of a leading ticket. */
const HEAD = String.raw`^(${LEADING_TICKETS}[\p{L}][\p{L}\d_-]{0,40}`;
const SCOPE = String.raw`(?:\([^()]{0,200}\))?`;
const afterHead = (rest: string): RegExp => new RegExp(HEAD + rest, 'u');

const REPAIRS: readonly (readonly [cause: string, fault: RegExp, mended: string])[] = [
  ['it starts with a space', /^[^\S\uFEFF]+/, ''],
  ['it starts with a byte-order mark or another invisible character', /^[\uFEFF\u200B]+/, ''],
  ['it starts with an emoji that no type has', new RegExp(`^(${LEADING_TICKETS})(?:${EMOJI} *){1,4}`), '$1'],
  ['it is in quotes', /^"([^"]*)"$|^'([^']*)'$/, '$1$2'],
  ['its scope has full-width brackets', afterHead(')（([^（）]{0,200})）'), '$1($2)'],
  ['its ! is a full-width one', afterHead(`${SCOPE})！`), '$1!'],
  ['it has a full-width colon', afterHead(`${SCOPE}!?) ?： *`), '$1: '],
  ['it has a space before the scope', afterHead(String.raw`) +(?=\([^()]{0,200}\)!? ?:)`), '$1'],
  ['its scope is in square brackets', afterHead(String.raw`) ?\[([^\]]{1,200})\](?=!?:)`), '$1($2)'],
  ['its scope is not closed', afterHead(String.raw`\([^():]{1,200}?)(?=!?:[^)]*$)`), '$1)'],
  ['its ! stands before the scope', afterHead(String.raw`)!(\([^()]{0,200}\))`), '$1$2!'],
  ['its ! stands after the colon', afterHead(`${SCOPE}):!`), '$1!:'],
  ['it has a space before the colon', afterHead(`${SCOPE}!?) +(!?):`), '$1$2:'],
  ['the space after the colon is not a plain one', afterHead(String.raw`${SCOPE}!?:)[^\S ]+`), '$1 '],
  ['it has no space after the colon', afterHead(String.raw`${SCOPE}!?:)(?=[^\s/])`), '$1 '],
];

const NO_COLON = afterHead(`${SCOPE}!?)(?: ?[;,-])? +(?=[^:]*$)`);
const TEXT_BEFORE_TYPE = new RegExp(String.raw`^(\S[^:]{0,80}?) (\p{L}+)(${SCOPE}!?: .*)$`, 'u');
/** `fix the crash`, `docs homepage` and `fix! at last` may be plain text. No sentence starts with one of these, or has a scope, a semicolon or a ticket there. */
const SURELY_A_TYPE = /^(?:(?:feat|chore) [a-z]|\S+(?:\)!?|;) |\S+ - |[a-z]+ \[?[A-Z]{2,}-\d)/;
const NO_SUBJECT = afterHead(`${SCOPE}!?):`);

/**
 * Names what keeps `header` from matching. `mend` gives the accepted form of a header or undefined,
 * and `types` tells a type without its colon from the first word of free text.
 */
export function diagnoseHeader(
  header: string,
  mend: (header: string) => string | undefined,
  types: readonly string[],
): HeaderDiagnosis {
  const causes: string[] = [];
  let text = header;
  for (const [cause, fault, mended] of REPAIRS) {
    if (mend(text) !== undefined) break;
    if (!fault.test(text)) continue;
    causes.push(cause);
    text = text.replace(fault, mended);
  }
  if (mend(text) !== undefined)
    return { causes, corrected: mend(text), isGuess: /:!\S|^[^ ]*::/.test(header) };

  const head = NO_COLON.exec(text)?.[1];
  const word =
    head
      ?.replace(/\(.*|!$/, '')
      .split(/[ \]]/)
      .at(-1)
      ?.toLowerCase() ?? '';
  if (head !== undefined && (types.includes(word) || /[)!]$/.test(head))) {
    return {
      causes: [...causes, 'it has no colon after the type'],
      corrected: mend(text.replace(NO_COLON, '$1: ')),
      isGuess:
        !types.includes(word) || !SURELY_A_TYPE.test(text.replace(new RegExp(`^${LEADING_TICKETS}`), '')),
    };
  }
  const withSubject = NO_SUBJECT.test(text) ? mend(`${text.trimEnd()} say what changed`) : undefined;
  if (withSubject !== undefined)
    return { causes: [...causes, 'it has no subject'], corrected: withSubject, isExample: true };

  const [, lead, type = '', rest] = TEXT_BEFORE_TYPE.exec(text) ?? [];
  const withLeadLast = types.includes(type) ? mend(`${type}${rest} ${lead}`) : undefined;
  if (withLeadLast !== undefined)
    return { causes: [...causes, 'it has text before the type'], corrected: withLeadLast, isGuess: true };

  const withType = mend(
    `${types.includes('fix') ? 'fix' : (types[0] ?? 'fix')}: ${text.replace(/^\p{Lu}(?=\p{Ll})/u, (letter) => letter.toLowerCase())}`,
  );
  const hasType = /^[\p{L}_]+(?:\([^()]*\))?!?: /u.test(text);
  return withType === undefined || hasType
    ? { causes }
    : { causes: [...causes, 'it has no type and colon'], corrected: withType, isExample: true };
}
