import { AZURE_MERGE_PREFIX } from '@commitpact/core';
import type { Message } from '@commitpact/core';

/** GitHub's and Gitea's `(#45)`, GitLab's `(!45)` and Bitbucket's `(pull request #45)`. */
export const SQUASH_MARK = / \((?:pull request )?[#!](\d+)\)$/;
/** What git, GitLab and Bitbucket put in the body. */
const SQUASH_LINE =
  /^(?:Squashed commit of the following:|See merge request \S*!\d+$|Merged in \S+ \(pull request)/;

/** Whether the commit stands for a whole branch. */
export function isSquash({ header, lines }: Message): boolean {
  return (
    SQUASH_MARK.test(header) ||
    AZURE_MERGE_PREFIX.test(header) ||
    SQUASH_LINE.test(header) ||
    lines.some((line) => SQUASH_LINE.test(line))
  );
}

/** The number of the pull request that a squash or a merge has brought in. */
export function getPullRequestNumber({ header, lines }: Message): string | undefined {
  return (
    (SQUASH_MARK.exec(header) ??
      /^(?:Merge pull request #|Merged PR |Pull request #)(\d+)/.exec(header))?.[1] ??
    lines.map((line) => /^See merge request \S*!(\d+)$/.exec(line)?.[1]).find(Boolean)
  );
}
