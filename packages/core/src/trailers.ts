export const TRAILER = /^(?!BREAKING)([A-Za-z][\w-]*)(?:: | (?=#))(.*)$/;
const QUOTED = /"[^"]*"|\([^()]*\)|<[^<>]*>/g;
const SENTENCE = /(?:(?<!\S)\p{Ll}+[,.]? ){2}\p{Ll}+/u;

/**
 * `text` without the trailers that end its paragraphs. Tools read each as one line, so it cannot be wrapped.
 * `Note: a sentence` has a trailer's shape, but is prose.
 */
export function removeTrailers(text: string): string {
  const kept: string[] = [];
  let mayBeTrailer = true;
  for (const line of text.split(/\r?\n/).reverse()) {
    const [, token, value = ''] = TRAILER.exec(line) ?? [];
    mayBeTrailer =
      line.trim() === '' || (mayBeTrailer && (token !== undefined || /^(?:\(cherry picked|#)/.test(line)));
    const isProse =
      token === undefined || (!/-by$|-id$/i.test(token) && SENTENCE.test(value.replace(QUOTED, '')));
    if (!mayBeTrailer || isProse) kept.push(line);
  }
  return kept.reverse().join('\n');
}
