// What a list shows for the letters that have been typed.
import { findSimilarName } from '@commitpact/core';
import type { Choice, Question } from '../ui.ts';
import { CUSTOM_SCOPE, valuesOf } from './choices.ts';

type List = Pick<Question, 'default' | 'delimiter'> & { choices: readonly Choice[] };

/** Best first, so that Enter takes it. Without a term, that is the default. */
export function matchesFor({ choices, default: usual, delimiter }: List, typed = ''): Choice[] {
  const term = typed.trim();
  if (term === '') {
    if (typeof usual !== 'string') return [...choices];
    const listed = choices.find(({ value }) => value === usual);
    return [listed ?? { name: usual, value: usual }, ...choices.filter((each) => each !== listed)];
  }
  const whole = ranked(choices, term);
  const found = whole.length > 0 || !delimiter ? whole : several(choices, term, delimiter);
  const isNew = valuesOf(choices).includes(CUSTOM_SCOPE) && !found.some(({ value }) => value === term);
  const near =
    found.length > 0
      ? []
      : choices.filter(
          ({ value }) => value === findSimilarName(term, valuesOf(choices)) && value !== undefined,
        );
  return [...found, ...(isNew ? [{ name: `${term} (a new one)`, value: term, short: term }] : []), ...near];
}

function ranked(choices: readonly Choice[], term: string): Choice[] {
  const lower = term.toLowerCase();
  const tests: ((value: string, name: string) => boolean)[] = [
    (value, name) => value === lower || name === lower,
    (value) => value.startsWith(lower),
    (value) => value.includes(lower),
    (_, name) => ` ${name}`.includes(` ${lower}`),
  ];
  const open = choices.filter(({ value, disabled }) => typeof value === 'string' && !disabled);
  return [
    ...new Set(
      tests.flatMap((test) =>
        open.filter(({ value, name }) => test((value as string).toLowerCase(), name.toLowerCase())),
      ),
    ),
  ];
}

/** In `a,c` the first part stands for its best match, and the last is searched for. A comma does for any delimiter. */
function several(choices: readonly Choice[], term: string, delimiter: string): Choice[] {
  const parts = term
    .replaceAll(delimiter, ',')
    .split(',')
    .map((part) => part.trim());
  const scopes = choices.filter(({ value }) => value && value !== CUSTOM_SCOPE);
  const chosen = parts.slice(0, -1).map((part) => valuesOf(ranked(scopes, part))[0]);
  if (chosen.length === 0 || chosen.includes(undefined)) return [];
  return valuesOf(ranked(scopes, parts.at(-1) ?? ''))
    .filter((last) => !chosen.includes(last))
    .map((last) => [...chosen, last].join(delimiter))
    .map((value) => ({ name: value, value }));
}
