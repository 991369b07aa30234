/** A file's text, and the way back to bytes in the encoding it came in. */
export interface DecodedText {
  text: string;
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be' | 'latin1';
  /** `encode(text)` gives the original bytes, byte-order mark included. */
  encode: (text: string) => Buffer;
}

/** Decodes UTF-8 and UTF-16, with or without a byte-order mark. Other bytes are kept one for one. */
export function decodeText(bytes: Buffer): DecodedText {
  const encoding = encodingOf(bytes);
  const marked = toText(bytes, encoding);
  const mark = marked.startsWith('\uFEFF') ? '\uFEFF' : '';
  return { text: marked.slice(mark.length), encoding, encode: (text) => toBytes(mark + text, encoding) };
}

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

function encodingOf(bytes: Buffer): DecodedText['encoding'] {
  const [first, second] = bytes;
  if (bytes.length % 2 === 0) {
    // Without a mark, UTF-16 shows in the zero byte of its first character, which is ASCII in our files.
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

export const SAVE_AS_UTF_8 = 'save it as UTF-8; > in Windows PowerShell writes UTF-16';

/** What keeps commitlint from reading a config or a manifest. It names only a character that cannot be seen. */
export function findEncodingProblem(
  file: string,
  { encoding, hasMark }: { encoding: string; hasMark: boolean },
): { cause: string; suggestion: string } | undefined {
  if (encoding.startsWith('utf-16'))
    return { cause: `${file} is in UTF-16, which commitlint cannot read`, suggestion: SAVE_AS_UTF_8 };
  if (!hasMark || !file.endsWith('.json')) return undefined;
  return {
    cause: `${file} starts with a byte-order mark, which commitlint cannot read in JSON`,
    suggestion: 'save it as UTF-8 without the mark',
  };
}
