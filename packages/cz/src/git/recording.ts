import { readCommentChar } from '@commitpact/repo';
import type { Repository } from '@commitpact/repo';
import { tidy } from '../message/text.ts';
import type { GitArguments } from './arguments.ts';

/** What git does to a message between the prompt and the commit. */
export interface Recording {
  /** Undefined where git picks one that no line starts with. */
  commentMark: string | undefined;
  of(text: string): Promise<Recorded>;
  /** The same without running git, so trailers get a paragraph of their own. */
  roughly(text: string): Recorded;
}

export interface Recorded {
  /** The message as git will record it. */
  recorded: string;
  /** The lines that it will drop as comments. */
  dropped: readonly string[];
}

export async function recordingOf(repository: Repository, args: GitArguments): Promise<Recording> {
  const mark = await readCommentChar(repository);
  const commentMark = mark === 'auto' ? undefined : mark;
  const cleanup = args.cleanup ?? (await repository.getConfigValue('commit.cleanup')) ?? 'default';
  const strips = cleanup === 'strip' || (cleanup === 'default' && args.opensEditor);
  const isDropped = (line: string): boolean =>
    strips && commentMark !== undefined && line.startsWith(commentMark);

  const committer = args.signsOff ? (await repository.git(['var', 'GIT_COMMITTER_IDENT'])).toString() : '';
  const signOff = committer && `Signed-off-by: ${committer.slice(0, committer.lastIndexOf('>') + 1)}`;
  const trailers = [signOff, ...args.trailers].filter(Boolean);

  const cleaned = (text: string): Recorded => {
    const lines = text.split('\n');
    return {
      recorded: tidy(lines.filter((line) => !isDropped(line)).join('\n')),
      dropped: lines.filter(isDropped),
    };
  };
  return {
    commentMark,
    roughly: (text) => cleaned([text, '', ...trailers].join('\n')),
    async of(text) {
      if (trailers.length === 0) return cleaned(text);
      const command = ['interpret-trailers', '--no-divider', ...trailers.map((each) => `--trailer=${each}`)];
      return cleaned((await repository.git(command, `${text}\n`)).toString());
    },
  };
}
