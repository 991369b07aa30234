// The formats that need no parser, because a regular expression can find the version.
import { createVersionField } from './format.ts';
import type { VersionFormat } from './format.ts';

/** The version is the first line that is not empty and not a comment. */
export const plainText: VersionFormat = (text) => {
  const line = /^[ \t]*[^\s#].*/m.exec(text);
  return line ? [createVersionField(text, line.index, line.index + line[0].length)] : [];
};

/** The first group of `pattern` must match the version. The pattern needs the flag `d`, which gives positions. */
function createPatternFormat(pattern: RegExp): VersionFormat {
  return (text) => {
    const [start, end] = pattern.exec(text)?.indices?.[1] ?? [];
    return start === undefined || end === undefined ? [] : [createVersionField(text, start, end)];
  };
}

/** `version=1.2.3` in gradle.properties. */
export const properties = createPatternFormat(/^[ \t]*version[ \t]*[=:](.+)/dm);

/** `version="1.2.3"` in setup.py, or `__version__ = '1.2.3'` in a module. */
export const pythonSource = createPatternFormat(/^[^#\n]*?\b(?:__)?version(?:__)? *= *(["'][^"'\n]*["'])/dim);
