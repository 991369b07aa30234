// Finds the place where a text stops matching a regular expression. JavaScript has no partial matching, so the
// pattern is rewritten: `ab` becomes `(?:a|$)(?:b|$)`, which also matches every beginning of `ab`.

/**
 * One token of a regular expression: the opening of a lookaround or of another group, a quantifier such as `{1,3}`,
 * a character class, an escape, or a single character.
 */
const TOKEN =
  /\(\?<?[=!]|\(\?(?::|<[^>]*>)|\{\d+,?\d*\}|\[(?:\\.|[^\]\\])*\]|\\(?:u\{\w+\}|u\w{4}|x\w\w|[pP]\{[^}]*\}|k<[^>]*>|\d+|.)|./gsu;
/** The tokens that match no character of their own. */
const OPERATOR = /^(?:[|^$*+?]|\{\d.*)$/;

/** The length of the longest beginning of `text` that could be continued so that `pattern` matches. */
export function getPartialMatchLength(pattern: RegExp, text: string): number {
  const flags = pattern.flags.replace(/[gy]/g, '');
  const partialPattern = new RegExp(`^(?:${toPartialSource(pattern.source)})`, flags);
  // A binary search works, because if one beginning cannot be continued, no longer one can.
  let low = 0;
  let high = text.length;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (partialPattern.test(text.slice(0, middle))) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Lets each token match the end of the text too. A lookaround counts as one token, and its inside is not changed. */
function toPartialSource(source: string): string {
  const openGroups: ('lookaround' | 'other')[] = [];
  const isInLookaround = (): boolean => openGroups.includes('lookaround');
  return source.replace(TOKEN, (token) => {
    if (token.startsWith('(')) {
      const isLookaround = /^\(\?<?[=!]/.test(token);
      const opensOuterLookaround = isLookaround && !isInLookaround();
      openGroups.push(isLookaround ? 'lookaround' : 'other');
      return opensOuterLookaround ? `(?:$|${token}` : token;
    }
    if (token === ')') {
      const closesOuterLookaround = openGroups.pop() === 'lookaround' && !isInLookaround();
      return closesOuterLookaround ? '))' : ')';
    }
    return isInLookaround() || OPERATOR.test(token) ? token : `(?:${token}|$)`;
  });
}
