// Forced by commitlint: it shows no rule the parser's options, as the configs' merging has left them. But it awaits
// the merged object, so a `then` on it gets to see them.
import type { ParserOptions } from '@commitpact/core';
import { prepareTargets } from './find-target.ts';
import { currentInvocation } from './invocation.ts';

type Settle = (merged: ParserOptions) => ParserOptions;

/** `options`, such that commitlint ends up with what `settle` makes of them. Our own loader just calls `settle`. */
export function watchingMerge(options: ParserOptions, settle: Settle): ParserOptions {
  function then(this: ParserOptions, resolve: (options: ParserOptions) => void): void {
    // This is also the one place where a config can wait before the first message.
    void prepareTargets(currentInvocation()).then(() => resolve(settle(this)));
  }
  return { ...options, then: Object.assign(then, { settle }) };
}
