// Builds a short text that a regular expression matches, so that an error can show a sample instead of the pattern.

/** A character class is filled with the first of these that it matches. */
const ALPHABETS = ['abcdefghi', 'ABCDEFGHI', '123456789', ...' -_#:/.'];
/** How often a character class is repeated when its quantifier leaves the choice: `\d+` gives `123`. */
const USUAL_LENGTH = 3;
const MAX_LENGTH = 80;

/** A class in brackets, an escape or a single character. */
const ATOM = /\[(?:\\.|[^\]\\])*\]|\\[pPu]\{[^}]*\}|\\u\w{4}|\\x\w{2}|\\.|./suy;
const GROUP_START = /\((?:\?(?::|<?[=!]|<\w+>))?/y;
const QUANTIFIER = /(?:([?*+])|\{(\d+)(,?)(\d*)\})\??/y;
const SIGN_RANGES: Record<string, [number, number]> = { '?': [0, 1], '*': [0, Infinity], '+': [1, Infinity] };

/** Returns the first character that an atom names. `[XYZ]` gives `X`, `\.` gives `.` and `\x23` gives `#`. */
function getFirstCharacter(atom: string): string {
  const hexCode = /^\[?\\(?:u\{([\da-f]+)\}|u([\da-f]{4})|x([\da-f]{2}))/i.exec(atom)?.slice(1).find(Boolean);
  if (hexCode !== undefined) return String.fromCodePoint(parseInt(hexCode, 16));
  return atom.replace(/^\[?\\?(.).*/su, '$1');
}

/**
 * For `/[A-Z]+-\d+/` it returns `ABC-123`. `groupTexts` has the preferred text for each capturing group, in order.
 * Returns undefined if the sample does not match, which can happen with lookarounds and backreferences.
 */
export function createPatternSample(
  pattern: RegExp,
  groupTexts: readonly (string | undefined)[] = [],
): string | undefined {
  const { source } = pattern;
  const unicodeFlag = pattern.flags.replace(/[^uv]/g, '');
  let position = 0;
  let groupCount = 0;

  function read(token: RegExp): RegExpExecArray | null {
    token.lastIndex = position;
    const match = token.exec(source);
    if (match) position = token.lastIndex;
    return match;
  }

  const matchesWhole = (part: string, text: string): boolean =>
    new RegExp(`^(?:${part})$`, unicodeFlag).test(text);

  /** Reads `a|b|c`, and returns a sample of the first alternative. */
  function readAlternatives(): string {
    const samples = [''];
    while (position < source.length && source[position] !== ')') {
      if (read(/\|/y)) samples.push('');
      else samples[samples.length - 1] += source[position] === '(' ? readGroup() : readAtom();
    }
    return samples[0] ?? '';
  }

  function readGroup(): string {
    const opening = read(GROUP_START)?.[0] ?? '';
    const isCapturing = opening === '(' || opening.endsWith('>');
    const preferred = isCapturing ? groupTexts[groupCount++] : undefined;
    const start = position;
    const sample = readAlternatives();
    const inside = source.slice(start, position++);
    const [minimum] = readQuantifier();
    if (/[=!]$/.test(opening)) return '';
    const text = preferred !== undefined && matchesWhole(inside, preferred) ? preferred : sample;
    // A sample that is too long is rejected at the end. Cutting it here keeps nested repetitions small.
    return text.repeat(minimum).slice(0, MAX_LENGTH + 1);
  }

  function readAtom(): string {
    const atom = read(ATOM)?.[0] ?? '';
    const [minimum, maximum] = readQuantifier();
    if (/^(?:[$^]|\\[bB])$/.test(atom)) return '';
    const isClass = /^(?:[.[]|\\[dDsSwWpP])/.test(atom);
    const alphabet = isClass ? ALPHABETS.find((letters) => matchesWhole(atom, letters.charAt(0))) : undefined;
    if (alphabet === undefined) return getFirstCharacter(atom).repeat(minimum);
    const length = alphabet.length > 1 ? Math.min(Math.max(USUAL_LENGTH, minimum), maximum) : minimum;
    const letters = [...alphabet].filter((letter) => matchesWhole(atom, letter)).join('');
    return ''.padEnd(length, letters);
  }

  function readQuantifier(): [minimum: number, maximum: number] {
    const [quantifier, sign = '', from, comma, to] = read(QUANTIFIER) ?? [];
    if (quantifier === undefined) return [1, 1];
    const minimum = Math.min(Number(from), MAX_LENGTH);
    return SIGN_RANGES[sign] ?? [minimum, comma ? Number(to || Infinity) : minimum];
  }

  try {
    const sample = readAlternatives();
    return sample !== '' && sample.length <= MAX_LENGTH && sample.search(pattern) >= 0 ? sample : undefined;
  } catch {
    // A part of a valid pattern may be invalid on its own, for example a named backreference.
    return undefined;
  }
}
