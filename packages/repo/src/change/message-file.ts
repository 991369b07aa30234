// Reads a commit message file. With `git commit --verbose`, the file also holds a diff, which may be huge.
// git puts a scissors line (`# ---- >8 ----`) above the diff, and reading stops there.
import fs from 'node:fs';
import { LIMITS, SCISSORS, decodeText, escapeRegExp } from '@commitpact/core';
import { decodeAs } from '../git/commits.ts';
import type { Repository } from '../git/repository.ts';
import { readCommentChar } from './comment-char.ts';

const BLOCK_BYTES = 64 * 1024;
/** A scissors line may be split between two blocks. So this much of the previous block is searched again. */
const OVERLAP_LENGTH = 200;

export interface MessageFile {
  file: string;
  /** The start of the file, up to and including the scissors line. */
  bytes: Buffer;
  /** `bytes`, decoded. */
  text: string;
  encoding: string;
  /** True if reading stopped early, because the message is larger than the limit. */
  isTooLarge: boolean;
}

export async function readMessageFile(repository: Repository, file: string): Promise<MessageFile> {
  const { bytes, isTooLarge } = await readUpToScissors(repository, file);
  return { file, bytes, isTooLarge, ...(await decodeMessage(repository, bytes)) };
}

async function decodeMessage(
  repository: Repository,
  bytes: Buffer,
): Promise<Pick<MessageFile, 'text' | 'encoding'>> {
  const { text, encoding } = decodeText(bytes);
  // `decodeText` removes a byte-order mark. git would commit a UTF-8 mark, so the rules must see it.
  if (encoding === 'utf-8') return { encoding, text: bytes.toString() };
  if (encoding !== 'latin1') return { encoding, text };
  // `latin1` only means that the text is not Unicode. git's setting may name the real encoding.
  const configuredEncoding = (await repository.getConfigValue('i18n.commitencoding')) ?? encoding;
  return { encoding: configuredEncoding, text: decodeAs(bytes, configuredEncoding) };
}

async function readUpToScissors(
  repository: Repository,
  file: string,
): Promise<Pick<MessageFile, 'bytes' | 'isTooLarge'>> {
  const descriptor = fs.openSync(file, 'r');
  const blocks: Buffer[] = [];
  let totalBytes = 0;
  let bytesOutsideComments = 0;
  let recentText = '';
  try {
    for (;;) {
      const block = Buffer.allocUnsafe(BLOCK_BYTES);
      const length = fs.readSync(descriptor, block);
      if (length === 0) return { bytes: Buffer.concat(blocks), isTooLarge: false };
      blocks.push(block.subarray(0, length));
      totalBytes += length;
      // In latin1 each byte is one character, so a position in the text is also a position in the bytes.
      const blockText = block.toString('latin1', 0, length);
      recentText = recentText.slice(-OVERLAP_LENGTH) + blockText;

      const scissorsEnd = await findScissorsEnd(repository, recentText);
      if (scissorsEnd !== undefined) {
        const messageLength = totalBytes - recentText.length + scissorsEnd;
        return { bytes: Buffer.concat(blocks, messageLength), isTooLarge: false };
      }
      // git lists every file of the commit in comments, so comments do not count toward the limit.
      // The first block is not counted either, so that a normal message needs no git process here.
      if (totalBytes > BLOCK_BYTES) {
        const commentLines = new RegExp(`\\n${await getCommentPattern(repository)}[^\\n]*`, 'g');
        bytesOutsideComments += blockText.replace(commentLines, '').length;
      }
      if (bytesOutsideComments > LIMITS.messageBytes)
        return { bytes: Buffer.concat(blocks), isTooLarge: true };
    }
  } finally {
    fs.closeSync(descriptor);
  }
}

/** The position after the scissors line, if `text` has one. */
async function findScissorsEnd(repository: Repository, text: string): Promise<number | undefined> {
  if (!text.includes(SCISSORS)) return undefined;
  const match = new RegExp(`\\n${await getCommentPattern(repository)}${SCISSORS}\\r?\\n`).exec(text);
  return match ? match.index + match[0].length : undefined;
}

/** A regular expression for the start of a comment, in text that was decoded as latin1. */
async function getCommentPattern(repository: Repository): Promise<string> {
  const commentChar = await readCommentChar(repository);
  // With `auto`, git chooses one of these characters.
  if (commentChar === 'auto') return '[#;@!$%^&|:]';
  return escapeRegExp(Buffer.from(commentChar).toString('latin1'));
}
