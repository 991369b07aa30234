import { findSimilarName, replaceHeaderField, normalizeType } from '@commitpact/core';
import type { Finding, Message, Settings } from '@commitpact/core';

/** What people write for a type, where no letter points to it. */
const SYNONYMS = new Map(Object.entries({ bug: 'fix', add: 'feat', deps: 'build', cleanup: 'refactor' }));

/** The `known` type that is meant by `type`, if one is near. */
export function nearestType(type: string, known: readonly string[]): string | undefined {
  const [word, words] = [normalizeType(type), known.map(normalizeType)];
  return known[words.indexOf(findSimilarName(word, words) ?? SYNONYMS.get(word) ?? word)];
}

/** The header with a known type or scope in place of an unknown one. Only a type's case leaves no doubt. */
export function nearestFor(
  field: 'type' | 'scope',
  message: Message,
  known: readonly string[],
  { ticket }: Settings,
): Finding | undefined {
  const written = message[field] ?? '';
  const meant =
    field === 'type'
      ? (nearestType(written, known) ?? written)
      : written.replace(/[^,/\\ ]+/g, (scope) => findSimilarName(scope, known) ?? scope);
  if (meant === written) return undefined;
  const header = replaceHeaderField(message, field, meant, ticket);
  const isGuess = field === 'scope' || meant.toLowerCase() !== written.toLowerCase();
  return { advice: `did you mean "${header}"?`, fix: { header, isGuess } };
}
