import { createVersionField } from './format.ts';
import type { VersionFormat } from './format.ts';

/** The first line that is neither empty nor a comment. */
export const plainText: VersionFormat = (text) => {
  const line = /^[ \t]*[^\s#].*/m.exec(text);
  return line ? [createVersionField(text, line.index, line.index + line[0].length)] : [];
};

/** The format whose version is the first group of `pattern`, which has the `d` flag. */
function firstMatchOf(pattern: RegExp): VersionFormat {
  return (text) => {
    const [start, end] = pattern.exec(text)?.indices?.[1] ?? [];
    return start === undefined || end === undefined ? [] : [createVersionField(text, start, end)];
  };
}

export const properties = firstMatchOf(/^[ \t]*version[ \t]*[=:](.+)/dm);

/** `version="1.2.3"` in setup.py, or `__version__ = '1.2.3'` in a module. */
export const pythonSource = firstMatchOf(/^[^#\n]*?\b(?:__)?version(?:__)? *= *(["'][^"'\n]*["'])/dim);
