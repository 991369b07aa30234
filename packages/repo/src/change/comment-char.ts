// Finds out what starts a comment line in a commit message. It is `#` unless the user has configured something else.
import type { Repository } from '../git/repository.ts';

/** The result may be several characters long. It may also be `auto`, which lets git choose for each message. */
export async function readCommentChar(repository: Repository): Promise<string> {
  // From git 2.45, core.commentString is another name for core.commentChar. An older git ignores it.
  const oldGitValue = (await repository.getConfigValue('core.commentchar')) ?? '#';
  const newGitValue =
    (await repository.getConfigValue('core.commentchar', 'core.commentstring')) ?? oldGitValue;
  const shouldUseNewValue = newGitValue === oldGitValue || (await supportsCommentString(repository));
  const commentChar = shouldUseNewValue ? newGitValue : oldGitValue;
  return commentChar.toLowerCase() === 'auto' ? 'auto' : commentChar;
}

async function supportsCommentString(repository: Repository): Promise<boolean> {
  const version = (await repository.tryGit(['version'])) ?? '';
  const [major = 0, minor = 0] = version.match(/\d+/g)?.map(Number) ?? [];
  return major > 2 || minor >= 45;
}

/** When git opens no editor, as with `git commit -m`, it sets GIT_EDITOR to `:` for its hooks. */
export const isCommitWithoutEditor = (): boolean => process.env.GIT_EDITOR === ':';

/** A line that starts with neither a letter nor a space, or that is only one character long. */
const POSSIBLE_COMMENT_LINE = /^[^\p{L}\s]|^.$/mu;

/** Like `readCommentChar`, but saves a git process if the setting cannot matter for `text`. */
export async function getCommentCharForText(repository: Repository, text: string): Promise<string> {
  const mayHaveComments = !isCommitWithoutEditor() || POSSIBLE_COMMENT_LINE.test(text);
  return mayHaveComments ? readCommentChar(repository) : '#';
}

/** True if `text` has the help that git shows in the editor. That help has a line with only the comment character. */
export const hasEditorHelp = (text: string, commentChar: string): boolean =>
  text.split(/\r?\n/).includes(commentChar === 'auto' ? '#' : commentChar);
