// Reads and updates the file in which git lets the user edit a message, usually .git/COMMIT_EDITMSG.
// Besides the message, that file may contain comments, and a diff if the user ran `git commit --verbose`.

/** git writes this line, after the comment character, above the diff. It ignores everything below the line. */
export const SCISSORS = ' ------------------------ >8 ------------------------';
/** If `core.commentChar` is `auto`, git chooses one of these characters. */
const AUTO_COMMENT_MARK = /^[#;@!$%^&|:](?=\s|$)/;

/**
 * Returns the message that git will record for the text of the file. The diff is always removed, and comment lines are
 * removed if `shouldStripComments` is true. `commentMark` is the value of `core.commentChar`, which may be `auto`.
 */
export function cleanMessage(text: string, commentMark: string, shouldStripComments: boolean): string {
  const lines = text.split(/\r?\n/);
  const isAuto = commentMark === 'auto';
  const scissorsIndex = lines.findIndex(
    (line) =>
      line.endsWith(SCISSORS) &&
      (isAuto ? line.length === SCISSORS.length + 1 : line === commentMark + SCISSORS),
  );
  const keptLines = scissorsIndex < 0 ? lines : lines.slice(0, scissorsIndex);
  // With `auto`, the scissors line or git's comment at the end of the file shows which character git chose.
  const mark = isAuto
    ? AUTO_COMMENT_MARK.exec(lines[scissorsIndex] ?? keptLines.findLast((line) => line !== '') ?? '')?.[0]
    : commentMark;
  return (shouldStripComments && mark ? keptLines.filter((line) => !line.startsWith(mark)) : keptLines).join(
    '\n',
  );
}

/**
 * Returns the text of the file with `newMessage` instead of `oldMessage`, which must be the result of `cleanMessage`.
 * The comments, the diff and the style of the line endings are kept.
 */
export function replaceMessageInFile(fileText: string, oldMessage: string, newMessage: string): string {
  const fileLines = fileText.split('\n');
  const oldLines = oldMessage.split('\n');
  const newLines = newMessage.split('\n');

  // `fileIndexes[i]` is the position of `oldLines[i]` in the file. The lines between these positions are comments.
  const fileIndexes: number[] = [];
  fileLines.forEach((line, index) => {
    if (line.replace(/\r$/, '') === oldLines[fileIndexes.length]) fileIndexes.push(index);
  });
  const hasText = (line: string): boolean => line.trim() !== '';
  const firstOldIndex = oldLines.findIndex(hasText);
  const lastOldIndex = oldLines.findLastIndex(hasText);
  const start = fileIndexes[firstOldIndex] ?? 0;
  const end = fileIndexes[lastOldIndex] ?? 0;

  const newFileLines = newLines.map((line, index) => {
    const modelLine = fileLines[index < newLines.length - 1 ? start : end];
    return modelLine?.endsWith('\r') ? `${line}\r` : line;
  });

  // With some settings, git keeps a comment as part of the message. So each comment inside the message must stay
  // above the same line as before.
  const mergedLines: string[] = [];
  let copiedCount = 0;
  for (let oldIndex = firstOldIndex + 1; oldIndex <= lastOldIndex; oldIndex++) {
    const oldLine = oldLines[oldIndex] ?? '';
    // If the old line was wrapped, its first part takes its place.
    const newIndex = newLines.findIndex(
      (line, index) => index > copiedCount && (line === oldLine || (line !== '' && oldLine.startsWith(line))),
    );
    const copyEnd = newIndex < 0 ? copiedCount + 1 : newIndex;
    const comments = fileLines.slice((fileIndexes[oldIndex - 1] ?? 0) + 1, fileIndexes[oldIndex]);
    mergedLines.push(...newFileLines.slice(copiedCount, copyEnd), ...comments);
    copiedCount = copyEnd;
  }
  return [
    ...fileLines.slice(0, start),
    ...mergedLines,
    ...newFileLines.slice(copiedCount),
    ...fileLines.slice(end + 1),
  ].join('\n');
}
