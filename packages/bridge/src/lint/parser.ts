import fs from 'node:fs';
import path from 'node:path';
import parse from '@commitlint/parse';
import { getHeader } from '@commitpact/core';
import type { ParserOptions } from '@commitpact/core';
import type { Parsed } from '@commitpact/rules';
import { CommitParser } from 'conventional-commits-parser';
import { CommitParser as OlderParser } from 'conventional-commits-parser-6';
import type { Installed } from '../installed.ts';

export type Parse = (text: string, commentMark: string | undefined) => Promise<Parsed>;

/** From version 7, the parser starts the footer at any `Token: value` line. That is a choice, and no bug fix. */
export function hasOlderParser(installed: Installed | undefined): boolean {
  if (!installed || installed.major < 21) return true;
  const manifest = path.join(
    installed.resolve('@commitlint/lint', '@commitlint/parse'),
    '../../package.json',
  );
  return /"conventional-commits-parser": "\D*6\./.test(fs.readFileSync(manifest, 'utf8'));
}

/** Parses as commitlint does, which builds a parser and its patterns anew for each message of a range. */
export function parserWith(options: ParserOptions, isOlder: boolean): Parse {
  const parsers = new Map<string | undefined, Pick<CommitParser, 'parse'>>();
  return async (text, commentChar) => {
    const given = (): never => (commentChar === undefined ? options : { ...options, commentChar }) as never;
    const create = (_text: string, merged: object): never => {
      parsers.set(commentChar, new (isOlder ? OlderParser : CommitParser)(merged));
      return {} as never;
    };
    // commitlint adds its defaults to the options, and shows the result only to a parser.
    if (!parsers.has(commentChar)) await parse('', create, given());
    const parsed = parsers.get(commentChar)?.parse(text) as Parsed;
    // For a type in another script, commitlint tries again with a wider pattern.
    if (!isOlder && !parsed.type && /\P{ASCII}/u.test(getHeader(text)))
      return parse(text, undefined, given());
    const { type = null, scope = null, subject = null } = parsed;
    return Object.assign(parsed, { type, scope, subject, raw: text });
  };
}
