// Finds out with which flags a project runs its release tool, because a flag wins over the tool's settings file.
import { toStrings } from '../formats/data.ts';
import type { PlainObject } from '../formats/data.ts';
import type { SettingsFiles } from './model.ts';

/** The words of a command line. A quoted part belongs to its word, as in `--message="a b"`. */
const SHELL_WORD = /(?:[^\s"'&|;]|"[^"]*"|'[^']*')+|[&|;]/g;

/** `tag-prefix` gives `tagPrefix`. */
export const toCamelCase = (key: string): string =>
  key.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

/** Returns the flags of each command that matches `command`, in the scripts of package.json and then in the CI files. */
export function findCommandFlags(files: SettingsFiles, command: RegExp): PlainObject[] {
  const scripts = toStrings(Object.values(Object(files.manifest.scripts) as PlainObject));
  const lines = [...scripts, files.readCiText()].join('\n').replaceAll('\\\n', ' ').split('\n');
  return lines.flatMap((line) => {
    const match = command.exec(line);
    if (!match || line.trimStart().startsWith('#')) return [];
    const words = line.slice(match.index + match[0].length).match(SHELL_WORD) ?? [];
    const end = words.findIndex((word) => /^[&|;#]/.test(word));
    const ownWords = end < 0 ? words : words.slice(0, end);
    return [parseToolFlags(ownWords.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2')))];
  });
}

/** Reads flags as yargs does: `--tag-prefix v --no-private` gives `{ tagPrefix: 'v', private: false }`. */
export function parseToolFlags(words: readonly string[]): PlainObject {
  const entries = words.flatMap((word, index): [string, unknown][] => {
    const [, negation, name, attachedValue] = /^--?(no-)?([a-z][\w.-]*)(?:=(.*))?$/is.exec(word) ?? [];
    if (name === undefined) return [];
    const nextWord = words[index + 1];
    const value = attachedValue ?? (nextWord?.startsWith('-') === false ? nextWord : 'true');
    if (negation) return [[toCamelCase(name), false]];
    return [[toCamelCase(name), value === 'true' || value === 'false' ? value === 'true' : value]];
  });
  return Object.fromEntries(entries);
}
