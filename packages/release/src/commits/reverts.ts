import { AZURE_MERGE_PREFIX, normalizeType } from '@commitpact/core';
import type { Message } from '@commitpact/core';
import type { PackageCommit } from '../facts.ts';
import { getBumpLevel } from '../levels.ts';
import { SQUASH_MARK, getPullRequestNumber } from './squash.ts';

/** What a revert says that it takes back. */
export interface Revert {
  shas: string[];
  requests: string[];
  /** The header that it quotes. A squash or a rebase changes a commit's id, but not this. */
  header: string | undefined;
}

const REVERT_HEADER = /^(?:revert|reapply)\b[^:"']{0,40}[: ] *(.*)$/i;
/** git's own line. A squash may have made a bullet of it. */
const GIT_LINE = /^[\s*-]*this reverts commit ([\da-f]{7,64})\b/i;
const REQUEST_LINE = /^(?:reverts \S*[#!]|this reverts (?:merge|pull) request \S*[#!])(\d+)/i;
const SHA_FOOTER = /^(?:[\w-]+:|reverts?(?: commit)?) +((?:[\da-f]{7,64}\b[, ]*)+)\.?$/i;

const titleOf = (header: string): string => header.replace(AZURE_MERGE_PREFIX, '').replace(SQUASH_MARK, '');

export function parseRevert({ header, lines, type, subject }: Message): Revert | undefined {
  const quoted = normalizeType(type ?? '') === 'revert' ? subject : REVERT_HEADER.exec(titleOf(header))?.[1];
  const found = (pattern: RegExp): string[] => lines.flatMap((line) => pattern.exec(line)?.[1] ?? []);
  const shas = found(GIT_LINE);
  if (quoted === undefined) return shas.length > 0 ? { shas, requests: [], header: undefined } : undefined;
  const title = titleOf(quoted).replace(/^"|"$/g, '');
  return {
    shas: [...shas, ...found(SHA_FOOTER).flatMap((list) => list.match(/\w+/g) ?? [])],
    requests: found(REQUEST_LINE),
    header: titleOf(title),
  };
}

/** Whether a message may bring an earlier version back. An undo button is a feature. */
export function mentionsRevert(message: Message): boolean {
  const isHousekeeping = getBumpLevel(message, {}) === 'none';
  return (
    parseRevert(message) !== undefined ||
    (isHousekeeping && /\b(?:revert|undo\b|roll(?:s|ed)? ?back)/i.test(message.header))
  );
}

/** The steps that later ones take back. They are newest first, so a revert that is itself reverted counts for nothing. */
export function findRevertedCommits(steps: readonly PackageCommit[]): Set<PackageCommit> {
  const reverted = new Set<PackageCommit>();
  steps.forEach((step, index) => {
    const revert = reverted.has(step) || index === steps.length - 1 ? undefined : parseRevert(step.message);
    if (!revert) return;
    const older = steps.slice(index + 1);
    const named = older.filter(
      ({ sha, message }) =>
        revert.shas.some((start) => sha?.startsWith(start.toLowerCase())) ||
        (revert.requests.length > 0 && revert.requests.includes(getPullRequestNumber(message) ?? '')),
    );
    const quoted = older.find(
      (each) => !reverted.has(each) && titleOf(each.message.header) === revert.header,
    );
    for (const each of named.length > 0 || !quoted ? named : [quoted])
      for (const undone of [each, ...broughtInBy(each, older)]) reverted.add(undone);
  });
  return reverted;
}

/** To revert a merge is to revert the commits of its branch. `steps` have children before their parents. */
function broughtInBy(
  { parents: [first = '', ...merged] }: PackageCommit,
  steps: readonly PackageCommit[],
): PackageCommit[] {
  if (merged.length === 0) return [];
  const [onBase, onBranch] = [new Set([first]), new Set(merged)];
  return steps.filter(({ sha = '', parents }) => {
    const side = [onBase, onBranch].find((each) => each.has(sha));
    for (const parent of parents) side?.add(parent);
    return side === onBranch;
  });
}
