import { CHANGE_RULES, fixMessage } from '@commitpact/linter';
import type { Linter, LintResult } from '@commitpact/linter';
import { mapConcurrently, getHeader } from '@commitpact/core';
import { RULE_NAMES } from '@commitpact/rules';
import type { Item, Work } from './items.ts';

export interface Result extends Omit<LintResult, 'context'> {
  sha: string | undefined;
  header: string;
  isTitle: boolean;
  isIgnored: boolean;
  mended?: {
    before: string;
    text: string;
    /** The rules that it settles, and those that still fail. */
    rules: readonly string[];
    remaining: readonly string[];
    /** Whether it takes the message's place. All else in the result is then said of it. */
    isWritten: boolean;
  };
}

export interface LintSettings {
  rejectsFixups: boolean;
  /** Warnings count as findings. */
  isStrict: boolean;
  fixes: boolean;
  onProgress: (done: number) => void;
}

const NONE: never[] = [];

export const lintAll = (linter: Linter, work: Work, settings: LintSettings): Promise<Result[]> =>
  mapConcurrently(work.items, (item) => lintItem(linter, item, settings), settings.onProgress);

async function lintItem(linter: Linter, item: Item, settings: LintSettings): Promise<Result> {
  const { text: given, target, commentMark } = item;
  const first = await withSuffix(linter, item, await linter.lint(given, target, commentMark));
  const found =
    first.errors.length + first.warnings.length > 0 && (await fixMessage(linter, first, { commentMark }));
  if (!found) return resultOf(item, first, settings);
  const { text, rules, result: verdict } = found;
  const isWritten = settings.fixes;
  const remaining = [...verdict.errors, ...(settings.isStrict ? verdict.warnings : [])].map(
    ({ name }) => name,
  );
  const before = (target.message ?? given).replace(/^\s*\n/, '').trimEnd();
  return {
    ...(isWritten
      ? resultOf({ ...item, target: { ...target, message: text } }, verdict, settings)
      : resultOf(item, first, settings)),
    mended: { before, text, rules, remaining, isWritten },
  };
}

/** A title is judged as it was typed, which a full stop or a missing ticket needs, and as it will be committed. */
async function withSuffix(
  linter: Linter,
  { text, target, suffix }: Item,
  typed: LintResult,
): Promise<LintResult> {
  if (suffix === undefined || text.trimEnd().endsWith(suffix)) return typed;
  const squashed = await linter.lint(text.trimEnd() + suffix, target, undefined, [
    ...CHANGE_RULES,
    RULE_NAMES.skip,
  ]);
  const merged = (level: 'errors' | 'warnings'): LintResult['errors'] => [
    ...typed[level],
    ...squashed[level]
      .filter(({ name }) => !typed[level].some((each) => each.name === name))
      .map((each) => ({
        ...each,
        message: `${each.message}, with the "${suffix}" that a squash merge adds`,
      })),
  ];
  const [errors, warnings] = [merged('errors'), merged('warnings')];
  return { ...typed, errors, warnings, valid: errors.length === 0 };
}

function resultOf(
  { text, target, sha, isTitle = false }: Item,
  verdict: LintResult,
  { rejectsFixups, isStrict }: LintSettings,
): Result {
  const header = getHeader(target.message ?? text);
  const mark = rejectsFixups && sha !== undefined ? /^(?:fixup|squash|amend)!/.exec(header)?.[0] : undefined;
  if (mark !== undefined)
    verdict.errors.push({
      level: 2,
      valid: false,
      name: 'no-fixup',
      message: `a ${mark} commit would be merged as it is; fold it in with git rebase --interactive --autosquash`,
    });
  // A long range keeps all its results, and most of their lists are empty.
  const shared = <Entry>(list: Entry[]): Entry[] => (list.length > 0 ? list : NONE);
  return {
    sha,
    header,
    isTitle,
    isIgnored: verdict.context === undefined && verdict.errors.length === 0,
    valid: verdict.errors.length === 0 && !(isStrict && verdict.warnings.length > 0),
    input: verdict.errors.length + verdict.warnings.length > 0 ? verdict.input : header,
    errors: shared(verdict.errors),
    warnings: shared(verdict.warnings),
    skipped: shared(verdict.skipped),
    unchecked: shared(verdict.unchecked),
  };
}

/** What stands before a header in a report. */
export const labelOf = ({ sha, isTitle }: Result): string => (isTitle ? 'title' : (sha?.slice(0, 7) ?? ''));

export const headlineOf = (result: Result): string => `${labelOf(result)} ${result.header}`.trim();
