import { closest, distance } from 'fastest-levenshtein';

export function escapeRegExp(text: string): string {
  return text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
}

/** A name that begins like the unknown one (`project`, `requireReasons`) beats a closer spelling. */
export function nearestName(name: string, known: readonly string[]): string {
  const lower = name.toLowerCase();
  const related = known.filter(
    (other) => other.toLowerCase().startsWith(lower) || lower.startsWith(other.toLowerCase()),
  );
  return closest(name, related.length > 0 ? related : known);
}

/** As `nearestName`, but only one that is near: `feat` for `feature` or `faet`, `fix` for `bugfix`, none for `wip`. */
export function findSimilarName(name: string, known: readonly string[]): string | undefined {
  const lower = name.toLowerCase();
  const holds = (whole: string, part: string): boolean =>
    part.length > 2 && (whole.startsWith(part) || whole.endsWith(part));
  const sorted = (text: string): string => [...text].sort().join('');
  const near = known.filter((each) => {
    const other = each.toLowerCase();
    const isSlip = sorted(lower) === sorted(other) || distance(lower, other) <= Math.min(2, other.length / 3);
    return isSlip || holds(lower, other) || holds(other, lower);
  });
  const lowered = near.map((each) => each.toLowerCase());
  return known.includes(name) ? name : near[lowered.indexOf(closest(lower, lowered))];
}

/** Shows control characters as escapes, so that users' text cannot steer a terminal. Keeps tabs and line feeds. */
export function escapeControlCharacters(text: string): string {
  // eslint-disable-next-line no-control-regex
  return text.replace(/[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g, (character) => {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}

/** `a`, `a or b`, `a, b or c`. */
export function formatList(items: readonly string[], conjunction: 'or' | 'and'): string {
  return items.length < 2
    ? items.join('')
    : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** Users' text as it may go into a log: it steers neither the terminal nor a CI service that reads the log. */
export function escapeForLog(text: string): string {
  return escapeControlCharacters(text.replaceAll('\r\n', '\n'))
    .replace(/^([^\S\n]*)::/gm, '$1\\::')
    .replace(/##(vso)?\[/gi, '##$1\\[');
}

export const formatCount = (number: number, noun: string): string =>
  `${number} ${noun}${number === 1 ? '' : 's'}`;

export function formatTable(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

/** A name as one word of `sh`, which neither expands it nor takes it for an option. */
export function quoteForShell(name: string): string {
  const word = name.startsWith('-') ? `./${name}` : name;
  return /^[\w@%+:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`;
}
