// Predicts the message that git will record.
// Git may add trailers (`--signoff`, `--trailer`) and drop comment lines.
import { readCommentChar } from '@commitpact/repo';
import type { Repository } from '@commitpact/repo';
import { cleanWhitespace } from '../message/text.ts';
import type { PromptGitArguments } from './arguments.ts';

export interface MessagePreview {
  /** The message as git will record it. */
  finalText: string;
  /** The lines that git will drop as comments. */
  droppedLines: readonly string[];
}

export interface MessagePreviewer {
  /**
   * Undefined for `core.commentChar=auto`, where git picks a character that no
   * line of the message starts with.
   */
  commentChar: string | undefined;
  preview(text: string): Promise<MessagePreview>;
  /**
   * Faster but less exact: new trailers always get their own paragraph, whereas
   * git may add them to the last one.
   */
  previewWithoutGit(text: string): MessagePreview;
}

export async function createPreviewer(
  repository: Repository,
  args: PromptGitArguments,
): Promise<MessagePreviewer> {
  const configuredChar = await readCommentChar(repository);
  const commentChar = configuredChar === 'auto' ? undefined : configuredChar;
  const cleanupMode = args.cleanup ?? (await repository.getConfigValue('commit.cleanup')) ?? 'default';
  const dropsComments = cleanupMode === 'strip' || (cleanupMode === 'default' && args.opensEditor);
  const isDropped = (line: string): boolean =>
    dropsComments && commentChar !== undefined && line.startsWith(commentChar);
  const trailers = args.hasSignOff ? [await getSignOffTrailer(repository), ...args.trailers] : args.trailers;

  function applyCleanup(text: string): MessagePreview {
    const lines = text.split('\n');
    return {
      finalText: cleanWhitespace(lines.filter((line) => !isDropped(line)).join('\n')),
      droppedLines: lines.filter(isDropped),
    };
  }

  return {
    commentChar,
    async preview(text) {
      if (trailers.length === 0) return applyCleanup(text);
      const command = [
        'interpret-trailers',
        '--no-divider',
        ...trailers.map((trailer) => `--trailer=${trailer}`),
      ];
      return applyCleanup((await repository.git(command, `${text}\n`)).toString());
    },
    previewWithoutGit: (text) => applyCleanup([text, '', ...trailers].join('\n')),
  };
}

async function getSignOffTrailer(repository: Repository): Promise<string> {
  // Git prints `Ada <ada@example.com> 1700000000 +0100`. The trailer has no time.
  const committer = (await repository.git(['var', 'GIT_COMMITTER_IDENT'])).toString();
  return `Signed-off-by: ${committer.slice(0, committer.lastIndexOf('>') + 1)}`;
}
