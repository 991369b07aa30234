import { getHeaderFieldNames, getGrammar, createParserOptions } from '@commitpact/core';
import type { ParserOptions, Settings } from '@commitpact/core';
import { watchingMerge } from '../stock/parser-options.ts';

export interface Parser {
  preset: { name: string; parserOpts: ParserOptions };
  /** The settings, with whatever patterns the parser has ended up with. */
  settings: () => Settings;
}

/** commitlint merges a team's `parserOpts` over ours key by key. Those of ours that then clash are dropped. */
export function createParser(base: Settings, given: ParserOptions = {}): Parser {
  const own = createParserOptions(getGrammar(base), base.breakingPrefix);
  let settings = base;
  const settle = (merged: ParserOptions): ParserOptions => {
    const options = reconcile(own, merged);
    const noteKeywords = [options.noteKeywords ?? []]
      .flat()
      .filter((keyword): keyword is string => typeof keyword === 'string' && /break/i.test(keyword));
    settings = {
      ...base,
      noteKeywords,
      parser:
        isOwn('headerPattern', own, options) && isOwn('headerCorrespondence', own, options)
          ? 'grammar'
          : options,
    };
    return options;
  };
  return {
    preset: { name: 'commitpact', parserOpts: watchingMerge(settle({ ...own, ...given }), settle) },
    settings: () => settings,
  };
}

const isOwn = (
  key: 'headerPattern' | 'breakingHeaderPattern' | 'headerCorrespondence',
  own: ParserOptions,
  options: ParserOptions,
): boolean => String(options[key]) === String(own[key]);

function reconcile(own: ParserOptions, merged: ParserOptions): ParserOptions {
  // A preset module that exports `{ parserOpts }` or `{ parser }` arrives nested in ours.
  const nested = (merged.parserOpts ?? merged.parser) as ParserOptions | undefined;
  const options: ParserOptions = Object.fromEntries(
    Object.entries({ ...merged, ...nested }).filter(
      ([key]) => !['then', 'parserOpts', 'parser'].includes(key),
    ),
  );
  if (isOwn('headerPattern', own, options)) return options;
  // Ours is tried first, so it would let headers pass that the team's pattern refuses, with the wrong groups.
  if (isOwn('breakingHeaderPattern', own, options)) options.breakingHeaderPattern = undefined;
  return { ...options, headerCorrespondence: [...getHeaderFieldNames(options)] };
}
