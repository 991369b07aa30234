// Parses a message exactly as the project's commitlint does, but faster: commitlint builds a new parser for every
// message, and we build one for the whole range.
import fs from 'node:fs';
import path from 'node:path';
import parseWithCommitlint from '@commitlint/parse';
import { getHeader } from '@commitpact/core';
import type { ParserOptions } from '@commitpact/core';
import type { ParsedCommit } from '@commitpact/rules';
import { CommitParser } from 'conventional-commits-parser';
import { CommitParser as CommitParser6 } from 'conventional-commits-parser-6';
import type { InstalledCommitlint } from './installed.ts';
import { createReferenceTest, findSlowLineProblem } from './slow-lines.ts';

export interface CommitlintParser {
  /** With a `commentMark`, the lines that start with it are dropped. */
  parse(text: string, commentMark: string | undefined): Promise<ParsedCommit>;
  /** Returns an error text if `parse(text)` would take seconds. `message` is `text` without its comments. */
  findSlowLineProblem(text: string, message: string): string | undefined;
}

export function createCommitlintParser(
  options: ParserOptions,
  installed: InstalledCommitlint | undefined,
): CommitlintParser {
  const isVersion6 = usesParserVersion6(installed);
  const mayHaveReference = createReferenceTest(options);
  const parseFully = createParseFunction(options, isVersion6);
  const parseWithoutReferences = createParseFunction(
    { ...options, issuePrefixes: undefined, referenceActions: undefined },
    isVersion6,
  );
  return {
    parse: (text, commentMark) =>
      (mayHaveReference(text) ? parseFully : parseWithoutReferences)(text, commentMark),
    findSlowLineProblem: (text, message) => findSlowLineProblem(message, mayHaveReference(text)),
  };
}

/**
 * Says whether the project's commitlint uses version 6 of conventional-commits-parser. This matters, because version 7
 * starts the footer at any `Token: value` line.
 */
function usesParserVersion6(installed: InstalledCommitlint | undefined): boolean {
  if (!installed || installed.major < 21) return true;
  const manifest = path.join(
    installed.resolve('@commitlint/lint', '@commitlint/parse'),
    '../../package.json',
  );
  return /"conventional-commits-parser": "\D*6\./.test(fs.readFileSync(manifest, 'utf8'));
}

function createParseFunction(options: ParserOptions, isVersion6: boolean): CommitlintParser['parse'] {
  const parsersByCommentMark = new Map<string | undefined, Pick<CommitParser, 'parse'>>();
  return async (text, commentChar) => {
    const getOptions = (): never =>
      (commentChar === undefined ? options : { ...options, commentChar }) as never;
    if (!parsersByCommentMark.has(commentChar)) {
      // We need the options with commitlint's defaults added, but commitlint passes those only to a parser function. So
      // we give it a function that creates our parser from them, and parses nothing.
      const createParser = (_text: string, optionsWithDefaults: object): never => {
        parsersByCommentMark.set(
          commentChar,
          new (isVersion6 ? CommitParser6 : CommitParser)(optionsWithDefaults),
        );
        return {} as never;
      };
      await parseWithCommitlint('', createParser, getOptions());
    }
    const parsed = parsersByCommentMark.get(commentChar)?.parse(text) as ParsedCommit;
    // If the type is not in Latin letters, commitlint 21 tries again with a wider pattern.
    if (!isVersion6 && !parsed.type && /\P{ASCII}/u.test(getHeader(text)))
      return parseWithCommitlint(text, undefined, getOptions());
    const { type = null, scope = null, subject = null } = parsed;
    return Object.assign(parsed, { type, scope, subject, raw: text });
  };
}
