// Decodes text files, and can write them back in the same encoding. Windows tools often save files as UTF-16.

export interface DecodedText {
  text: string;
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be' | 'latin1';
  /** Converts text to the file's encoding. If the file had a byte-order mark, the result has one too. */
  encode: (text: string) => Buffer;
}

/** Decodes UTF-8 and UTF-16, with or without a byte-order mark. Anything else is read as Latin-1, which loses no bytes. */
export function decodeText(bytes: Buffer): DecodedText {
  const encoding = detectEncoding(bytes);
  const textWithMark = toText(bytes, encoding);
  const mark = textWithMark.startsWith('\uFEFF') ? '\uFEFF' : '';
  return {
    text: textWithMark.slice(mark.length),
    encoding,
    encode: (text) => toBytes(mark + text, encoding),
  };
}

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

function detectEncoding(bytes: Buffer): DecodedText['encoding'] {
  const [first, second] = bytes;
  if (bytes.length % 2 === 0) {
    // The files that we read start with an ASCII character. In UTF-16, one of its two bytes is zero.
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  }
  try {
    strictUtf8.decode(bytes);
    return 'utf-8';
  } catch {
    return 'latin1';
  }
}

function toText(bytes: Buffer, encoding: DecodedText['encoding']): string {
  return encoding === 'utf-16be' ? Buffer.from(bytes).swap16().toString('utf16le') : bytes.toString(encoding);
}

function toBytes(text: string, encoding: DecodedText['encoding']): Buffer {
  return encoding === 'utf-16be' ? Buffer.from(text, 'utf16le').swap16() : Buffer.from(text, encoding);
}

export const SAVE_AS_UTF_8 = 'Save it as UTF-8. In Windows PowerShell, the operator > writes UTF-16.';

/**
 * Explains why commitlint cannot read a config file or a manifest, if the reason is its encoding.
 * commitlint's own error does not help, because it only names an invisible character.
 */
export function findEncodingProblem(
  file: string,
  { encoding, hasMark }: { encoding: string; hasMark: boolean },
): { cause: string; suggestion: string } | undefined {
  if (encoding.startsWith('utf-16'))
    return { cause: `${file} is saved as UTF-16, which commitlint cannot read.`, suggestion: SAVE_AS_UTF_8 };
  if (!hasMark || !file.endsWith('.json')) return undefined;
  return {
    cause: `${file} starts with a byte-order mark, which commitlint cannot read in a JSON file.`,
    suggestion: 'Save it as UTF-8 without a byte-order mark.',
  };
}
