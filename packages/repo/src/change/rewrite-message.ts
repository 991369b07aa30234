import fs from 'node:fs';
import { CommitpactError, decodeText } from '@commitpact/core';
import { getErrorReason } from '../error-reason.ts';
import { decodeAs } from '../git/commits.ts';
import { toDisplayPath } from '../load-module.ts';
import { writeFileAtomically } from '../write-file.ts';
import type { MessageFile } from './message-file.ts';

/** Puts `text` in place of what was read, in the same encoding. The `--verbose` diff is copied and not read. */
export function rewriteMessageFile(read: MessageFile, text: string): void {
  try {
    const encode = encoderOf(read);
    if (!encode(read.text).equals(read.bytes)) throw new Error(`The text is not valid ${read.encoding}.`);
    writeFileAtomically(read.file, blocksOf(encode(text), read));
  } catch (error) {
    throw new CommitpactError(
      `${toDisplayPath(read.file)} cannot be rewritten: ${getErrorReason(error)} The file was not changed. Fix the message by hand.`,
    );
  }
}

function* blocksOf(head: Buffer, { file, bytes }: MessageFile): Iterable<Buffer> {
  yield head;
  const [descriptor, block] = [fs.openSync(file, 'r'), Buffer.allocUnsafe(2 ** 20)];
  try {
    for (
      let at = bytes.length, length;
      (length = fs.readSync(descriptor, block, { position: at }));
      at += length
    )
      yield block.subarray(0, length);
  } finally {
    fs.closeSync(descriptor);
  }
}

function encoderOf({ encoding, bytes }: MessageFile): (text: string) => Buffer {
  if (encoding === 'utf-8') return (text) => Buffer.from(text);
  if (encoding.startsWith('utf-16')) return decodeText(bytes).encode;
  // Node reads the legacy code pages but writes none, so the table comes from reading each of their characters.
  const table = new Map<string, number[]>();
  const codes = Array.from({ length: 256 }, (_, code) => code);
  const learn = (sequence: number[]): boolean => {
    const character = decodeAs(Buffer.from(sequence), encoding);
    const isOne = character.length === 1 && character !== '\uFFFD';
    if (isOne && (!table.has(character) || bytes.includes(Buffer.from(sequence))))
      table.set(character, sequence);
    return isOne;
  };
  for (const first of codes)
    if (!learn([first]) && bytes.includes(first)) for (const code of codes) learn([first, code]);
  return (text) =>
    Buffer.from(
      [...text].flatMap((character) => {
        const sequence = table.get(character);
        if (!sequence)
          throw new Error(`The encoding ${encoding} does not have the character "${character}".`);
        return sequence;
      }),
    );
}
