// Tells a typo from a different word. This is stricter than `findSimilarName`, which only improves an error that is
// already certain. Here a wrong answer rejects a correct commit.

/** Shorter words often differ in one letter, as `log` and `logo` do, or `login` and `logic`. */
const MIN_LENGTH_FOR_ADDED_LETTER = 4;
const MIN_LENGTH_FOR_WRONG_LETTER = 6;

/** A last letter that makes another word, as in `hooks`, `parser` and `shared`. */
const WORD_ENDING = /^(?:.+s|.+e[rd])$/;

const normalize = (word: string): string => word.toLowerCase().replace(/[-_]/g, '');
const getDigits = (word: string): string => word.replace(/\D/g, '');

/** True if `written` differs from `known` only in letter case and hyphens, or by one slip of the finger. */
export function isTypoOf(written: string, known: string): boolean {
  if (written === known) return false;
  const [a, b] = [normalize(written), normalize(known)];
  if (a === b) return true;
  // `v2` is not a typo of `v1`.
  if (getDigits(a) !== getDigits(b)) return false;
  let index = 0;
  while (a[index] === b[index]) index++;

  if (a.length === b.length) {
    const isSwap = a[index] === b[index + 1] && a[index + 1] === b[index];
    if (isSwap) return b.length > 2 && a.slice(index + 2) === b.slice(index + 2);
    // Another first letter usually makes another word, as in `getter` and `setter`.
    return index > 0 && b.length >= MIN_LENGTH_FOR_WRONG_LETTER && a.slice(index + 1) === b.slice(index + 1);
  }
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
  if (index === 0 || longer.slice(index + 1) !== shorter.slice(index)) return false;
  if (longer[index] === longer[index - 1]) return shorter.length > 2;
  const isOtherWord = index === shorter.length && WORD_ENDING.test(longer);
  return !isOtherWord && b.length >= MIN_LENGTH_FOR_ADDED_LETTER;
}
