// What no mend may change. The menders take care, and this holds whatever a team's own layout does to them.
import { normalizeType } from '@commitpact/core';
import type { Message, SkipKeywordScan } from '@commitpact/core';

interface Read {
  message: Message;
  facts: { keywords: SkipKeywordScan };
}

const textOf = ({ header, lines }: Message): string => [header, ...lines].join('\n').normalize('NFKC');

/** Letters and digits count apart, since `acme7` becomes `ACME-7`. */
const wordsOf = (message: Message): string[] =>
  textOf(message)
    .toUpperCase()
    .match(/[\p{L}\p{M}]+|\p{N}+|\p{Extended_Pictographic}/gu) ?? [];

/** Whether `after` has every word of `before`, and claims and waives what that does. */
export function meansTheSame(before: Read, after: Read): boolean {
  const keeps = (part: (read: Read) => unknown): boolean => part(before) === part(after);
  const words = new Set(wordsOf(after.message));
  const wasParsed = before.message.type !== undefined;
  return (
    wordsOf(before.message).every((word) => words.has(word)) &&
    keeps(({ message }) => textOf(message).split('!').length) &&
    keeps(({ facts }) => facts.keywords.requests.map(({ topic }) => topic).join()) &&
    (!wasParsed || keeps(({ message }) => `${normalizeType(message.type ?? '')} ${message.isBreaking}`))
  );
}

/** git and the hosts write these, and git finds a fixup's commit by the very letters. */
export const isGitsOwn = (header: string): boolean =>
  /^(?:(?:fixup|squash|amend)!|Merged? |Revert ")/.test(header);
