// Writes to standard output. Reports quote commit messages, so their text is escaped for the place that shows it.
import { escapeForLog, escapeControlCharacters } from '@commitpact/core';

/** Writes to the real standard output, even after `process.stdout` has been redirected to standard error. */
export const write = process.stdout.write.bind(process.stdout);

export function print(text: string): void {
  write(`${escapeForLog(text)}\n`);
}

/** Control characters, line separators, text direction marks, and the `##[` or `##vso[` of a CI log command. */
const UNSAFE_IN_LOG = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]|#(?=#(?:vso)?\[)/gi;

/**
 * Like `JSON.stringify`, but also escapes the characters that a terminal or a CI service would act on.
 * A JSON parser still reads the same values. A regular expression is written as its source text.
 */
export function toJson(value: unknown): string {
  const json = JSON.stringify(value, (_key, item: unknown) => (item instanceof RegExp ? item.source : item));
  return json.replace(
    UNSAFE_IN_LOG,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

const MAX_MARKDOWN_LENGTH = 500;

/**
 * Writes punctuation as character references such as `&#64;`, so that it cannot start formatting, HTML, a link,
 * a mention or a new table cell. Long text is shortened.
 */
export function escapeMarkdown(text: string): string {
  const shortened = text.length > MAX_MARKDOWN_LENGTH ? `${text.slice(0, MAX_MARKDOWN_LENGTH)}…` : text;
  return escapeControlCharacters(shortened)
    .replace(/[&<>[\]|`*_~\\@#$]|:(?=\S)/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/\n\s*/g, '<br>');
}
