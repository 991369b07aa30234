// Small edits to the text of a commit message.

/** The start of a footer, such as `BREAKING CHANGE: `, `Signed-off-by: ` or `Closes #`. */
const FOOTER_START = /^(?:[A-Z]+ [A-Z]+|[\w-]+)(?::\s| #)/;

/** Removes trailing spaces and extra blank lines as git does, so that the preview matches the commit. */
export function cleanWhitespace(text: string): string {
  return text
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .replace(/^\n+|\n+$/g, '');
}

/**
 * Adds a paragraph at the end of the body.
 * The footers must stay last, or git and the parser would not find them.
 */
export function addParagraph(message: string, newParagraph: string): string {
  const paragraphs = message.split('\n\n');
  const footerIndex = paragraphs.findIndex((paragraph, index) => index > 0 && FOOTER_START.test(paragraph));
  return paragraphs
    .toSpliced(footerIndex < 0 ? paragraphs.length : footerIndex, 0, newParagraph)
    .join('\n\n');
}
