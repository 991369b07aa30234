import { escapeForLog, escapeControlCharacters } from '@commitpact/core';

/** Standard output itself, also while what a config prints is diverted from it. */
export const write = process.stdout.write.bind(process.stdout);

export function print(text: string): void {
  write(`${escapeForLog(text)}\n`);
}

/** JSON leaves some characters bare that a terminal or a CI log would act on. Escaped, they read back the same. */
export function toJson(value: unknown): string {
  return JSON.stringify(value, (_key, each: unknown) =>
    each instanceof RegExp ? each.source : each,
  ).replace(
    /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]|#(?=#(?:vso)?\[)/gi,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

const LONGEST_CELL = 500;

/** As character references, no punctuation can start markup, HTML, a link, a mention or a new cell. */
export function escapeMarkdown(text: string): string {
  const cut = text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL)}…` : text;
  return escapeControlCharacters(cut)
    .replace(/[&<>[\]|`*_~\\@#$]|:(?=\S)/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/\n\s*/g, '<br>');
}
