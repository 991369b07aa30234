/** Sizes far above what people really bring. Past them we refuse at once, so that nothing seems to hang. */
export const LIMITS = {
  messageCharacters: 1_000_000,
  /** More bytes than this are too many characters in any encoding, so the rest need not be read. */
  messageBytes: 4_000_004,
  headerCharacters: 10_000,
  versionFileBytes: 16 * 1024 * 1024,
  rangeCommits: 500_000,
} as const;

/** Why a message is too large to lint, if it is. */
export function findSizeProblem(text: string): string | undefined {
  const { messageCharacters, headerCharacters } = LIMITS;
  if (text.length <= headerCharacters) return undefined;
  if (text.length > messageCharacters)
    return `the message is over the limit of ${messageCharacters} characters; put long output in a file`;
  const [header = ''] = text.trimStart().split('\n', 1);
  return header.length > headerCharacters
    ? `the header has ${header.length} characters, over the limit of ${headerCharacters}; move the details to the body`
    : undefined;
}
