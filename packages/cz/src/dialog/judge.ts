import { fixMessage, OWN_RULE_NAMES } from '@commitpact/linter';
import type { RuleFailure, Linter, LintResult } from '@commitpact/linter';
import { cleanMessage, isCommitpactError } from '@commitpact/core';
import { createChangeTarget, createTextTarget } from '@commitpact/repo';
import type { Change, Repository } from '@commitpact/repo';
import { RULE_NAMES } from '@commitpact/rules';
import type { Recorded, Recording } from '../git/recording.ts';

export type Problem = Pick<RuleFailure, 'name' | 'message' | 'findings'>;

export interface Judgement extends Recorded, Pick<LintResult, 'context' | 'unchecked'> {
  /** What was judged. */
  text: string;
  errors: readonly Problem[];
  warnings: readonly Problem[];
}

export interface Judge {
  /** For a message that is not finished. Other plugins' rules, which may be slow or expect more, do not see it. */
  sketch(text: string): Promise<Judgement>;
  /** With every rule of the config. Without a change, the rules on the change pass. */
  whole(text: string, change?: Change): Promise<Judgement>;
  /** The text as `check --fix` would leave it, or as the menders of `only` would. Undefined where that is the same. */
  mend(text: string, change: Change, only?: readonly string[]): Promise<string | undefined>;
}

/** The name of the problems that are no rule's finding, and no single answer's fault. */
export const UNLINTABLE = 'commitpact';

export function judgeWith(linter: Linter, repository: Repository, recording: Recording): Judge {
  const { commentMark } = recording;
  const known = [...Object.keys(linter.commitlint.rules), ...OWN_RULE_NAMES];
  const foreign = Object.keys(linter.config.rules).filter((name) => !known.includes(name));

  async function judge(
    text: string,
    { recorded, dropped }: Recorded,
    off: readonly string[],
    change?: Change,
  ): Promise<Judgement> {
    const message = cleanMessage(recorded, commentMark ?? '#', false);
    const alone = { ...createTextTarget(repository), message };
    const target = change
      ? { ...createChangeTarget(change.repository, () => Promise.resolve(change)), message }
      : alone;
    const inHook = await linter.lint(`${recorded}\n`, target, commentMark, off);
    const judgement = { ...inHook, text, recorded, dropped };
    if (recorded === '') return failed(judgement, 'git would drop the whole message as a comment');
    if (commentMark === undefined || !`\n${recorded}`.includes(`\n${commentMark}`)) return judgement;

    // In the hook, commitlint passes over a line that looks like a comment. Later, in CI, it does not.
    const hidesHeader = recorded.startsWith(commentMark);
    const later = await linter.lint(recorded, hidesHeader ? target : alone, undefined, off);
    if (!hidesHeader) {
      const warnings = union(inHook.warnings, later.warnings);
      return { ...judgement, errors: union(inHook.errors, later.errors), warnings };
    }
    const cause = `the hook would take a header that starts with ${commentMark} for a comment`;
    return inHook.valid || !later.valid
      ? { ...judgement, ...later }
      : failed(judgement, `${cause}; start it otherwise, or set git's core.commentChar to another character`);
  }

  return {
    sketch: (text) => judge(text, recording.roughly(text), foreign),
    async mend(text, change, only) {
      const off = [...foreign, RULE_NAMES.version, RULE_NAMES.api];
      const target = {
        ...createChangeTarget(change.repository, () => Promise.resolve(change)),
        message: text,
      };
      return (await fixMessage(linter, await linter.lint(text, target, undefined, off), { off, only }))?.text;
    },
    async whole(text, change) {
      const recorded = await recording.of(text);
      try {
        return await judge(text, recorded, [], change);
      } catch (error) {
        // A rule that throws must not take the message with it.
        if (!isCommitpactError(error)) throw error;
        return failed(await judge(text, recorded, foreign), error.message);
      }
    },
  };
}

const failed = (judgement: Judgement, message: string): Judgement => ({
  ...judgement,
  errors: [{ name: UNLINTABLE, message }],
  warnings: [],
});

function union(one: readonly Problem[], other: readonly Problem[]): Problem[] {
  return [...one, ...other.filter(({ name }) => !one.some((each) => each.name === name))];
}

/** Whether the parser could not read the header, which leaves the other rules nothing to go by. */
export function isUnread({ errors }: Judgement): boolean {
  return errors.some(({ name }) => ['header-pattern', 'type-empty', 'subject-empty'].includes(name));
}

export const errorOf = ({ errors }: Judgement, rule: string): Problem | undefined =>
  errors.find(({ name }) => name === rule);

/** As commitlint prints it. A plugin's rule need not give a message. */
export const lineOf = ({ name, message }: Problem): string => `${message || 'this rule fails'} [${name}]`;
