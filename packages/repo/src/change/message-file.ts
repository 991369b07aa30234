import fs from 'node:fs';
import { LIMITS, SCISSORS, decodeText, escapeRegExp } from '@commitpact/core';
import { decodeAs } from '../git/commits.ts';
import type { Repository } from '../git/repository.ts';
import { readCommentChar } from './edited.ts';

const BLOCK = 64 * 1024;

/** An edited message up to the end of its scissors line, or up to where it is sure to be too large. */
export interface MessageFile {
  file: string;
  bytes: Buffer;
  text: string;
  encoding: string;
  isTooLarge: boolean;
}

export async function readMessageFile(repository: Repository, file: string): Promise<MessageFile> {
  const read = { file, ...(await readHead(repository, file)) };
  const { text, encoding } = decodeText(read.bytes);
  // git would commit a UTF-8 byte-order mark, so it stays for the rules to see.
  if (encoding !== 'latin1')
    return { ...read, encoding, text: encoding === 'utf-8' ? read.bytes.toString() : text };
  const named = (await repository.getConfigValue('i18n.commitencoding')) ?? encoding;
  return { ...read, encoding: named, text: decodeAs(read.bytes, named) };
}

async function readHead(
  repository: Repository,
  file: string,
): Promise<{ bytes: Buffer; isTooLarge: boolean }> {
  const descriptor = fs.openSync(file, 'r');
  const blocks: Buffer[] = [];
  const markSource = async (): Promise<string> => {
    const mark = await readCommentChar(repository);
    return mark === 'auto' ? '[#;@!$%^&|:]' : escapeRegExp(Buffer.from(mark).toString('latin1'));
  };
  try {
    for (let [size, kept, tail] = [0, 0, '']; ;) {
      const block = Buffer.allocUnsafe(BLOCK);
      const length = fs.readSync(descriptor, block);
      if (length === 0) return { bytes: Buffer.concat(blocks), isTooLarge: false };
      blocks.push(block.subarray(0, length));
      size += length;
      const fresh = block.toString('latin1', 0, length);
      // The scissors line may straddle two blocks.
      tail = tail.slice(-200) + fresh;
      const cut =
        tail.includes(SCISSORS) && new RegExp(`\\n${await markSource()}${SCISSORS}\\r?\\n`).exec(tail);
      if (cut)
        return {
          bytes: Buffer.concat(blocks, size - tail.length + cut.index + cut[0].length),
          isTooLarge: false,
        };
      // git lists every file of a commit in comments, which do not count.
      if (size > BLOCK) kept += fresh.replace(new RegExp(`\\n${await markSource()}[^\\n]*`, 'g'), '').length;
      if (kept > LIMITS.messageBytes) return { bytes: Buffer.concat(blocks), isTooLarge: true };
    }
  } finally {
    fs.closeSync(descriptor);
  }
}
