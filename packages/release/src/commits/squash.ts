// Recognises the commits that git and the hosting services write when they squash or merge a pull request.
import { AZURE_MERGE_PREFIX } from '@commitpact/core';
import type { Message } from '@commitpact/core';

/** The end of the header: `(#45)` on GitHub and Gitea, `(!45)` on GitLab and `(pull request #45)` on Bitbucket. */
export const SQUASH_MARK = / \((?:pull request )?[#!](\d+)\)$/;
/** The lines that git, GitLab and Bitbucket write into the body of a squash commit. */
const SQUASH_LINE =
  /^(?:Squashed commit of the following:|See merge request \S*!\d+$|Merged in \S+ \(pull request)/;

/** True if the commit combines all the commits of a branch. */
export function isSquash({ header, lines }: Message): boolean {
  return (
    SQUASH_MARK.test(header) ||
    AZURE_MERGE_PREFIX.test(header) ||
    SQUASH_LINE.test(header) ||
    lines.some((line) => SQUASH_LINE.test(line))
  );
}

/** Returns the number of the pull request that the commit squashed or merged. */
export function getPullRequestNumber({ header, lines }: Message): string | undefined {
  const inHeader =
    SQUASH_MARK.exec(header) ?? /^(?:Merge pull request #|Merged PR |Pull request #)(\d+)/.exec(header);
  return inHeader?.[1] ?? lines.map((line) => /^See merge request \S*!(\d+)$/.exec(line)?.[1]).find(Boolean);
}
