// Creates our parser preset. commitlint merges a team's `parserOpts` over our options, and we need to see the result.
// commitlint does not pass it to the rules, but it does `await` the merged object. So we give the object a `then`
// method. `await` calls that method, which can then read and correct the merged options.
import { getHeaderFieldNames, getGrammar, createParserOptions } from '@commitpact/core';
import type { ParserOptions, Settings } from '@commitpact/core';
import { prepareTargets } from '../plugin/find-target.ts';
import { getInvocation } from '../plugin/invocation.ts';
import { getReleaseModel } from '../plugin/release-model.ts';

/** Also returns `getSettings`, which gives `base` together with the parser's patterns after the merge. */
export function createParserPreset(
  base: Settings,
  teamOptions: ParserOptions,
): { parserPreset: { name: string; parserOpts: ParserOptions }; getSettings: () => Settings } {
  const ourOptions = createParserOptions(getGrammar(base), base.breakingPrefix);
  let settings = base;

  function applyMergedOptions(merged: ParserOptions): ParserOptions {
    const options = removeConflicts(ourOptions, merged);
    const noteKeywords = [options.noteKeywords ?? []]
      .flat()
      .filter((keyword): keyword is string => typeof keyword === 'string' && /break/i.test(keyword));
    const isOurGrammar =
      isSame('headerPattern', ourOptions, options) && isSame('headerCorrespondence', ourOptions, options);
    settings = { ...base, noteKeywords, parser: isOurGrammar ? 'grammar' : options };
    return options;
  }

  function then(this: ParserOptions, resolve: (options: ParserOptions) => void): void {
    // This is also the only place where a config can wait for git before the first message is linted.
    const invocation = getInvocation();
    void Promise.allSettled([prepareTargets(invocation), getReleaseModel(invocation.cwd)]).then(() =>
      resolve(applyMergedOptions(this)),
    );
  }

  // Our own loader does not need to wait, so it calls `then.settle` directly.
  const parserOpts = {
    ...applyMergedOptions({ ...ourOptions, ...teamOptions }),
    then: Object.assign(then, { settle: applyMergedOptions }),
  };
  return { parserPreset: { name: 'commitpact', parserOpts }, getSettings: () => settings };
}

const isSame = (
  key: 'headerPattern' | 'breakingHeaderPattern' | 'headerCorrespondence',
  first: ParserOptions,
  second: ParserOptions,
): boolean => String(first[key]) === String(second[key]);

/** Removes those of our options that do not work together with the team's `headerPattern`. */
function removeConflicts(ourOptions: ParserOptions, merged: ParserOptions): ParserOptions {
  // If a preset module exports `{ parserOpts }` or `{ parser }`, commitlint merges that whole object into ours.
  const nested = (merged.parserOpts ?? merged.parser) as ParserOptions | undefined;
  const options: ParserOptions = Object.fromEntries(
    Object.entries({ ...merged, ...nested }).filter(
      ([key]) => !['then', 'parserOpts', 'parser'].includes(key),
    ),
  );
  if (isSame('headerPattern', ourOptions, options)) return options;
  // The parser tries `breakingHeaderPattern` first. Ours would accept headers that the team's pattern rejects.
  if (isSame('breakingHeaderPattern', ourOptions, options)) options.breakingHeaderPattern = undefined;
  return { ...options, headerCorrespondence: [...getHeaderFieldNames(options)] };
}
