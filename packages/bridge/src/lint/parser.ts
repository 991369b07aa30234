import parse from '@commitlint/parse';
import { headerOf, once } from '@commitpact/core';
import type { ParserOptions } from '@commitpact/core';
import type { Parsed } from '@commitpact/rules';
import { CommitParser } from 'conventional-commits-parser';

export type Parse = (text: string, commentMark: string | undefined) => Promise<Parsed>;

/** Parses as commitlint does, which builds a parser and its patterns anew for each message of a range. */
export function parserWith(options: ParserOptions): Parse {
  const reused = once(async () => {
    let parser = new CommitParser();
    // commitlint adds its defaults to the options, and shows the result only to a parser.
    await parse('', (_text, merged) => ((parser = new CommitParser(merged)), {}), options as never);
    return parser;
  });
  return async (text, commentMark) => {
    if (commentMark !== undefined)
      return parse(text, undefined, { ...options, commentChar: commentMark } as never);
    const parsed: Parsed = (await reused()).parse(text);
    // For a type in another script, commitlint tries again with a wider pattern.
    if (!parsed.type && /\P{ASCII}/u.test(headerOf(text))) return parse(text, undefined, options as never);
    const { type = null, scope = null, subject = null } = parsed;
    return Object.assign(parsed, { type, scope, subject, raw: text });
  };
}
