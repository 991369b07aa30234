// Finds the allowed type or scope that the author probably meant, such as `feat` for `faet`.
import { defineMessages, findSimilarName, replaceHeaderField, normalizeType } from '@commitpact/core';
import type { Fix, Message, ReportText, Settings } from '@commitpact/core';

const messages = defineMessages('similar-names', { didYouMean: 'Did you mean "{name}"?' });

/** Words that people use for a type, but that are not spelled like it. */
const TYPE_SYNONYMS = new Map(
  Object.entries({ bug: 'fix', add: 'feat', deps: 'build', cleanup: 'refactor' }),
);

export function findSimilarType(type: string, allowedTypes: readonly string[]): string | undefined {
  const word = normalizeType(type);
  const allowedWords = allowedTypes.map(normalizeType);
  const similarWord = findSimilarName(word, allowedWords) ?? TYPE_SYNONYMS.get(word) ?? word;
  return allowedTypes[allowedWords.indexOf(similarWord)];
}

/** Suggests an allowed name for the type or scope. It is a guess, unless only the letter case of the type differs. */
export function suggestKnownName(
  field: 'type' | 'scope',
  message: Message,
  allowedNames: readonly string[],
  { ticket }: Settings,
): { suggestion: ReportText; fix: Fix } | undefined {
  const written = message[field] ?? '';
  const name =
    field === 'type'
      ? (findSimilarType(written, allowedNames) ?? written)
      : written.replace(/[^,/\\ ]+/g, (scope) => findSimilarName(scope, allowedNames) ?? scope);
  if (name === written) return undefined;
  const header = replaceHeaderField(message, field, name, ticket);
  const isGuess = field === 'scope' || name.toLowerCase() !== written.toLowerCase();
  return { suggestion: messages.didYouMean({ name }), fix: { header, isGuess } };
}
