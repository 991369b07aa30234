// The types, scopes and bots of a history.
import { ANY_TICKET, removeTicketsFromScope, normalizeType } from '@commitpact/core';
import type { Author, Message } from '@commitpact/core';
import { FEW, commonest, isLivedBy, recentShare } from './weigh.ts';
import type { Proposed } from './weigh.ts';

/** Dependabot and Renovate use these, and so do people who do their work. */
const BOT_SCOPES = ['deps', 'deps-dev'];

/** Undefined where the `usual` types will do. */
export function fitTypes(
  written: readonly Message[],
  usual: readonly string[],
): Proposed<string[]> | undefined {
  const typed = written.flatMap(({ type }) => type ?? []);
  const own = commonest(
    typed.map((type) => [type]),
    2,
  ).filter((type) => {
    const share = recentShare(typed, (each) => each === type);
    // `Fix`, `feature` and `doc` are slips, unless they are how the team writes it.
    const word = normalizeType(type);
    const isSlip = /^\w+$/.test(type) && usual.some((each) => word.startsWith(each) || each.startsWith(word));
    return (
      !usual.includes(type) &&
      (isSlip ? share > 0.1 : share > 0.02 || typed.filter((each) => each === type).length > 2)
    );
  });
  const count = typed.filter((type) => own.includes(type)).length;
  return own.length === 0
    ? undefined
    : { value: [...usual, ...own], reason: `${count} commits have ${own.join(', ')}` };
}

/** A list of the workspace's `members` and the scopes in use, if new ones seldom turn up. */
export function fitScopes(
  written: readonly Message[],
  members: readonly string[],
): Proposed<string[]> | undefined {
  const scoped = written.flatMap(({ scope }) => {
    const names = removeTicketsFromScope(scope, ANY_TICKET)?.split(/[/\\]|, ?/);
    return names ? [names] : [];
  });
  const used = commonest(scoped, 2).filter((scope) => /^[a-z@][\w.-]*$/i.test(scope));
  const value = [...new Set([...[...members].sort(), ...used, ...BOT_SCOPES])];
  const isOther = (names: readonly string[]): boolean => names.some((name) => !value.includes(name));
  // Those that were used once show how often the next commit will bring a new one.
  const isClosed =
    isLivedBy(scoped, isOther, written.length) && (members.length > 0 || scoped.length >= 4 * FEW);
  if (!isClosed) return undefined;
  const source = members.length > 0 ? "the workspace's packages" : 'those in use';
  const seen = `${scoped.filter((names) => !isOther(names)).length} of ${scoped.length} scopes are among them`;
  return { value, reason: scoped.length > 0 ? `${source}: ${seen}` : source };
}

const LOOKS_LIKE_A_BOT =
  /\[bot\]|(?:^|[\W_])(?:bot|robot|ci|actions?|automation|weblate|crowdin|transifex|l10n|jenkins)(?:$|[\W_])/i;
const WRITES_CODE = /copilot|claude|codex|devin|cursor|jules|agent|coding/i;

export interface Authored {
  author: Author;
  message: Message;
  isRelease: boolean;
}

/** The authors that look like a bot and write the same few headers. One that makes releases stays judged, for their size. */
export function findBots(commits: readonly Authored[]): string[] {
  return commonest(
    commits.map(({ author }) => [author.name]),
    2,
  ).filter((name) => {
    const own = commits.filter(({ author }) => author.name === name);
    const identity = `${name} ${own[0]?.author.email.replace(/@.*/, '')}`;
    if (
      !LOOKS_LIKE_A_BOT.test(identity) ||
      WRITES_CODE.test(identity) ||
      own.some(({ isRelease }) => isRelease)
    )
      return false;
    const starts = own.map(({ message }) => message.header.replace(/\d+/g, '').split(' ', 2).join(' '));
    const usual = commonest(
      starts.map((start) => [start]),
      2,
    ).slice(0, 3);
    return starts.filter((start) => usual.includes(start)).length >= 0.8 * own.length;
  });
}
